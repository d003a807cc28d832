// Looks at all that one `<javac>` reads.
import { fileDigests } from "../../../src/cache/file-digests";
import type { Context } from "../../../src/run/context";
import type { Compilation } from "../javac-run";
import { sourceRoots, type JavaSource } from "../javac-sources";
import { ClassesFolder } from "./classes-folder";
import { filesBelow } from "./folders";
import { guessAndBegin } from "./head-start";
import { changedKeys, portable, type ByPath, type Fingerprint } from "./ledger";
import { Libraries } from "./libraries";
import { Settings } from "./settings";
import { SourceReader } from "./source-reader";

export interface Inputs {
  readonly compilation: Omit<Compilation, "files">;
  readonly settings: Settings;
  readonly folder: ClassesFolder;
  /** Those that a clean build would compile, by their keys in the fingerprint. */
  readonly sources: ReadonlyMap<string, JavaSource>;
  readonly libraries: Libraries;
  readonly reader: SourceReader;
  readonly fingerprint: Fingerprint;
  /** The keys of the sources that are new, edited or gone since the last compilation. */
  readonly changed: readonly string[];
}

function sourcesBelow(folder: string, context: Context): string[] {
  const names = filesBelow(folder, context).filter((name) => name.endsWith(".java"));
  return names.map((name) => context.platform.child(folder, name));
}

/** Undefined if a clean build would compile nothing, and no earlier one has. */
export async function readInputs(
  selected: readonly JavaSource[],
  prepare: () => Promise<Inputs["compilation"]>,
  args: Compilation["args"],
  context: Context,
): Promise<Inputs | undefined> {
  const { files } = context;
  const sourceFolders = sourceRoots(args, context).map(({ folder }) => folder);
  const folder = new ClassesFolder(args, sourceFolders, context);
  const digests = fileDigests(context);
  const sources = new Map<string, JavaSource>();
  const contents: ByPath<string> = {};
  selected.forEach((source) => {
    const key = portable(source.file, context);
    sources.set(key, source);
    contents[key] = digests.of(source.file, source.stats) ?? "";
  });
  const prepared = folder.previous && (await prepare());
  const headStart = prepared && (await guessAndBegin(sources, contents, folder, prepared, context));
  folder.checkOwn();
  sources.forEach((source, key) => folder.isSupplied(source) && sources.delete(key) && delete contents[key]);
  if (sources.size === 0 && !folder.previous) return undefined;
  const compilation = { ...(prepared ?? (await prepare())), headStart };
  const settings = new Settings(compilation, context);
  const reader = new SourceReader(settings.value("-encoding"), context);
  const libraries = new Libraries(folder.previous?.libraries ?? {}, folder.roots, context);
  const { classpath } = settings;
  for (const entry of classpath) await libraries.add(entry);
  await folder.sortOthers([...sources.values()], reader, libraries);
  for (const [root, names] of folder.shown) libraries.addFolder(root, names);

  const sourcepath = settings.has("--module-source-path")
    ? sourceFolders
    : settings.paths(settings.value("-sourcepath"));
  const onSourcepath = sourcepath.flatMap((entry) => (files.isFile(entry) ? [entry] : sourcesBelow(entry, context)));
  const nearby: ByPath<string> = {};
  for (const file of sourcepath.length > 0 ? onSourcepath : libraries.sources) {
    const key = portable(file, context);
    if (!sources.has(key) && !folder.isCompiledEarlier(file)) nearby[key] = digests.of(file, files.stat(file)) ?? "";
  }
  const runsProcessors = settings.options.findLast(({ name }) => name.startsWith("-proc:"))?.name !== "-proc:none";
  const fingerprint = {
    settings: settings.digest([...libraries.found.keys()]),
    sources: contents,
    nearby,
    libraries: Object.fromEntries([...libraries.found].map(([path, { digest }]) => [portable(path, context), digest])),
    untracked: settings.untracked ?? libraries.untracked(runsProcessors),
  };
  const changed = changedKeys(folder.previous?.fingerprint.sources ?? {}, contents);
  return { compilation, settings, folder, sources, libraries, reader, fingerprint, changed };
}
