// Brings classes that are out of date up to date, from the cache of results or by compiling.
import { counted } from "../../../src/base/text";
import type { Context } from "../../../src/run/context";
import { reportRepair } from "../../../src/run/warnings";
import { withDates } from "../javac-sources";
import { CachedCompilation } from "./cached";
import type { Job, Outcome } from "./compile";
import type { Inputs } from "./inputs";
import { install, isTrusted, resultOf } from "./install";
import { portable } from "./ledger";
import { reportLeftovers } from "./leftovers";
import type { Run } from "./stage";

/** Says what `--repair` is about to do that Ant would not. */
function reportStale(run: Run, { folder }: Inputs, context: Context): void {
  const { files } = context;
  const stale = [...run.outputs].filter(([path, { bytes, source }]) => {
    const isPassedOver = source && !withDates(source, context).isStale && !folder.rewritten.has(path);
    return isPassedOver && files.isFile(path) && !bytes.equals(files.read(path));
  });
  const [first] = stale;
  const others = stale.length > 1 ? ` and ${counted(stale.length - 1, "other class", "other classes")}` : "";
  if (first)
    reportRepair(
      "stale-class",
      `Ant would keep an outdated ${portable(first[0], context)}${others}. What a clean build makes is used.`,
      context,
    );
}

export async function renew(job: Job, inputs: Inputs, context: Context): Promise<Outcome> {
  const { folder, sources } = inputs;
  const cached = new CachedCompilation(inputs, context);
  const restored = await cached.load();
  if (restored?.stale.length) job.announce({ ...inputs.compilation, files: restored.stale.map(({ file }) => file) });
  const run = restored?.run ?? (await (await import("./recompile")).compileWhatIsNeeded(job, inputs, context));
  for (const [level, text] of run.log) context.log(text, level);
  if (run.result)
    await job.conclude(
      run.result,
      run.sources.map(({ file }) => file),
    );
  if (!run.succeeded && !job.goesOn) return "failed";
  const isRepair = !context.build.options.incremental;
  if (isRepair) reportStale(run, inputs, context);
  // Repaired classes are not those of these settings, and what they need is found out anew by each build.
  const asMade = run.result?.isAdjusted
    ? { ...inputs, fingerprint: { ...inputs.fingerprint, settings: "repaired" } }
    : inputs;
  let result = restored?.result ?? resultOf(run, inputs, context);
  if (!restored && asMade === inputs && isTrusted(run, context)) result = { ...result, base: cached.save(run, result) };
  const deleted = install(run, result, asMade, context);
  const orphans = deleted.filter((path) => !path.includes("$"));
  reportLeftovers(isRepair ? orphans : folder.leftovers.filter((path) => !run.outputs.has(path)), context);
  return !run.succeeded ? "failed" : sources.size === 0 ? "nothing" : "compiled";
}
