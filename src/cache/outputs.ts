import type { Dirent, Stats } from "node:fs";
import type { Files } from "../world/files";
import type { FileDigests } from "./file-digests";
import type { Change } from "./hiding-disk";
import { Intents } from "./intents";
import { FOLDER, outputOf, type Access, type Claim, type Ledger, type Step } from "./ledger";
import type { Leftovers } from "./leftovers";
import { sha256 } from "./sha256";
import type { TaskRun, Writing } from "./task-run";

/** A file whose date is further than this from its time of change was given that date on purpose. */
const OWN_DATE = 2000;
/** File times come from a clock that lags by up to this many milliseconds. */
const CLOCK_LAG = 10;

/** With no `clean` to say otherwise, an archive under a name of its own may be meant to stay beside the next version's. */
function mayBeRelease(path: string, run: TaskRun): boolean {
  return run.reach.isGuessed && /\.([jwe]ar|zip|tar|t?gz|bz2)$/i.test(path) && run.destinations.includes(path);
}

/** Enters in the ledger what the tasks of one build write, and decides which of it tsant may later remove. */
export class Outputs {
  /** The times that `<tstamp>` gave. A file with one in its name is never made again, and may be a backup. */
  readonly stamps = new Set<string>();
  /** The targets that have used the network. */
  readonly downloading = new Set<string | undefined>();
  /** What this build has made from nothing where the ledger does not reach, with its time of change. */
  private readonly scratch = new Map<string, number>();
  /** Leftovers that were found to be right, and count as written just now. */
  private readonly reused = new Set<string>();
  /** Sources that this build has removed. What it made of them may be all that is left. */
  private readonly lost = new Set<string>();
  private readonly sources = new Map<Step, () => string[]>();
  /** Those paths, and the folders above them. */
  private sourcePlaces: Set<string> | undefined;

  constructor(
    private readonly ledger: Ledger,
    private readonly leftovers: Leftovers,
    private readonly files: Files,
    private readonly digests: FileDigests,
    private readonly intents: Intents,
    private readonly start: number,
  ) {}

  /** Clears leftovers out of the way of a change, and notes it. */
  before(change: Change, path: string, run: TaskRun | undefined, arriving?: () => Stats | undefined): void {
    run?.finished.delete(path);
    if (change === "remove") return this.beforeRemoving(path, run);
    if (change === "folder") return this.beforeMakingFolder(path, run);
    this.beforeWriting(change, path, run);
    const stats = run?.isAccounted ? arriving?.() : undefined;
    if (run && stats) this.announce(path, run, stats);
  }

  private announce(path: string, run: TaskRun, stats?: Stats): void {
    const how = run.isAccounted ? run.written.get(path) : undefined;
    const earlier = this.ledger.outputAt(path);
    const claim = how === "edited" ? earlier && { ...earlier, isEdited: true } : how && this.claimTo(path, how, run);
    if (claim) this.intents.note((run.intentHead ??= Intents.headOf(run.toStep())), path, stats, claim);
  }

  private beforeWriting(change: Change, path: string, run: TaskRun | undefined): void {
    const { leftovers, files } = this;
    const isHidden = leftovers.hides(path);
    // A file that is replaced stays whole until its successor is ready.
    if (isHidden && (change !== "replace" || files.isDirectory(path))) leftovers.clear(path);
    // Whatever a compiler writes leaves the ledger, whether it was there or not.
    const exists = !isHidden && run?.isAccounted && files.linkStat(path) !== undefined;
    if (leftovers.has(path) && !files.isDirectory(path)) leftovers.reveal(path);
    this.reused.delete(path);
    if (change === "append") run?.appended.add(path);
    if (!run || run.written.has(path)) return;
    const isEdit = change !== "replace" || !run.derives || run.hasRead(path);
    // What has changed since tsant wrote it does not become tsant's again by an edit.
    if (exists && !leftovers.isIntact(path)) this.ledger.forget(path);
    run.written.set(path, !exists ? "created" : isEdit ? "edited" : "replaced");
  }

