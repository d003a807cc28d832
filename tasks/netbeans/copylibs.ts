import { ManifestError } from "../../src/formats/manifest/manifest";
import { ZipError } from "../../src/formats/zip/reader";
import { BuildError, errorCode } from "../../src/base/error";
import { LATIN_1 } from "../../src/javalike/charset";
import { parseProperties } from "../../src/javalike/properties";
import { flag } from "../../src/schema/attributes";
import type { Context } from "../../src/run/context";
import { defineTask, type Args, type TaskDefinition } from "../../src/schema/schema";
import { findOnClasspath } from "../../types/resources/classpath";
import { FileResource } from "../../types/resources/file-resource";
import { Path, pathAttribute } from "../../types/resources/path";
import { buildJar } from "../archive/build-jar";
import { jarAttributes, jarSlots } from "../archive/jar-schema";
import { rebase } from "./rebase";

const attributes = {
  ...jarAttributes,
  runtimeclasspath: pathAttribute("The libraries to copy to the lib folder beside the jar."),
  excludeFromCopy: pathAttribute("Those of them to leave out."),
  rebase: flag("Strips the folders from each library's own Class-Path.", true),
};
type CopyLibsArgs = Args<typeof attributes, typeof jarSlots>;

const BUNDLE = "org/netbeans/modules/java/j2seproject/copylibstask/Bundle.properties";

function pathOf(files: readonly string[], context: Context): Path {
  return Path.join(context, ...files.map((file) => FileResource.at(context, file)));
}

/** The text is NetBeans' own and differs by version, so it comes from the jar that the build names. */
function writeReadme(jar: string, taskClasspath: readonly string[], context: Context): void {
  const { dirname, basename, join } = context.platform.path;
  const bundle = findOnClasspath(context, BUNDLE, { classpath: pathOf(taskClasspath, context) });
  const texts = new Map(bundle && parseProperties(LATIN_1.decode(bundle.read()), bundle.toString()));
  const [name, pattern] = [texts.get("TXT_README_FILE_NAME"), texts.get("TXT_README_FILE_CONTENT")];
  if (name === undefined || pattern === undefined) return;
  // As Java's MessageFormat reads it.
  const text = pattern.replace(/''|'((?:[^']|'')*)'?|\{0\}/g, (match, quoted?: string) =>
    match === "{0}" ? basename(jar) : (quoted ?? match).replaceAll("''", "'"),
  );
  try {
    const content = context.defaultCharset.encode(text + context.platform.lineSeparator);
    context.files.write(join(dirname(jar), basename(name)), content);
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    context.log("Cannot generate readme file.", "verbose");
  }
}

function isCopyable(library: string, context: Context): boolean {
  const { files } = context;
  const reason = !files.can("read", library) ? "it can't be read" : files.isDirectory(library) && "it's a directory";
  if (reason) context.log(`Not copying library ${library} , ${reason}.`, "warn");
  return !reason;
}

async function copyLibrary(library: string, folder: string, args: CopyLibsArgs, context: Context): Promise<void> {
  const name = context.platform.path.basename(library);
  const target = context.platform.child(folder, name);
  context.log(`Copy ${name} to ${folder}.`, "verbose");
  try {
    if (args.rebase && (await rebase(library, target, context))) return;
  } catch (error) {
    if (!(error instanceof ZipError || error instanceof ManifestError)) throw error;
    context.log(`Cannot fix dependencies for: ${target}`, "warn");
  }
  context.files.write(target, context.files.chunks(library));
}

/** Gives the libraries that were copied. */
async function copyLibraries(
  libraries: string[],
  folder: string,
  args: CopyLibsArgs,
  context: Context,
): Promise<string[]> {
  if (libraries.length === 0) return (context.log("Nothing to copy."), []);
  if (!context.files.exists(folder)) context.log(`Create lib folder ${folder}.`, "verbose");
  context.files.makeFolders(folder);
  context.log(`Copy libraries to ${folder}.`);
  const excluded = args.excludeFromCopy?.list() ?? [];
  for (const library of libraries) {
    if (excluded.includes(library)) context.log(`Not copying library ${library}, due to exclude.`);
    else await copyLibrary(library, folder, args, context);
  }
  return libraries.filter((library) => !excluded.includes(library));
}

/** `taskClasspath` is that of the `<taskdef>`. */
export function copylibs(taskClasspath: () => readonly string[]): TaskDefinition {
  return defineTask({
    help: "NetBeans' task: makes a jar, and copies its libraries to a lib folder beside it.",
    touches: "files",
    traits: ["derives"],
    attributes,
    nested: jarSlots,
    async run(args, context) {
      const { runtimeclasspath, destfile } = args;
      if (!runtimeclasspath) throw new BuildError("RuntimeClassPath must be set.");
      if (destfile === undefined) throw new BuildError("You must specify the jar file to create!");
      const libraries = runtimeclasspath.list().filter((library) => isCopyable(library, context));
      writeReadme(destfile, taskClasspath(), context);
      const folder = context.platform.path.join(destfile, "..", "lib");
      const copied = await copyLibraries(libraries, folder, args, context);
      await buildJar("jar", { ...args, indexJars: [...args.indexJars, pathOf(copied, context)] }, context, {
        hasAllLibraries: true,
      });
    },
  });
}
