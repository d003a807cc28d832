// What tasks ask of an incremental build. Every build loads this file, so it imports none of the machinery.
import type { Stats } from "node:fs";
import type { StateKey } from "../base/state";
import type { Context } from "../run/context";
import type { Files } from "../world/files";
import type { Compilation } from "./ledger";

export interface EarlierOutputs {
  timeOf(path: string): number | undefined;
  /** The digest of a file as the running task first found it. */
  digestOf(path: string): string | undefined;
  /** The digest of a file that the running task has finished. */
  digestOfWritten(path: string): string | undefined;
  /** Lets the next tasks go by what the running one has found of these files. It must start no program that writes them. */
  shareLooks(looks: ReadonlyMap<string, Stats>): void;
  /** For a task that waits: loads the code of those that are yet to run, as far as the last build tells. */
  loadDueTasks(): void;
  /** Lets the file that an earlier build wrote stand for the task's own, if it has this digest. */
  reuse(path: string, digest: string | undefined): boolean;
  /** The same for a plain copy. */
  reuseCopy(from: string, to: string): boolean;
  /** `<javac>` takes over the classes that it wrote before. If it fails to come, they are leftovers like any others. */
  beginCompilation(compilation: Compilation): void;
  /** Whether a folder is what a task such as `<copy>` or `<mkdir>` makes, even if it is empty. */
  hasMade(folder: string): boolean;
  /** The files among which a leftover, hidden or not, can be read, off the record. Undefined for any other path. */
  filesShowing(path: string): Files | undefined;
}

/** Undefined without `--incremental`. */
export const EARLIER_OUTPUTS: StateKey<EarlierOutputs | undefined> = { create: () => undefined };

/**
 * The date by which a task judges whether to write a file, or undefined if that is missing. Under `--incremental` it is
 * 0 for a file that a clean build would not find, so that no task takes that for up to date.
 */
export function outputTime(path: string, { build, files }: Context): number | undefined {
  const earlier = build.state.get(EARLIER_OUTPUTS);
  if (earlier) return earlier.timeOf(path);
  const stats = files.stat(path);
  return stats && Math.floor(stats.mtimeMs);
}

/**
 * Whether a file is there that a clean build would not find. A task writes such a file without a look at its content:
 * one that read it first would seem to edit a user's file, which is then never removed.
 */
export function isLeftOver(path: string, { build }: Context): boolean {
  return build.state.get(EARLIER_OUTPUTS)?.timeOf(path) === 0;
}

export function isIncremental({ build }: Context): boolean {
  return build.state.get(EARLIER_OUTPUTS) !== undefined;
}