  private beforeRemoving(path: string, run: TaskRun | undefined): void {
    const isMoot = !run?.isAccounted || (run.hasRemovedForeign && run.reach.of(path) === "whole");
    const isOwn = isMoot || this.isScratch(path) || this.leftovers.isIntact(path) || run.written.has(path);
    const stats = isOwn ? undefined : this.files.stat(path);
    // What a program has just written among the outputs, it will write again.
    const isForeign = stats !== undefined && !(stats.mtimeMs >= this.start && run?.reach.of(path) === "whole");
    this.leftovers.clearBelow(path);
    this.leftovers.reveal(path);
    this.ledger.forget(path);
    if (!run?.isAccounted) return;
    run.hasRemoved = true;
    run.hasRemovedForeign ||= isForeign && !run.traits.includes("prunes");
    if (!isForeign || run.reach.of(path) === "whole") return;
    this.lost.add(path);
    if (!this.holdsSource(path)) return;
    // The build may be killed as soon as the source has gone.
    this.save();
  }

  /** Whether the ledger is saved. */
  save(): boolean {
    this.releaseOnlyCopies();
    const isSaved = this.ledger.save();
    this.intents.clear();
    return isSaved;
  }

  isScratch(path: string): boolean {
    return this.scratch.has(path) && this.scratch.get(path) === this.files.linkStat(path)?.ctimeMs;
  }

  private holdsSource(path: string): boolean {
    const { platform } = this.files;
    const placesOf = (sources: () => string[]): string[] => sources().flatMap((it) => [...platform.upFrom(it)]);
    this.sourcePlaces ??= new Set([...this.sources.values()].flatMap(placesOf));
    return this.sourcePlaces.has(path);
  }

  private noteSources(step: Step, sources: () => string[]): void {
    this.sources.set(step, sources);
    this.sourcePlaces = undefined;
  }

  private beforeMakingFolder(folder: string, run: TaskRun | undefined): void {
    const { leftovers, files } = this;
    for (const path of files.platform.upFrom(folder)) {
      if (leftovers.hides(path) && !files.isDirectory(path)) leftovers.clear(path);
      if (files.exists(path) && !leftovers.has(path)) return;
      const isNew = !leftovers.has(path);
      leftovers.reveal(path);
      run?.written.set(path, "created");
      if (run && isNew) this.announce(path, run);
    }
  }

  /** Takes a leftover for what the task would write, if it has that content. */
  reuse(path: string, digest: string | undefined, run: TaskRun): boolean {
    const output = this.ledger.outputAt(path);
    if (!output || output.content !== digest || output.isEdited || !this.leftovers.hides(path)) return false;
    this.beforeMakingFolder(this.files.platform.path.dirname(path), run);
    this.leftovers.reveal(path);
    this.reused.add(path);
    run.written.set(path, "created");
    return true;
  }

  /** Takes all that a step made for what the task would write. */
  reuseAllOf(step: Step): void {
    this.leftovers.revealAllOf(step);
    for (const path of Object.keys(step.outputs)) this.reused.add(path);
    const paths = step.inputs?.paths ?? [];
    this.noteSources(step, () => paths.map(([, path]) => path));
  }

  /** The date that a clean build would find on a file that it is about to write: 0 for one that it would not find. */
  timeOf(path: string, stats: Stats, run: TaskRun, now: number): number {
    const time = Math.floor(stats.mtimeMs);
    if (this.reused.has(path)) return Math.abs(stats.ctimeMs - time) > OWN_DATE ? time : now;
    if (stats.ctimeMs >= this.start - CLOCK_LAG || !stats.isFile()) return time;
    return this.leftovers.isIntact(path) || run.reach.of(path) === "whole" ? 0 : time;
  }

  /** What a task finds in a folder that has these entries. */
  listingOf(folder: string, entries: readonly Dirent[] | undefined, { written }: TaskRun): string {
    const { platform } = this.files;
    const others =
      written.size === 0 ? entries : entries?.filter(({ name }) => !written.has(platform.child(folder, name)));
    return sha256(others?.map((entry) => `${entry.name}/${+entry.isDirectory()}`).join("\n") ?? "");
  }

