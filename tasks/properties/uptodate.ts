import { BuildError } from "../../src/base/error";
import { readsFile, setsProperty, text } from "../../src/run/attributes";
import type { Context } from "../../src/run/context";
import { defineRecord, defineTask, type Args } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import { defineCondition, given } from "../../types/conditions/define";
import { RESOURCES } from "../../types/kinds";
import { oneMapper } from "../../types/mappers/slot";
import fileset from "../../types/resources/fileset";
import type { Resource } from "../../types/resources/resource";

const srcresources = defineRecord({ help: "Sources of any kind.", nested: { collections: many(RESOURCES) } });

const schema = {
  attributes: {
    property: setsProperty("The property to set. A condition ignores it."),
    value: text("Its value.", { default: "true" }),
    srcfile: readsFile("The one source."),
    targetfile: readsFile("The file made from the sources, where no mapper names it."),
  },
  nested: { filesets: many({ srcfiles: fileset }), unions: many({ srcresources }), mapper: oneMapper },
};
type UptodateArgs = Args<typeof schema.attributes, typeof schema.nested>;

function isUpToDate(args: UptodateArgs, context: Context): boolean {
  const { files, platform } = context;
  const { srcfile, targetfile, mapper, filesets } = args;
  const others = args.unions.flatMap((union) => union.collections).flatMap((collection) => collection.resources());
  const hasNested = filesets.length > 0 || others.length > 0;
  if (!hasNested && srcfile === undefined) {
    throw new BuildError("At least one srcfile or a nested <srcfiles> or <srcresources> element must be set.");
  }
  if (hasNested && srcfile !== undefined) {
    throw new BuildError(
      "Cannot specify both the srcfile attribute and a nested <srcfiles> or <srcresources> element.",
    );
  }
  if (targetfile === undefined && !mapper) {
    throw new BuildError("The targetfile attribute or a nested mapper element must be set.");
  }
  if (targetfile !== undefined && !files.exists(targetfile)) return false;
  if (srcfile !== undefined && !files.exists(srcfile)) throw new BuildError(`${srcfile} not found.`);
  if (srcfile !== undefined && !mapper) return files.lastModified(targetfile ?? "") >= files.lastModified(srcfile);
  return (
    (srcfile === undefined || isCurrent(srcfile, files.lastModified(srcfile), context.project.baseDir)) &&
    filesets.every((set) => set.resources().every((source) => isSourceCurrent(source, set.dir))) &&
    others.every((source) => isSourceCurrent(source, undefined))
  );

  function isSourceCurrent(source: Resource, dir: string | undefined): boolean {
    const stat = source.stat();
    return !stat || isCurrent(source.name, stat.lastModified, dir ?? context.project.baseDir);
  }
  function isCurrent(name: string, time: number, dir: string): boolean {
    const granularity = platform.isWindows ? 2000 : 1000;
    if (time > context.world.now() + granularity) context.log(`Warning: ${name} modified in the future.`, "warn");
    return (mapper?.map(name) ?? [targetfile ?? ""]).every((target) => {
      const stats = files.stat(platform.resolve(dir, target));
      return stats !== undefined && (stats.isDirectory() || time - granularity <= Math.floor(stats.mtimeMs));
    });
  }
}

export const condition = defineCondition({
  help: "Holds if no source is newer than the files made from it.",
  ...schema,
  holds: isUpToDate,
});

export default defineTask({
  help: "Sets a property if no source is newer than the files made from it.",
  touches: "nothing",
  ...schema,
  run(args, context) {
    const property = given(args.property, "property attribute is required.");
    if (!isUpToDate(args, context)) return;
    context.setProperty(property, args.value);
    context.log(
      args.mapper ? "All target files are up-to-date." : `File "${args.targetfile}" is up-to-date.`,
      "verbose",
    );
  },
});
