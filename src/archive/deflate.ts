import { constants, createDeflateRaw, deflateRawSync, type DeflateRaw } from "node:zlib";

/** The synchronous core of Node's zlib streams. It is not documented, so it is tried before it is trusted. */
interface Internals {
  readonly _handle: {
    reset(): void;
    writeSync(
      flush: number,
      input: Uint8Array,
      from: number,
      length: number,
      output: Uint8Array,
      to: number,
      room: number,
    ): void;
  };
  /** After a write: the room left in the output, and the input left over. */
  readonly _writeState: Uint32Array;
}

/** The most that `length` bytes can take once deflated. */
export function deflateBound(length: number): number {
  return length + (length >> 3) + 128;
}

function deflateWith({ _handle, _writeState }: Internals, input: Uint8Array, output: Uint8Array): number {
  _handle.reset();
  _handle.writeSync(constants.Z_FINISH, input, 0, input.length, output, 0, output.length);
  return output.length - (_writeState[0] ?? 0);
}

function trusted(stream: DeflateRaw, level: number): Internals | undefined {
  const sample = Buffer.from("a sample, a sample, a sample");
  const output = Buffer.alloc(deflateBound(sample.length));
  try {
    const internals = stream as unknown as Internals;
    const length = deflateWith(internals, sample, output);
    return output.subarray(0, length).equals(deflateRawSync(sample, { level })) ? internals : undefined;
  } catch {
    return undefined;
  }
}

/** Deflates many small inputs with one zlib state for each level. `deflateRawSync` builds a new stream for each. */
export class Deflater {
  private readonly states = new Map<number, Internals | undefined>();

  /** Writes one whole deflate stream to `output`, which has room for `deflateBound`. Returns its length. */
  whole(input: Uint8Array, level: number, output: Uint8Array): number {
    if (!this.states.has(level)) this.states.set(level, trusted(createDeflateRaw({ level }), level));
    const state = this.states.get(level);
    return state ? deflateWith(state, input, output) : deflateRawSync(input, { level }).copy(output);
  }

  /** Parts that are not last end on a byte boundary, so their outputs in a row are one deflate stream. */
  part(
    input: Uint8Array,
    level: number,
    output: Uint8Array,
    dictionary: Uint8Array | undefined,
    isLast: boolean,
  ): number {
    const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    return deflateRawSync(input, { level, dictionary, finishFlush, chunkSize: output.length }).copy(output);
  }
}