  private isSource(path: string, run: TaskRun): boolean {
    return run.reach.of(path) !== "whole" && !this.ledger.outputAt(path) && !this.isScratch(path);
  }

  /** What a task would find at a path, as a text that changes when that does. */
  stateOf(access: Access, path: string, run: TaskRun, isDated?: boolean): string {
    if (access === "listed") return this.listingOf(path, run.context.files.list(path), run);
    const stats = run.firstStatsOf(path);
    if (!stats || stats.isDirectory()) return stats ? FOLDER : "absent";
    // A pipe or a device never holds the same twice.
    const content = access === "read" ? (this.digests.of(path, stats) ?? Math.random()) : stats.size;
    // Archives and selectors see the date of a source. That of an output is the clock's, and differs in every build.
    return `${content} ${stats.mode}${(isDated ?? this.isSource(path, run)) ? ` ${stats.mtimeMs}` : ""}`;
  }

  /** Undefined if the file or folder is to count as a user's. */
  private claimTo(path: string, how: Writing, run: TaskRun): Claim | undefined {
    const reach = run.reach.of(path);
    const isRemovable = reach === "whole" || (how === "created" && reach === "outputs" && run.derives);
    const isHistory = run.appended.has(path) && reach !== "whole";
    const hasDownloaded = this.downloading.has(run.targets.at(-1));
    const mayBeUnique =
      run.reach.isGuessed && (hasDownloaded || isHistory || [...this.stamps].some((it) => path.includes(it)));
    const isKept = !isRemovable || mayBeUnique || run.hasRemovedForeign || this.isLost(path);
    if (!isKept) return mayBeRelease(path, run) ? { outlasts: true } : {};
    return !run.derives || run.hasRemovedForeign || isHistory ? undefined : { isKept };
  }

  /** The digest of a file that a task has written, which spares `enter` the reading. */
  digestOfWritten(path: string, run: TaskRun): string | undefined {
    const stats = this.files.linkStat(path);
    if (!stats?.isFile()) return this.digests.of(path);
    const output = outputOf(path, stats, this.files, this.digests);
    run.finished.set(path, output);
    return output?.content;
  }

  /** Enters what a task has written. */
  enter(run: TaskRun, step: Step): void {
    const { ledger, files } = this;
    for (const [path, how] of run.written) {
      const stats = run.isAccounted ? files.linkStat(path) : undefined;
      const state = stats && (run.finished.get(path) ?? outputOf(path, stats, files, this.digests));
      const [maker, output] = [ledger.makerOf(path), ledger.outputAt(path)];
      const claim = state && how !== "edited" ? this.claimTo(path, how, run) : undefined;
      if (state && claim) ledger.assign(path, { ...state, ...claim }, step);
      else if (!state || how !== "edited") ledger.forget(path);
      else if (maker && output && state.content !== FOLDER) {
        Object.assign(output, state, { isEdited: true });
        maker.inputs = undefined;
      }
      if (!claim && how === "created" && stats?.isFile() && run.writesFromNothing)
        this.scratch.set(path, stats.ctimeMs);
    }
    const { found } = run;
    this.noteSources(step, () => Object.values(found).flatMap((states) => [...states.keys()]));
  }

  private isLost(path: string): boolean {
    return this.lost.size > 0 && [...this.files.platform.upFrom(path)].some((it) => this.lost.has(it));
  }

  /** Gives up what was made from sources that the build went on to remove. */
  private releaseOnlyCopies(): void {
    for (const [step, sources] of this.lost.size > 0 ? this.sources : []) {
      if (!sources().some((path) => this.isLost(path))) continue;
      for (const path of Object.keys(step.outputs)) this.ledger.forget(path);
      this.sources.delete(step);
      this.sourcePlaces = undefined;
    }
  }
}
