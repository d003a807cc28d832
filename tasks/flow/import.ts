import { BuildError } from "../../src/base/error";
import { importedTargets, prefixFor, type ImportRequest, type TargetPrefix } from "../../src/project/imports";
import { callFailure } from "../../src/project/runaway";
import { flag, text } from "../../src/run/attributes";
import type { Context } from "../../src/run/context";
import { buildFileOf } from "../../src/run/load";
import { performAll } from "../../src/run/perform";
import { defineTask, type TaskDefinition } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import { RESOURCES } from "../../types/kinds";
import { FileResource } from "../../types/resources/file-resource";
import type { Resource } from "../../types/resources/resource";
import { readXmlResource, sourceName } from "./xml-resource";

/** The files that a project has read, and the prefix of the one that it is reading. */
const IMPORTS = { create: (): { read: Set<string>; prefix?: TargetPrefix | undefined } => ({ read: new Set() }) };

async function load(resource: Resource, request: ImportRequest, context: Context): Promise<void> {
  const { project } = context;
  const state = project.state.get(IMPORTS);
  const file = buildFileOf(context.build, readXmlResource(resource, context));
  if (file.name !== undefined) {
    project.properties.force(`ant.file.${file.name}`, sourceName(resource), "built in");
    project.properties.force(`ant.file.type.${file.name}`, resource.file === undefined ? "url" : "file", "built in");
  }
  const outer = state.prefix;
  const prefix = prefixFor(file, request, outer);
  const { targets, extensions, overridden } = importedTargets(file, request.isInclude, prefix, project.targets);
  for (const name of overridden)
    context.logPlain(`Already defined in main or a previous import, ignore ${name}`, "verbose");
  for (const target of targets) project.targets.set(target.name, target);
  project.extensions.push(...extensions);
  state.prefix = prefix;
  try {
    await performAll(file.tasks, context.inNewScope());
  } finally {
    state.prefix = outer;
  }
}

async function importOne(
  resource: Resource,
  request: ImportRequest,
  optional: boolean,
  context: Context,
): Promise<void> {
  const { read } = context.project.state.get(IMPORTS);
  const name = sourceName(resource);
  context.logPlain(`Importing file ${name} from ${context.location.file}`, "verbose");
  if (!resource.exists()) {
    const message = `Cannot find ${name} imported from ${context.location.file}`;
    if (optional) return context.logPlain(message, "verbose");
    throw new BuildError(message);
  }
  if (!request.isInclude && (read.has(name) || name === context.project.file)) {
    return context.logPlain(`Skipped already imported file:\n   ${name}\n`, "verbose");
  }
  read.add(name);
  try {
    await load(resource, request, context);
  } catch (thrown) {
    throw callFailure(thrown, context.location);
  }
}

function besideImporter(name: string, context: Context): Resource {
  const { platform } = context;
  return FileResource.at(context, platform.resolve(platform.path.dirname(context.location.file), name));
}

function importer(isInclude: boolean, help: string): TaskDefinition {
  return defineTask({
    help,
    touches: "nothing",
    attributes: {
      file: text("The build file, relative to the file that names it.", { role: "reads" }),
      optional: flag("A missing file is no error."),
      as: text("The prefix of the file's targets. The default is the name of its project."),
      prefixSeparator: text("Stands between the prefix and a target's name.", { default: "." }),
    },
    nested: { collections: many(RESOURCES) },
    async run({ file, optional, as, prefixSeparator, collections }, context) {
      if (file === undefined && collections.length === 0) {
        throw new BuildError("import requires file attribute or at least one nested resource");
      }
      if (context.target) throw new BuildError("import only allowed as a top-level task");
      const resources = collections.flatMap((collection) => collection.resources());
      if (file !== undefined) resources.push(besideImporter(file, context));
      const request = { isInclude, as, separator: prefixSeparator };
      for (const resource of resources) await importOne(resource, request, optional, context);
    },
  });
}

export default importer(false, "Adds the targets and tasks of another build file. This file's targets override them.");
export const include = importer(true, "Adds the tasks of another build file, and its targets behind a prefix.");
