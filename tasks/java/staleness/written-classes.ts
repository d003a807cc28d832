// The classes that builds without `--incremental` have written, by which one is known to have lost its source.
import { ownFiles, StateFile } from "../../../src/cache/state-file";
import type { Context } from "../../../src/run/context";
import type { Expectation } from "./breaks";

export interface WrittenClass {
  /** While the file has this time, it is the one that was written. */
  readonly time: number;
  /** Empty if no selected source is known to declare it, as when it was compiled through the sourcepath. */
  readonly source: string;
  /** The ID of the `<javac>` that wrote it. */
  readonly task?: string | undefined;
  /** Its source has been compiled since, and no longer declares it. */
  readonly isDropped?: boolean;
  /** What has changed under it, as a clause. */
  readonly staleness?: string;
  readonly expects?: Expectation;
}

export class WrittenClasses {
  /** By path, and only those that are still as they were written. */
  readonly classes: Map<string, WrittenClass>;
  private readonly file: StateFile<[string, WrittenClass][]>;
  private readonly stored: string;

  constructor(folder: string, { world }: Context) {
    this.file = new StateFile(world, "classes1", folder);
    const stored = this.file.read() ?? [];
    this.stored = JSON.stringify(stored);
    this.classes = new Map(stored.filter(([path, { time }]) => ownFiles(world).stat(path)?.mtimeMs === time));
  }

  save(): void {
    if (JSON.stringify([...this.classes]) !== this.stored) this.file.write([...this.classes]);
  }
}
