import type { Stats } from "node:fs";
import type { TaskRun } from "./task-run";

/**
 * What one task has found of many files, for the next that asks, as `<jar>` does after `<javac>`. It holds only until
 * anything may have changed them: a write by another task, or a task whose record is not complete.
 */
export class RecentLooks {
  private stats = new Map<string, Stats>();
  private owner: TaskRun | undefined;

  set(looks: ReadonlyMap<string, Stats>, owner: TaskRun | undefined): void {
    [this.stats, this.owner] = [new Map(looks), owner];
  }

  at(path: string): Stats | undefined {
    return this.stats.size === 0 ? undefined : this.stats.get(path);
  }

  /** Another task may reach a file by another name. */
  beforeChange(path: string, run: TaskRun | undefined): void {
    if (run && run === this.owner) this.stats.delete(path);
    else this.stats.clear();
  }

  /** A task begins or ends. */
  atBoundOf(run: TaskRun): void {
    if (run !== this.owner && (!run.derives || run.startsPrograms || run.record.gaps.length > 0)) this.stats.clear();
  }
}
