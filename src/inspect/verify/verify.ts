import { splitLines } from "../../base/text";
import { runProcess, type Command } from "../../world/process";
import type { World } from "../../world/world";
import { Comparison } from "../diff/compare";
import type { Aspect, Difference } from "../diff/difference";
import type { Listing } from "../diff/entry";
import { withoutRunDetails } from "./test-reports";
import { splitVarying } from "./variation";
import type { Outcome, Workspace } from "./workspace";

const LOG_LINES = 15;
const LOG_BYTES = 1 << 16;
/** Values of HotSpot's `hashCode` option, one for each further run of Ant. */
const HASH_SCHEMES = [0, 1, 3, 4, 0, 1];

export interface Run {
  readonly status: number;
  /** How many files the build made or changed. */
  readonly made: number;
  /** The end of the log, if the build failed. */
  readonly log?: readonly string[];
}

export interface Verification {
  readonly verdict: "same" | "different" | "both-failed";
  readonly ant: Run;
  readonly tsant: Run;
  /** Ant is side A. */
  readonly differences: readonly Difference[];
  /** Paths whose differences are left out, because two runs of Ant differ there too. */
  readonly varying: readonly string[];
}

export interface Request {
  readonly ant: Command;
  readonly tsant: Command;
  readonly also: ReadonlySet<Aspect>;
  /** Looks at the first copy before anything runs in it, and throws if nothing should. */
  checkCopy(): Promise<void>;
  onStep(text: string): void;
}

type Result = Outcome & { readonly run: Run };

async function build(
  command: Command,
  workspace: Workspace,
  world: World,
  check?: () => Promise<void>,
): Promise<Result> {
  let [status, log] = [0, Buffer.alloc(0)];
  const keep = (chunk: Buffer): void => void (log = Buffer.concat([log, chunk]).subarray(-LOG_BYTES));
  const outcome = await workspace.run(async () => {
    ({ status } = await runProcess(world, command, { onOutput: keep, onError: keep }));
  }, check);
  const made = [...outcome.made].filter((name) => !name.endsWith("/")).length;
  const text = workspace.unmirror(log.toString());
  const lines = splitLines(text).filter((line) => line !== "");
  return { ...outcome, run: status === 0 ? { status, made } : { status, made, log: lines.slice(-LOG_LINES) } };
}

/**
 * A program that runs in Ant's JVM may write things in the order of their identity hash codes, which follow from all
 * that the JVM did before. Such output repeats from run to run, until HotSpot is told to make its codes another way.
 */
function withHashScheme(ant: Command, scheme: number): Command {
  const flags = `-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockExperimentalVMOptions -XX:hashCode=${scheme}`;
  return { ...ant, env: { ...ant.env, ANT_OPTS: `${ant.env?.ANT_OPTS ?? ""} ${flags}` } };
}

/** Compares what either build made, changed or deleted. */
function compare(a: Outcome, b: Outcome, also: ReadonlySet<Aspect>, workspace: Workspace, world: World): Difference[] {
  const touched = (own: Outcome, other: Outcome): Listing => {
    const kept = new Set(other.entries.map(({ name }) => name));
    const entries = own.entries.filter(({ name }) => a.made.has(name) || b.made.has(name) || !kept.has(name));
    return { entries: entries.map((entry) => ({ ...entry, name: workspace.nameFromRoot(entry.name) })) };
  };
  const comparison = new Comparison(world.files, { also, toleratesDamage: true, mask: withoutRunDetails });
  return comparison.listings([touched(a, b), touched(b, a)]).differences;
}

export async function verify(request: Request, workspace: Workspace, world: World): Promise<Verification> {
  const step = (text: string, command: Command, check?: () => Promise<void>): Promise<Result> => {
    request.onStep(text);
    return build(command, workspace, world, check);
  };
  const ant = await step("building a copy with Ant", request.ant, request.checkCopy);
  const tsant = await step("building a copy with tsant", request.tsant);
  const seen = compare(ant, tsant, request.also, workspace, world);
  const isSameStatus = ant.run.status === tsant.run.status;
  let [differences, varying]: [Difference[], string[]] = [seen, []];
  // tsant ran before these runs of Ant, so a clock that moved on for tsant has moved on for them as well.
  for (const scheme of HASH_SCHEMES) {
    if (differences.length === 0 || !isSameStatus) break;
    const text = "building with Ant again, to see what changes from run to run";
    const again = await step(text, withHashScheme(request.ant, scheme));
    const noise = again.run.status === ant.run.status ? compare(ant, again, request.also, workspace, world) : [];
    const split = splitVarying(differences, noise);
    [differences, varying] = [split.differences, [...varying, ...split.varying]];
    // Bytes that vary by chance may come out alike in any two runs. Only then can another run tell more.
    if (![noise, differences].every((list) => list.some(({ kind, hunks }) => kind === "content" && !hunks))) break;
  }
  const verdict = differences.length > 0 || !isSameStatus ? "different" : ant.run.status === 0 ? "same" : "both-failed";
  return { verdict, ant: ant.run, tsant: tsant.run, differences, varying };
}
