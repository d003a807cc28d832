import type { Step } from "./content";
import type { ZipReader } from "./reader";

const MAX_HELD = 16 << 20;

/** A merge takes entries by name and not by place, so an archive that gives much of itself is read at once. */
export class Holder {
  /** The archive that entries were last copied from. */
  reader: ZipReader | undefined = undefined;
  /** Holds one archive after the other. New memory for each would take longer than to read it. */
  private room = Buffer.alloc(0);
  /** None is read twice, or archives that take turns would be read for each entry. */
  private readonly held = new Set<ZipReader>();

  /** The step at `index` copies from `reader`, and the one before it did not. */
  turnTo(reader: ZipReader, steps: readonly Step[], index: number): void {
    this.release();
    this.reader = reader;
    // The entry at a given distance may be a folder, or one that has changed.
    const givesAfter = (distance: number): boolean =>
      steps.slice(index + distance + 1, index + distance + 4).some(({ copy }) => copy?.reader === reader);
    if (reader.size > MAX_HELD || this.held.has(reader)) return;
    if (!givesAfter(0) || !givesAfter(reader.entries.length >> 2)) return;
    this.held.add(reader);
    if (this.room.length < reader.size) this.room = Buffer.allocUnsafeSlow(Math.min(MAX_HELD, 4 * reader.size));
    reader.holdIn(this.room);
  }

  release(): void {
    this.reader?.holdIn(undefined);
  }
}
