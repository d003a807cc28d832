import { AsyncLocalStorage } from "node:async_hooks";
import type { SpawnOptions } from "node:child_process";
import { asBuildError, type Location } from "../base/error";
import type { Project } from "../project/project";
import type { Attribute } from "../schema/schema";
import { ObservedDisk } from "../world/observed-disk";
import { stopwatch } from "../world/stopwatch";
import { isTemporaryPath } from "../world/temporary-files";
import type { World } from "../world/world";
import { RECORDER, type Context } from "./context";
import { effectsOf, type BuildRecord, type Effect, type Reader, type TargetRecord, type TaskRecord } from "./effects";
import type { Around, Hook, TargetCall, TaskCall } from "./hooks";
import type { Settled } from "./settled";

const INPUTS = new Set<Effect["kind"]>(["looked", "read", "listed", "used-property", "listed-properties", "unseen"]);

function gapOf(effect: Effect): string | undefined {
  if (effect.kind === "started" || effect.kind === "requested") return effect.program;
  return effect.kind === "unseen" ? effect.what : undefined;
}

/** Most effects are a kind and a path, which need not be serialised. */
function keyOf(effect: Effect): string {
  const { kind } = effect;
  if (kind === "looked" || kind === "read" || kind === "listed" || kind === "deleted") return effect.path;
  return kind === "packed" ? `${effect.path}\0${effect.entry}\0${effect.source}` : JSON.stringify(effect);
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/**
 * Writes the record of one build. Run the build in `recorder.world`, and `attach` it before it starts.
 * An effect belongs to the task whose code causes it, wherever the fileset or condition at work was declared.
 */
export class Recorder implements Hook, BuildRecord {
  readonly world: World;
  readonly tasks: TaskRecord[] = [];
  readonly targets: TargetRecord[] = [];
  private readonly elapsed = stopwatch();
  private readonly current = new AsyncLocalStorage<TaskRecord>();
  /** The tasks that have not ended, each with the keys of its effects by their kind. */
  private readonly running = new Map<TaskRecord, Map<Effect["kind"], Set<string>>>();
  private readonly outside = this.begin("project", { file: "", line: 0 }, undefined, undefined);
  /** What a reader looks at is no effect of the task. */
  private isReading = false;
  private readonly captures: Effect[][] = [];
  /** The task that last got each settled value. */
  private readonly told = new WeakMap<object, TaskRecord>();

  /** Readers hear of all effects, but those of the `unkept` kinds stay out of the record. */
  constructor(
    world: World,
    readonly readers: Reader[] = [],
    private readonly unkept: ReadonlySet<Effect["kind"]> = new Set(),
  ) {
    const { files, platform } = world;
    const disk = new ObservedDisk(files.disk, platform, (kind, path, linksTo, found) => {
      if (isTemporaryPath(path, platform)) return;
      this.report(linksTo === undefined ? { kind, path } : { kind, path, linksTo }, found);
    });
    this.world = {
      ...world,
      files: files.through(disk),
      processes: () => this.processesOf(world),
      beforeRequesting: (program, dir, request) =>
        this.report({ kind: "requested", program, args: textsIn(request), dir }),
      beforeUsing: (what) => {
        this.report({ kind: "unseen", what });
        world.beforeUsing?.(what);
      },
    };
  }

  attach({ build, project }: Context): void {
    build.state.set(RECORDER, this);
    build.hooks.unshift(this);
    this.observe(project);
  }

  /** Milliseconds since the record began. */
  get time(): number {
    return this.elapsed();
  }

  /** The task at work. */
  get task(): TaskRecord {
    const own = this.current.getStore() ?? this.outside;
    if (this.running.has(own)) return own;
    // A helper's answers arrive in the name of the task that started it, which may be long over.
    const running = [...this.running.keys()];
    return running.findLast((task) => effectsOf(task, "requested").length > 0) ?? running.at(-1) ?? this.outside;
  }

  /** Throws if a reader forbids the effect, which is then not recorded. */
  report(effect: Effect, subject?: object): void {
    if (this.isReading) return;
    const { task, readers, captures } = this;
    this.isReading = true;
    try {
      for (let at = 0; at < readers.length; at++) readers[at]?.before(effect, task, subject);
    } finally {
      this.isReading = false;
    }
    for (let at = 0; at < captures.length; at++) captures[at]?.push(effect);
    if (this.keeps(effect.kind)) this.keep(effect, task);
  }

  keeps(kind: Effect["kind"]): boolean {
    return !this.unkept.has(kind);
  }

  private keep(effect: Effect, task: TaskRecord): void {
    const byKind = this.running.get(task);
    const known = byKind?.get(effect.kind) ?? new Set<string>();
    if (known.size === 0) byKind?.set(effect.kind, known);
    if (known.size === known.add(keyOf(effect)).size) return;
    task.effects.push(effect);
    const gap = gapOf(effect);
    if (gap !== undefined && !task.gaps.includes(gap)) task.gaps.push(gap);
  }

  capture<T>(compute: () => T): Settled<T> {
    const effects: Effect[] = [];
    this.captures.push(effects);
    try {
      const result = { value: compute(), effects };
      this.told.set(result, this.task);
      return result;
    } finally {
      this.captures.pop();
    }
  }

  /** Reports what a value was worked out from, as if the task at work had done that. */
  replay(result: Settled<unknown>): void {
    if (!result.effects?.length || (this.captures.length === 0 && this.told.get(result) === this.task)) return;
    this.told.set(result, this.task);
    for (const effect of result.effects) if (INPUTS.has(effect.kind)) this.report(effect);
  }

  /** Reports the paths that an attribute names. `value` is what was made of `text`. */
  reportAttribute({ role }: Attribute<unknown>, text: string, value: unknown, context: Context): void {
    if (role !== "reads" && role !== "writes" && role !== "deletes" && role !== "passes") return;
    const { platform } = context;
    const paths = typeof value === "string" ? [value] : platform.splitPathList(text).map((it) => context.resolve(it));
    for (const path of paths) if (platform.path.isAbsolute(path)) this.report({ kind: "named", role, path });
  }

  readonly aroundTask: Around<TaskCall> = async (call, proceed) => {
    const { element, target, project } = call.context;
    const task = this.begin(element.name, element.location, this.task.id, target?.name);
    this.observe(project);
    try {
      await this.current.run(task, proceed, call);
    } catch (thrown) {
      task.error = asBuildError(thrown).message;
      throw thrown;
    } finally {
      task.end = this.time;
      this.running.delete(task);
    }
  };

  readonly aroundTarget: Around<TargetCall> = async (call, proceed) => {
    const { target, skipReason } = call;
    const { file, line } = target.location;
    const span = { name: target.name, file, line, start: this.time, end: undefined };
    const record: TargetRecord = { ...span, caller: this.task.id, skipReason };
    this.targets.push(record);
    await proceed(call).finally(() => (record.end = this.time));
  };

  private begin(name: string, { file, line }: Location, parent: number | undefined, target?: string): TaskRecord {
    const span = { name, file, line, start: this.time, end: undefined };
    const task = { ...span, id: this.tasks.length, parent, target, effects: [], gaps: [] };
    this.tasks.push(task);
    this.running.set(task, new Map());
    return task;
  }

  private observe({ properties, references }: Project): void {
    properties.observer ??= (effect) => this.report(effect);
    references.observer ??= (effect) => this.report(effect);
  }

  private processesOf(world: World): ReturnType<World["processes"]> {
    const announced = <Start extends (...args: never[]) => unknown>(start: Start): Start => {
      const call = (program: string, args: string[], options: SpawnOptions = {}): unknown => {
        const changed = Object.entries(options.env ?? {}).filter(([name, value]) => value !== world.env[name]);
        const dir = options.cwd?.toString() ?? world.cwd;
        this.report({ kind: "started", program, args, dir, env: Object.fromEntries(changed) });
        return Reflect.apply(start, undefined, [program, args, options]);
      };
      return call as unknown as Start;
    };
    const { spawn, spawnSync } = world.processes();
    return { spawn: announced(spawn), spawnSync: announced(spawnSync) };
  }
}
