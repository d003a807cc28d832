import { BuildError, describeError } from "../base/error";
import type { Listener } from "../base/events";
import { ANT_VERSION_LINE, TSANT_VERSION } from "../base/version";
import { readBuildFile, type BuildFile, type DeclaredTarget } from "../project/build-file";
import { Project } from "../project/project";
import { Scope } from "../project/properties";
import type { Element } from "../xml/element";
import { parseXml } from "../xml/parse";
import type { Build } from "./build";
import { Context, type Frame } from "./context";
import { performAll } from "./perform";

/** Parsed files with the bytes that they were parsed from. Sub-builds read the same file again and again. */
const PARSED = { create: (): Map<string, { bytes: Buffer; root: Element }> => new Map() };

export function readXmlFile(build: Build, path: string): Element {
  const { files } = build.world;
  let bytes: Buffer;
  try {
    bytes = files.read(path);
  } catch (error) {
    throw new BuildError(`Cannot read ${describeError(error)}`);
  }
  const cache = build.state.get(PARSED);
  const known = cache.get(path);
  if (known?.bytes.equals(bytes)) return known.root;
  let hasEntityFiles = false;
  const root = parseXml(bytes, path, (entity) => {
    hasEntityFiles = true;
    return files.read(entity);
  });
  if (!hasEntityFiles) cache.set(path, { bytes, root });
  return root;
}

/** The context of a new project that has read nothing yet and has no properties. */
export function newProject(build: Build, file: string, listeners: Listener[], depth: number = 0): Context {
  const frame: Frame = { build, project: new Project(file, build.world.cwd), listeners, definitions: new Map() };
  const location = { file, line: 0 };
  const element = { name: "project", localName: "project", uri: "", attributes: [], children: [], text: "", location };
  return new Context(frame, { element, scope: new Scope(), depth });
}

/** Gives a project the properties that every build starts with, where it has none of that name yet. */
export function addBuiltInProperties({ build, project }: Context): void {
  const builtIn = { ...build.systemProperties, "ant.version": ANT_VERSION_LINE, "tsant.version": TSANT_VERSION };
  for (const [name, value] of Object.entries(builtIn)) {
    if (!project.properties.get(name)) project.properties.define(name, value, "built in");
  }
}

function setBaseDir(file: BuildFile, { project, platform, files, world }: Context): void {
  const given = project.properties.get("basedir")?.value;
  const baseDir =
    given === undefined
      ? platform.resolve(platform.path.dirname(project.file), file.baseDir ?? ".")
      : platform.resolve(world.cwd, given);
  if (!files.exists(baseDir)) throw new BuildError(`Basedir ${baseDir} does not exist`);
  if (!files.isDirectory(baseDir)) throw new BuildError(`Basedir ${baseDir} is not a directory`);
  project.baseDir = baseDir;
  project.properties.override("basedir", baseDir, file.root.location);
}

function describeProject(file: BuildFile, { project }: Context): void {
  const set = (name: string, value: string): void => project.properties.force(name, value, "built in");
  project.name = file.name;
  project.defaultTarget = file.defaultTarget;
  set("ant.file", project.file);
  set("ant.file.type", "file");
  if (file.defaultTarget !== undefined) set("ant.project.default-target", file.defaultTarget);
  if (file.name === undefined) return;
  set("ant.project.name", file.name);
  set(`ant.file.${file.name}`, project.file);
  set(`ant.file.type.${file.name}`, "file");
}

function extend(target: DeclaredTarget, pointName: string, context: Context): void {
  const point = context.project.targets.get(pointName);
  if (point) {
    if (!point.isExtensionPoint) throw new BuildError(`referenced target ${pointName} is not an extension-point`);
    point.depends.push(target.name);
    return;
  }
  const message = `can't add target ${target.name} to extension-point ${pointName} because the extension-point is unknown.`;
  if (target.onMissingExtensionPoint === "fail") throw new BuildError(message);
  if (target.onMissingExtensionPoint === "warn") context.logPlain(`Warning: ${message}`, "warn");
}

/** Reads the project's build file, adds its targets and runs the tasks that stand outside them. */
export async function loadProject(context: Context): Promise<void> {
  const { project } = context;
  context.logPlain(`parsing buildfile ${project.file} with URI = file:${project.file}`, "verbose");
  const file = readBuildFile(readXmlFile(context.build, project.file));
  describeProject(file, context);
  setBaseDir(file, context);
  context.logPlain(`Project base dir set to: ${project.baseDir}`, "verbose");
  for (const target of file.targets) project.targets.set(target.name, target);
  await performAll(file.tasks, context);
  for (const target of file.targets) {
    for (const point of target.extensionOf) extend(target, point, context);
  }
}
