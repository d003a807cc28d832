// `--incremental` for all tasks but the compiler: the build sees the disk as a clean one would, with the leftovers of
// earlier builds hidden. A task that would make its leftovers again just as they are is spared the work.
import { AsyncLocalStorage } from "node:async_hooks";
import type { Dirent, Stats } from "node:fs";
import type { Context } from "../run/context";
import type { Effect, Reader, TaskRecord } from "../run/effects";
import type { Around, Hook, TargetCall, TaskCall } from "../run/hooks";
import { Recorder } from "../run/recorder";
import type { Files } from "../world/files";
import { ObservedDisk } from "../world/observed-disk";
import type { World } from "../world/world";
import { Compilations } from "./compilations";
import { EARLIER_OUTPUTS, type EarlierOutputs } from "./earlier-outputs";
import { fileDigests } from "./file-digests";
import { HidingDisk, type Screen } from "./hiding-disk";
import { Intents } from "./intents";
import { Ledger, type Access, type Compilation, type Inputs, type Step } from "./ledger";
import { Leftovers } from "./leftovers";
import { Outputs } from "./outputs";
import { RecentLooks } from "./recent-looks";
import { Schedule } from "./schedule";
import { ownFiles } from "./state-file";
import { StepKeys } from "./step-key";
import { TaskRun } from "./task-run";
import { TemporaryNames } from "./temporary-names";

/** Where the code at work is. */
interface Position {
  readonly targets: readonly string[];
  readonly run: TaskRun | undefined;
}

/** No part of an incremental build goes back to these, and a task may have thousands. */
const UNKEPT = new Set<Effect["kind"]>(["looked", "listed", "wrote", "deleted", "copied", "derived", "packed"]);

class Incremental implements Hook, Reader, EarlierOutputs {
  private readonly ledger: Ledger;
  private readonly leftovers: Leftovers;
  private readonly outputs: Outputs;
  private readonly compilations: Compilations;
  private readonly schedule: Schedule;
  private readonly keys: StepKeys;
  private readonly position = new AsyncLocalStorage<Position>();
  /** The tasks that have begun their own work and not ended it, by the ids of their records. */
  private readonly running = new Map<number, TaskRun>();
  private readonly temporaryNames = new TemporaryNames();
  /** How many tasks that start programs the outermost target has run. */
  private programs = 0;
  /** The folder that a task is listing just now. */
  private listed: string | undefined;
  private readonly looks = new RecentLooks();

  constructor(
    private readonly root: Context,
    private readonly recorder: Recorder,
    requested: readonly string[],
  ) {
    const [files, digests] = [ownFiles(root.world), fileDigests(root)];
    this.ledger = new Ledger(root.world, root.project.file);
    const intents = new Intents(root.world, root.project.file);
    intents.recover(this.ledger, digests);
    this.leftovers = new Leftovers(this.ledger, files, digests);
    this.outputs = new Outputs(this.ledger, this.leftovers, files, digests, intents, root.world.now());
    this.compilations = new Compilations(this.ledger, this.leftovers, digests, root.world, root.build.startTime);
    this.schedule = new Schedule(this.ledger, this.leftovers, this.compilations, root, requested);
    this.keys = new StepKeys(digests);
  }

  private get run(): TaskRun | undefined {
    return this.running.get(this.recorder.task.id);
  }

  readonly screen: Screen = {
    // To clean is to remove the leftovers too.
    hides: (path) => this.leftovers.has(path) && !this.run?.cleans && this.leftovers.hides(path),
    hidesIn: (folder) => this.leftovers.mayLieBelow(folder),
    listing: (folder, list) => this.listing(folder, list),
    recall: (path) => {
      const stats = this.leftovers.hasRemoved ? undefined : this.looks.at(path);
      if (stats) this.recorder.report({ kind: "looked", path }, stats);
      return stats;
    },
    before: (change, path, arriving) => {
      const { run } = this;
      this.looks.beforeChange(path, run);
      this.outputs.before(change, path, run, arriving);
    },
  };

