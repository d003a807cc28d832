// Puts what a run of the compiler made into place, so that the next build is right wherever this one is killed.
import { fileDigests, type Written } from "../../../src/cache/file-digests";
import { sha256 } from "../../../src/cache/sha256";
import type { Context } from "../../../src/run/context";
import type { JavaSource } from "../javac-sources";
import { removeFiles } from "./folders";
import type { Inputs } from "./inputs";
import { portable, type Entry, type Result } from "./ledger";
import type { Run } from "./stage";

function hasChangedSince({ file, stats }: JavaSource, { files }: Context): boolean {
  const now = files.stat(file);
  return now?.ctimeMs !== stats?.ctimeMs || now?.mtimeMs !== stats?.mtimeMs || now?.size !== stats?.size;
}

/** Whether a run has made what the fingerprint stands for. */
export function isTrusted({ succeeded, sources }: Run, context: Context): boolean {
  return succeeded && !sources.some((source) => hasChangedSince(source, context));
}

/** The run's result, with the last compilation's for the sources that were not compiled again. */
export function resultOf(run: Run, { sources, folder, reader, changed }: Inputs, context: Context): Result {
  const compiled = new Map(run.sources.map((source) => [portable(source.file, context), source]));
  const outputs = new Map(folder.made);
  outputs.forEach(({ source = "" }, path) => (compiled.has(source) || !sources.has(source)) && outputs.delete(path));
  for (const [path, { bytes, source }] of run.outputs) {
    const name = portable(path, context);
    outputs.set(path, { name, digest: sha256(bytes), source: source && portable(source.file, context) });
  }
  const outlines = { ...folder.previous?.outlines };
  for (const key of changed) delete outlines[key];
  for (const [key, { file }] of compiled) outlines[key] = reader.outlineDigests(file);
  return { outputs, outlines };
}

/** Both Ant and the compiler pass over a class that is older than its source. Says whether this one was. */
export function redate(path: string, classTime: number, source: JavaSource, { files, world }: Context): boolean {
  const isOlder = classTime <= (source.stats?.mtimeMs ?? 0);
  if (isOlder) files.setLastModified(path, Math.max(world.now(), source.time + 1));
  return isOlder;
}

export function entryOf(result: Result, { fingerprint, libraries, folder }: Inputs, context: Context): Entry {
  return {
    outputs: [...result.outputs.values()],
    outlines: result.outlines,
    base: result.base,
    fingerprint,
    libraries: Object.fromEntries([...libraries.found].map(([path, library]) => [portable(path, context), library])),
    hidden: folder.strays.map((path) => portable(path, context)),
    leftovers: folder.leftovers.map((path) => portable(path, context)),
    supplied: folder.supplied,
    task: folder.task,
  };
}

/** Gives the file as it was before it took its name. */
function write(path: string, bytes: Buffer, isFree: boolean, { files }: Context): Written["stats"] {
  const pending = files.begin(path, { isFree });
  try {
    pending.file.write(bytes);
    const stats = pending.file.stat();
    pending.commit();
    return stats;
  } finally {
    pending.abandon();
  }
}

/** A file that has the right content stays as it is. */
function writeOutputs(run: Run, result: Result, { folder }: Inputs, context: Context): void {
  const { files, platform } = context;
  const written: Written[] = [];
  let lastFolder = "";
  run.outputs.forEach(({ bytes, source }, path) => {
    const stats = folder.intact.get(path);
    const digest = result.outputs.get(path)?.digest ?? "";
    if (stats && folder.made.get(path)?.digest === digest)
      return source && redate(path, stats.mtimeMs, source, context);
    const parent = path.slice(0, path.lastIndexOf(platform.separator));
    if (parent !== lastFolder) files.makeParentFolders(path);
    lastFolder = parent;
    written.push({ path, digest, stats: write(path, bytes, folder.isFree(path), context) });
  });
  fileDigests(context).noteWritten(written);
}

/** Gives the paths that it deleted. */
export function install(run: Run, result: Result, inputs: Inputs, context: Context): string[] {
  const { folder, fingerprint } = inputs;
  const { ledger, id, made, intact } = folder;
  const entry = entryOf(result, inputs, context);
  const unfinished = { ...entry, fingerprint: { ...fingerprint, settings: "" }, base: undefined };
  // A file that is replaced or missing shows by itself. A new one would pass for another's.
  if ([...run.outputs.keys()].some((path) => !made.has(path)))
    ledger.set(id, { ...unfinished, outputs: [...new Map([...result.outputs, ...made]).values()] });
  const old = [...intact.keys(), ...folder.rewritten, ...folder.superseded];
  const stale = old.filter((path) => !result.outputs.has(path) && folder.isRemovable(path));
  removeFiles(stale, folder.ownRoots, context);
  writeOutputs(run, result, inputs, context);
  ledger.set(id, isTrusted(run, context) ? entry : unfinished);
  return stale;
}
