/** The size, time and mode of many files, in memory that two threads share. */
export class StatTable {
  private readonly values: Float64Array;
  /** The first row that the main thread has not reached, and the first from which the worker has done all. */
  private readonly marks: Int32Array;

  constructor(readonly buffer: SharedArrayBuffer) {
    this.marks = new Int32Array(buffer, 0, 2);
    this.values = new Float64Array(buffer, 8);
  }

  static create(rows: number): StatTable {
    const table = new StatTable(new SharedArrayBuffer(8 + rows * 24));
    table.marks[1] = rows;
    return table;
  }

  /** For the worker, which goes from the last row to the first. Returns whether the main thread still needs more. */
  put(row: number, { size, mtimeMs, mode }: FileFacts): boolean {
    this.values.set([size, mtimeMs, mode], row * 3);
    Atomics.store(this.marks, 1, row);
    return Atomics.load(this.marks, 0) < row;
  }

  /** For the main thread, which goes from the first row to the last. Undefined if the worker has not got there. */
  take(row: number): FileFacts | undefined {
    Atomics.store(this.marks, 0, row + 1);
    const mode = row < Atomics.load(this.marks, 1) ? 0 : (this.values[row * 3 + 2] ?? 0);
    return mode === 0 ? undefined : { size: this.values[row * 3] ?? 0, mtimeMs: this.values[row * 3 + 1] ?? 0, mode };
  }
}

export interface FileFacts {
  readonly size: number;
  readonly mtimeMs: number;
  readonly mode: number;
}