  readonly aroundTarget: Around<TargetCall> = async (call, proceed) => {
    const { targets: above = [], run } = this.position.getStore() ?? {};
    const name = this.schedule.nameOf(call.target, call.context);
    const [targets, isOutermost] = [[...above, name], run === undefined];
    if (isOutermost) this.programs = 0;
    if (isOutermost || above.length > 0)
      this.schedule.beforeTarget(name, above[0] ?? name, call.skipReason !== undefined);
    await this.position.run({ targets: isOutermost || above.length > 0 ? targets : [], run }, proceed, call);
    if (isOutermost) this.schedule.afterTarget(name);
  };

  readonly aroundTask: Around<TaskCall> = async (call, proceed) => {
    const { targets = [], run: parent } = this.position.getStore() ?? {};
    const run = new TaskRun(call, this.recorder.task, parent, targets, this.schedule.neededBy(targets[0]), this.ledger);
    this.looks.atBoundOf(run);
    this.schedule.beforeTask();
    if (run.derives) run.key = this.keys.keyOf(run.context);
    if (run.startsPrograms) this.beforeProgram(run);
    run.programsBefore = this.programs;
    const earlier = this.schedule.earlierRuns(run.key, run.place, targets[0]);
    const same = earlier.find((step) => this.wouldRepeat(step, run));
    if (same) {
      this.outputs.reuseAllOf(same);
      this.schedule.settle(Object.assign(same, run.circumstances));
      return run.context.log("Nothing that it goes by has changed.", "verbose");
    }
    let isDone = false;
    this.running.set(run.record.id, run);
    try {
      await this.position.run({ targets, run }, proceed, call);
      isDone = true;
    } finally {
      this.afterTask(run, isDone);
    }
  };

  /** A build is most often interrupted while it waits for a program, so the ledger is saved first. */
  private beforeProgram({ targets: [outer], traits }: TaskRun): void {
    if (outer !== undefined) this.schedule.beforeProgram(outer, this.programs++, traits.includes("compiles"));
    this.save();
  }

  private wouldRepeat(step: Step, run: TaskRun): boolean {
    const inputs = step.inputs && this.temporaryNames.restored(step.inputs);
    if (!inputs?.properties.every(([name, value]) => (run.context.property(name) ?? null) === value)) return false;
    const isSame = (input: Inputs["paths"][number]): boolean => {
      const state = input[2];
      return this.outputs.stateOf(input[0], input[1], run, state.includes(" ", state.indexOf(" ") + 1)) === state;
    };
    return this.leftovers.holdsAllOf(step) && inputs.paths.every(isSame);
  }

  private afterTask(run: TaskRun, isDone: boolean): void {
    const { record, context, traits } = run;
    this.running.delete(record.id);
    this.looks.atBoundOf(run);
    this.keys.afterTask(record, traits, context);
    if (!run.derives && run.written.size === 0 && !run.compilation) return;
    const step: Step = { ...run.toStep(), compilation: run.compilation };
    if (traits.includes("makes-folder")) step.folder = run.destinations[0];
    // A folder that is there for what programs left in it must not vanish when they have gone.
    if (step.folder !== undefined && isDone) this.outputs.before("folder", step.folder, run);
    this.ledger.steps.add(step);
    this.schedule.settle(step);
    this.outputs.enter(run, step);
    const inputs = isDone ? run.inputsFor(step) : undefined;
    step.inputs = inputs && this.temporaryNames.masked(inputs, step);
  }

  /** `found` is what `stat` has answered, hidden or not. */
  private beforeLooking(access: Access, path: string, run: TaskRun | undefined, found?: object): void {
    if (!run || (run.isAccounted && !run.cleans)) this.compilations.beforeLooking(path, access, run?.derives ?? false);
    if (access === "looked" && run?.asks) this.schedule.ask(path, run.context.files.exists(path));
    if (!run?.derives) return;
    if (access === "looked" && found && !this.leftovers.has(path)) run.saw(path, found as Stats);
    const states = run.found[access];
    if (!states.has(path) && !(access === "listed" && path === this.listed))
      states.set(path, this.outputs.stateOf(access, path, run));
  }

  private listing(folder: string, list: () => Dirent[]): Dirent[] {
    const { run } = this;
    if (!run?.derives || this.listed !== undefined) return list();
    let entries: Dirent[] | undefined;
    this.listed = folder;
    try {
      return (entries = list());
    } finally {
      this.listed = undefined;
      if (!run.found.listed.has(folder)) run.found.listed.set(folder, this.outputs.listingOf(folder, entries, run));
    }
  }

