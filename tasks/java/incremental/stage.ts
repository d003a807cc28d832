// One run of the compiler, which writes to a temporary folder. The classes folder stays whole whatever becomes of it.
import type { BuildEvent, Level } from "../../../src/base/events";
import { EARLIER_OUTPUTS } from "../../../src/cache/earlier-outputs";
import { Context } from "../../../src/run/context";
import { scratchPath } from "../../../types/java/scratch";
import { OUTPUT_OPTIONS } from "../javac-arguments";
import { searchedFolders } from "../javac-places";
import { compile } from "../javac-run";
import type { JavaSource } from "../javac-sources";
import { makeMissingPackageInfo } from "../package-info";
import type { ToolResult } from "../revival/tool-run";
import { classNameOf, filesBelow, findByTopLevel } from "./folders";
import type { Inputs } from "./inputs";
import { fillViews, viewsFor } from "./views";

export interface Output {
  readonly bytes: Buffer;
  /** The one of the compiled sources that declares it. */
  readonly source: JavaSource | undefined;
}

export interface Run {
  readonly sources: readonly JavaSource[];
  readonly succeeded: boolean;
  /** By the path where each belongs. */
  readonly outputs: ReadonlyMap<string, Output>;
  /** Undefined if the compiler did not run. */
  readonly result?: ToolResult;
  readonly log: readonly (readonly [Level, string])[];
}

/** The source of a class file that the compiler has made of its own accord. */
function foundSourceOf(name: string, { compilation, reader }: Inputs, context: Context): string | undefined {
  const { files, platform } = context;
  const declares = (file: string): boolean =>
    findByTopLevel(classNameOf(name, context), new Map(reader.outline(file).classes.map((it) => [it, true]))) ?? false;
  return searchedFolders(compilation.args, context)
    .map((root) => platform.path.dirname(platform.child(root, name)))
    .flatMap((folder) => (files.list(folder) ?? []).map((entry) => platform.child(folder, entry.name)))
    .find((file) => file.endsWith(".java") && declares(file));
}

/** A context whose messages go to `hear`. */
function withOwnLog(context: Context, hear: (level: Level, text: string) => void): Context {
  const listener = (event: BuildEvent): void =>
    event.kind === "message" ? hear(event.level, event.text) : context.emit(event);
  return new Context({ ...context.frame, listeners: [listener] }, context);
}

/**
 * Compiles against the task's classes in `kept`. The classes folder "in place" saves copying them. `prepareNext` may be
 * called while the compiler is at work.
 */
export async function runCompiler(
  sources: readonly JavaSource[],
  kept: readonly string[] | "in place",
  inputs: Inputs,
  context: Context,
  prepareNext?: () => void,
): Promise<Run> {
  const { files, platform } = context;
  const { compilation, settings, folder, reader } = inputs;
  const [root = ""] = folder.roots;
  const scratch = scratchPath(context, "javac-");
  const classes = `${scratch}-d`;
  const places = new Map<string, { staged: string; real: string }>();
  for (const name of OUTPUT_OPTIONS) {
    const [real = name === "-d" ? root : undefined] = settings.paths(settings.value(name));
    // The compiler has its own answer to a folder that is missing.
    const isStaged = real !== undefined && (name === "-h" || files.isDirectory(real));
    if (isStaged) places.set(name, { staged: scratch + name, real });
  }
  const views = kept === "in place" ? new Map<string, string>() : viewsFor(scratch, classes, inputs);
  const standIns = [...[...views].map(([real, staged]) => ({ staged, real })), ...places.values()];
  const folders = new Set([classes, ...standIns.map(({ staged }) => staged)]);
  for (const path of folders) files.makeFolder(path);
  const originals = kept === "in place" ? undefined : fillViews(views, kept, inputs, context);
  const inView = (entry: string): string => standIns.find(({ real }) => real === entry)?.staged ?? entry;
  const options = settings.options.flatMap(({ name, value = "", words }) => {
    const staged = places.get(name)?.staged;
    if (staged !== undefined) return [name, staged];
    if (name !== "-classpath" || !originals) return words;
    return [name, value.split(platform.pathSeparator).map(inView).join(platform.pathSeparator)];
  });
  if (!settings.has("-d")) options.unshift("-d", classes);

  const log: [Level, string][] = [];
  const unstaged = (text: string): string =>
    standIns.reduce((line, { staged, real }) => line.replaceAll(staged, real), text);
  const held = withOwnLog(context, (level, text) => log.push([level, unstaged(text)]));
  const inMemory = new Map<string, Buffer>();
  // A repair compiles several times, and a missing package-info.class is looked for on the disk.
  const takes = (name: string, bytes: Buffer): boolean =>
    !context.build.options.repair &&
    !name.endsWith("package-info.class") &&
    Boolean(inMemory.set(platform.javaSlashes(name), bytes));
  const meanwhile = (): void => {
    for (const { file } of sources) reader.outlineDigests(file);
    prepareNext?.();
    context.build.state.get(EARLIER_OUTPUTS)?.loadDueTasks();
  };
  const result = await compile(
    { ...compilation, options, files: sources.map(({ file }) => file), takes, meanwhile },
    held,
  );
  const succeeded = result.status === 0;
  if (succeeded) makeMissingPackageInfo(sources, compilation.args, classes, held);

  const declared = reader.declaredBy(sources);
  const outputs = new Map<string, Output>();
  for (const { staged, real } of places.values()) {
    const taken = staged === classes ? inMemory : undefined;
    for (const name of [...filesBelow(staged, context), ...(taken?.keys() ?? [])].sort()) {
      const bytes = taken?.get(name) ?? files.read(platform.child(staged, name));
      const original = originals?.get(platform.child(staged, name));
      if (original !== undefined && bytes.equals(files.read(original))) continue;
      const source = name.endsWith(".class") ? findByTopLevel(classNameOf(name, context), declared) : undefined;
      const isBeside = staged === classes && !settings.has("-d") && name.endsWith(".class");
      const beside = isBeside ? (source?.file ?? foundSourceOf(name, inputs, context)) : undefined;
      const path = beside
        ? platform.path.resolve(beside, "..", platform.path.basename(name))
        : platform.child(real, name);
      outputs.set(path, { bytes, source });
    }
  }
  for (const path of folders) files.remove(path, "tree");
  return { sources, succeeded, outputs, log, result: { ...result, options: result.options.map(unstaged) } };
}
