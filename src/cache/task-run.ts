import type { Stats } from "node:fs";
import type { Context } from "../run/context";
import { effectsOf, type TaskRecord } from "../run/effects";
import type { TaskCall } from "../run/hooks";
import type { Trait } from "../schema/traits";
import { CleanReach } from "./clean-reach";
import type { Access, Compilation, Inputs, Ledger, Output, Step } from "./ledger";

/** How a task came to write a path. */
export type Writing = "created" | "replaced" | "edited";

/** The tasks whose nested tasks may or may not run. */
const CHOOSING = /^(if|switch|outofdate)$/;

/** What is known of a task while it runs. */
export class TaskRun {
  readonly context: Context;
  readonly traits: readonly Trait[];
  readonly startsPrograms: boolean;
  readonly derives: boolean;
  /** Whether its outputs are the ledger's business. A compiler keeps account of its own. */
  readonly isAccounted: boolean;
  /** Nothing is hidden from such a task. */
  readonly cleans: boolean;
  /** Whether it is a condition, or chooses by one. */
  readonly asks: boolean;
  /** Each path as the task first found it. */
  readonly found: Record<Access, Map<string, string>> = { read: new Map(), listed: new Map(), looked: new Map() };
  /** What it has written, where that has been looked at since. */
  readonly finished = new Map<string, Output | undefined>();
  readonly written = new Map<string, Writing>();
  /** Such a file grows with every build, unless a clean one starts without it. */
  readonly appended = new Set<string>();
  /** It took away something that no step made, so what it wrote may be the only copy. */
  hasRemovedForeign = false;
  hasRemoved = false;
  key = "";
  programsBefore = 0;
  compilation: Compilation | undefined;
  /** What `Intents` knows it by. */
  intentHead: string | undefined;
  private readonly fileStats = new Map<string, Stats>();
  private cleanReach: CleanReach | undefined;

  constructor(
    { context, found }: TaskCall,
    readonly record: TaskRecord,
    readonly parent: TaskRun | undefined,
    /** The targets that it runs in, outermost first. */
    readonly targets: readonly string[],
    private readonly neededBy: readonly string[],
    private readonly ledger: Ledger,
  ) {
    const definition = found?.definition;
    this.context = context;
    this.traits = definition?.traits ?? [];
    this.startsPrograms = definition?.is === "task" && definition.touches === "processes";
    this.derives = this.traits.includes("derives");
    this.isAccounted = !this.traits.includes("compiles");
    this.cleans = this.traits.includes("cleans");
    this.asks = this.traits.includes("only-asks") || CHOOSING.test(context.element.localName);
  }

  /** What it writes comes from the build file and properties, as with `<echo>`. */
  get writesFromNothing(): boolean {
    return !this.hasRemoved && this.record.gaps.length === 0 && effectsOf(this.record, "read").length === 0;
  }

  get place(): string {
    const { name, file, line } = this.record;
    return `${name} ${file}:${line}`;
  }

  /** The paths that its attributes say it writes. */
  get destinations(): string[] {
    return effectsOf(this.record, "named").flatMap(({ role, path }) => (role === "writes" ? [path] : []));
  }

  get isGuarded(): boolean {
    const { localName, attributes } = this.context.element;
    const hasGuard = CHOOSING.test(localName) || attributes.some(({ uri }) => /^ant:(if|unless)$/.test(uri));
    return hasGuard || (this.parent?.isGuarded ?? false);
  }

  get reach(): CleanReach {
    return (this.cleanReach ??= new CleanReach(this.contexts(), this.ledger));
  }

  get circumstances(): Omit<Step, "key" | "destination" | "outputs"> {
    const { place, targets, neededBy, isGuarded, programsBefore } = this;
    return { place, targets, neededBy, isGuarded, programsBefore };
  }

  /** Its step, as yet without outputs. */
  toStep(): Step {
    return { key: this.key, destination: this.destinations.join("\n"), ...this.circumstances, outputs: {} };
  }

  /** A file that changes after the first look differs from this in the next build, so one look is enough. */
  firstStatsOf(path: string): Stats | undefined {
    const known = this.written.has(path) ? undefined : this.fileStats.get(path);
    if (known) return known;
    const stats = this.context.files.stat(path);
    if (stats?.isFile()) this.fileStats.set(path, stats);
    return stats;
  }

  /** The task's own look spares `firstStatsOf` another. */
  saw(path: string, stats: Stats): void {
    if (stats.isFile() && !this.fileStats.has(path)) this.fileStats.set(path, stats);
  }

  hasRead(path: string): boolean {
    return this.found.read.has(path);
  }

  /** What it went by, if it would write the same again on finding the same, and does nothing else. */
  inputsFor(step: Step): Inputs | undefined {
    const { record, context } = this;
    const hasOtherEffects = effectsOf(record, "set-property", "set-reference", "listed-properties").length > 0;
    if (!this.derives || this.startsPrograms || record.gaps.length > 0 || hasOtherEffects || this.hasRemoved)
      return undefined;
    // With nowhere to write, its result is the log.
    if (this.written.size === 0 && this.destinations.length === 0) return undefined;
    const isOwn = (path: string, how: Writing): boolean =>
      path in step.outputs || (how === "edited" && context.files.isDirectory(path));
    if (![...this.written].every(([path, how]) => isOwn(path, how))) return undefined;
    // Whether the folders of its outputs were there already makes no difference to them.
    const places = new Set<string>();
    for (const output of this.written.keys()) {
      for (const path of context.platform.upFrom(output)) if (places.size === places.add(path).size) break;
    }
    const { read, listed, looked } = this.found;
    // An edit most often shows in what was read, so that is compared first.
    const paths: Inputs["paths"] = [];
    read.forEach((state, path) => paths.push(["read", path, state]));
    listed.forEach((state, path) => paths.push(["listed", path, state]));
    looked.forEach((state, path) => read.has(path) || places.has(path) || paths.push(["looked", path, state]));
    return {
      properties: effectsOf(record, "used-property").map(({ name, value }) => [name, value ?? null]),
      paths,
    };
  }

  private contexts(): [Context, ...Context[]] {
    return this.parent ? [...this.parent.contexts(), this.context] : [this.context];
  }
}