  before(effect: Effect, task: TaskRecord, subject?: object): void {
    const run = this.running.get(task.id);
    if (effect.kind === "looked" || effect.kind === "read" || effect.kind === "listed")
      return this.beforeLooking(effect.kind, effect.path, run, subject);
    if (!run) return;
    if (effect.kind === "up-to-date") this.schedule.mislead();
    else if (effect.kind === "unseen" && effect.what === "the network")
      this.outputs.downloading.add(run.targets.at(-1));
    else if (effect.kind === "set-property" && run.traits.includes("temporary") && effect.value)
      this.temporaryNames.add(run.context.platform.path.basename(effect.value));
    else if (
      effect.kind === "set-property" &&
      run.traits.includes("reads-clock") &&
      effect.value &&
      effect.value.length > 3
    )
      this.outputs.stamps.add(effect.value);
  }

  timeOf(path: string): number | undefined {
    const { run, root } = this;
    const stats = root.files.stat(path);
    return stats && (run ? this.outputs.timeOf(path, stats, run, root.world.now()) : Math.floor(stats.mtimeMs));
  }

  digestOf(path: string): string | undefined {
    return fileDigests(this.root).of(path, this.run?.firstStatsOf(path));
  }

  digestOfWritten(path: string): string | undefined {
    const { run } = this;
    return run && this.outputs.digestOfWritten(path, run);
  }

  loadDueTasks(): void {
    const { registry } = this.root.build;
    for (const { place } of this.leftovers.steps) {
      // The task itself says so if its code cannot be loaded.
      Promise.resolve(registry.find("task", place.slice(0, place.indexOf(" ")))).catch(() => {});
    }
  }

  shareLooks(looks: ReadonlyMap<string, Stats>): void {
    this.looks.set(looks, this.run);
  }

  reuse(path: string, digest: string | undefined): boolean {
    const { run } = this;
    return run !== undefined && this.outputs.reuse(path, digest, run);
  }

  reuseCopy(from: string, to: string): boolean {
    if (!this.leftovers.has(to)) return false;
    this.recorder.report({ kind: "read", path: from });
    return this.reuse(to, fileDigests(this.root).of(from));
  }

  beginCompilation(compilation: Compilation): void {
    const { run, root } = this;
    this.compilations.begin(compilation);
    const sample = root.platform.child(compilation.folder, "A.class");
    if (run && run.reach.of(sample) !== "none") run.compilation = compilation;
  }

  hasMade(folder: string): boolean {
    const maker = this.ledger.makerOf(folder);
    return maker !== undefined && maker.key !== "" && !this.leftovers.has(folder);
  }

  filesShowing(path: string): Files | undefined {
    return this.leftovers.hides(path) || this.timeOf(path) === 0 ? ownFiles(this.root.world) : undefined;
  }

  finish(): void {
    const { targets, tasks } = this.recorder;
    if (targets.length === 0 && tasks.every(({ error }) => error === undefined)) this.schedule.afterTopLevel();
    this.save();
  }

  private save(): void {
    const files = ownFiles(this.root.world);
    this.schedule.noteMarkers((path) => files.exists(path));
    if (this.outputs.save()) return;
    this.root.notice({ text: "--incremental cannot write to the cache folder, so it will not remove stale outputs" });
  }
}

/** The world in which to run an incremental build, and what to call with its root before it starts. */
export function incrementally(world: World, requested: readonly string[]): [World, (root: Context) => void] {
  // Under --watch and --profile the build is recorded already.
  const own = world.files.disk instanceof ObservedDisk ? undefined : new Recorder(world, [], UNKEPT);
  const recorded = own?.world ?? world;
  const disk = new HidingDisk(recorded.files.disk, world.platform);
  const attach = (root: Context): void => {
    own?.attach(root);
    const { build, recorder } = root;
    if (!recorder) return;
    const incremental = new Incremental(root, recorder, requested);
    disk.screen = incremental.screen;
    recorder.readers.push(incremental);
    build.hooks.push(incremental);
    build.state.set(EARLIER_OUTPUTS, incremental);
    build.onFinish(() => incremental.finish());
  };
  return [{ ...recorded, files: recorded.files.through(disk) }, attach];
}
