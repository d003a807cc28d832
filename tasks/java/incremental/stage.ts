// One run of the compiler, which writes to a temporary folder. The classes folder stays whole whatever becomes of it.
import type { BuildEvent, Level } from "../../../src/base/events";
import { EARLIER_OUTPUTS } from "../../../src/cache/earlier-outputs";
import { Context } from "../../../src/run/context";
import { scratchPath } from "../../../types/java/scratch";
import { OUTPUT_OPTIONS } from "../javac-arguments";
import { compile } from "../javac-run";
import type { JavaSource } from "../javac-sources";
import { makeMissingPackageInfo } from "../package-info";
import type { ToolResult } from "../revival/tool-run";
import { classNameOf, filesBelow, findByTopLevel } from "./folders";
import type { Inputs } from "./inputs";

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

/** The compiler of a module, and a processor, look into the destination itself. */
export function readsDestination({ settings, sources, fingerprint }: Inputs): boolean {
  const isDescriptor = (path: string): boolean => /(^|[/\\])module-info\.java$/.test(path);
  const hasDescriptor = [...sources.keys(), ...Object.keys(fingerprint.nearby)].some(isDescriptor);
  return hasDescriptor || settings.has("--module-source-path") || fingerprint.untracked !== undefined;
}

/** Fills a folder with what a clean build would have in the classes folder, and with `kept`. Gives the originals. */
function fillView(view: string, kept: readonly string[], inputs: Inputs, context: Context): Map<string, string> {
  const { files, platform } = context;
  const { folder, settings, fingerprint } = inputs;
  const isUsed = (name: string): boolean =>
    name.endsWith(".class") ||
    fingerprint.untracked !== undefined ||
    (name.endsWith(".java") && !settings.has("-sourcepath"));
  const originals = new Map<string, string>();
  for (const [root, names] of folder.shown) {
    const own = kept.map((path) => path.slice(platform.asPrefix(root).length));
    for (const name of [...names.filter(isUsed), ...own]) originals.set(name, platform.child(root, name));
  }
  for (const [name, original] of originals) {
    const copy = platform.child(view, name);
    files.makeParentFolders(copy);
    files.copyFile(original, copy);
    // Of a class and a source, the compiler takes the newer.
    files.setLastModified(copy, files.lastModified(original));
  }
  return originals;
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
  const view = kept === "in place" || readsDestination(inputs) ? classes : `${scratch}-view`;
  const folders = new Set([view, ...[...places.values()].map(({ staged }) => staged)]);
  for (const path of folders) files.makeFolder(path);
  const originals = kept === "in place" ? undefined : fillView(view, kept, inputs, context);
  const standIns = [...places.values(), { staged: view, real: root }];
  const inView = (entry: string): string =>
    folder.roots.includes(entry) ? view : (standIns.find(({ real }) => real === entry)?.staged ?? entry);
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
      const original = staged === view ? originals?.get(name) : undefined;
      if (original !== undefined && bytes.equals(files.read(original))) continue;
      const source = name.endsWith(".class") ? findByTopLevel(classNameOf(name, context), declared) : undefined;
      const isBeside = source && staged === classes && !settings.has("-d");
      const path = isBeside
        ? platform.path.resolve(source.file, "..", platform.path.basename(name))
        : platform.child(real, name);
      outputs.set(path, { bytes, source });
    }
  }
  for (const path of folders) files.remove(path, "tree");
  return { sources, succeeded, outputs, log, result: { ...result, options: result.options.map(unstaged) } };
}
