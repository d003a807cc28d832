// `<javac>` under `--incremental` and `--repair`: it leaves what it would leave in a clean build.
import { EARLIER_OUTPUTS } from "../../../src/cache/earlier-outputs";
import type { Context } from "../../../src/run/context";
import type { Compilation } from "../javac-run";
import type { JavacArgs } from "../javac-schema";
import type { JavaSource } from "../javac-sources";
import type { ToolResult } from "../revival/tool-run";
import { readInputs, type Inputs } from "./inputs";
import { entryOf, redate } from "./install";
import { changedKeys, type Entry } from "./ledger";
import { reportLeftovers } from "./leftovers";

export interface Job {
  readonly args: JavacArgs;
  /** All that the task selects. */
  readonly sources: readonly JavaSource[];
  /** Whether the build goes on after an error, and so needs what the compiler wrote before it. */
  readonly goesOn: boolean;
  /** Is called at most once, and not if there is nothing to compile. */
  prepare(): Promise<Omit<Compilation, "files">>;
  announce(compilation: Compilation): void;
  /** Gets the run of the compiler that counts. */
  conclude(result: ToolResult, files: readonly string[]): Promise<void>;
}

export type Outcome = "nothing" | "up to date" | "compiled" | "failed";

/** Whether all but the sources is as the last compilation left it. */
function isRestUnchanged({ fingerprint, folder }: Inputs, previous: Entry): boolean {
  const before = previous.fingerprint;
  const isSame = (["nearby", "libraries"] as const).every(
    (part) => changedKeys(before[part], fingerprint[part]).length === 0,
  );
  const isWhole = folder.intact.size === folder.made.size && folder.superseded.size === 0;
  return isSame && isWhole && before.settings === fingerprint.settings && fingerprint.untracked === undefined;
}

/** Dates the classes of sources that were touched, but not changed. Says whether there were any. */
function redateUnchanged({ folder, sources, changed }: Inputs, context: Context): boolean {
  const edited = new Set(changed);
  let isAny = false;
  folder.intact.forEach(({ mtimeMs }, path) => {
    const key = folder.made.get(path)?.source ?? "";
    const source = sources.get(key);
    if (source && !edited.has(key) && redate(path, mtimeMs, source, context)) isAny = true;
  });
  return isAny;
}

export async function compileIncrementally(job: Job, context: Context): Promise<Outcome> {
  const inputs = await readInputs(job.sources, job.prepare, job.args, context);
  if (!inputs) return "nothing";
  try {
    return await bringUpToDate(job, inputs, context);
  } finally {
    // The next task must find the compiler free.
    await inputs.compilation.headStart?.answer;
  }
}

async function bringUpToDate(job: Job, inputs: Inputs, context: Context): Promise<Outcome> {
  const { folder, sources, changed } = inputs;
  const { previous } = folder;
  const { headStart } = inputs.compilation;
  if (inputs.fingerprint.untracked === undefined) context.build.state.get(EARLIER_OUTPUTS)?.shareLooks(folder.intact);
  const hasRedated = redateUnchanged(inputs, context);
  const isAsBefore = previous !== undefined && isRestUnchanged(inputs, previous);
  // The compiler began before those were looked at, and may have seen them otherwise.
  if (headStart && (hasRedated || !isAsBefore)) headStart.key = undefined;
  if (isAsBefore && changed.length === 0) {
    const entry = entryOf({ ...previous, outputs: folder.made }, inputs, context);
    const rest = ({ libraries, hidden, supplied, task }: Entry): string =>
      JSON.stringify([libraries, hidden, supplied, task]);
    if (rest(entry) !== rest(previous)) folder.ledger.set(folder.id, entry);
    context.log("The classes are those of a clean build.", "verbose");
    reportLeftovers(folder.leftovers, context);
    return sources.size === 0 ? "nothing" : "up to date";
  }
  return (await import("./renew")).renew(job, inputs, context);
}
