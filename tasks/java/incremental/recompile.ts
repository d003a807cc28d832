// Chooses between compiling some sources and all of them.
import type { Context } from "../../../src/run/context";
import type { JavaSource } from "../javac-sources";
import type { Job } from "./compile";
import type { Inputs } from "./inputs";
import { absolute, type Entry } from "./ledger";
import { runCompiler, type Run } from "./stage";
import { readsDestination } from "./views";

/** Why the last compilation cannot be built on. */
function obstacle(inputs: Inputs, previous: Entry, context: Context): string | undefined {
  const { fingerprint, folder, settings } = inputs;
  const [rewritten] = folder.rewritten;
  const implicit = previous.outputs.find(({ source }) => source === undefined)?.name;
  if (fingerprint.untracked !== undefined) return fingerprint.untracked;
  if (previous.fingerprint.settings === "") return "the last compilation did not finish";
  if (previous.fingerprint.settings !== fingerprint.settings)
    return "the options, the classpath or the JDK have changed";
  if (rewritten !== undefined) return `another tool has rewritten ${rewritten}`;
  if (folder.intact.size === 0) return "no class is left";
  if (readsDestination(inputs) || previous.outputs.some(({ name }) => name.endsWith("module-info.class")))
    return "they are a module";
  if (!settings.has("-d")) return "there is no destdir";
  if (settings.classpath[0] !== folder.roots[0]) return "the classpath does not start with destdir";
  return settings.allAtOnce ?? (implicit && `${absolute(implicit, context)} comes from a source on the sourcepath`);
}

export async function compileWhatIsNeeded(job: Job, inputs: Inputs, context: Context): Promise<Run> {
  const { previous } = inputs.folder;
  const announce = (sources: readonly JavaSource[]): void =>
    job.announce({ ...inputs.compilation, files: sources.map(({ file }) => file) });
  const sources = [...inputs.sources.values()];
  if (sources.length === 0) return { sources, succeeded: true, outputs: new Map(), log: [] };
  const partial = previous
    ? (obstacle(inputs, previous, context) ??
      (await new (await import("./partial")).PartialCompilation(inputs, previous, context).run()))
    : (inputs.fingerprint.untracked ?? "no earlier compilation is known");
  if (typeof partial !== "string" && !partial.result?.isAdjusted && (partial.succeeded || !job.goesOn)) {
    if (partial.sources.length > 0) announce(partial.sources);
    return partial;
  }
  context.log(
    `Compiling all sources, because ${typeof partial === "string" ? partial : partial.result?.isAdjusted ? "they need a repair" : "the build goes on after errors"}.`,
    "verbose",
  );
  announce(sources);
  return runCompiler(sources, [], inputs, context);
}
