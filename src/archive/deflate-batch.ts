import { constants, deflateRawSync } from "node:zlib";
import type { FileSystem } from "../world/files";
import { crc32 } from "./crc32";

/** A whole small file, or a part of larger content. */
export interface Piece {
  /** A path to read, or the bytes themselves. */
  readonly input: string | Uint8Array;
  /** The expected length of the input. */
  readonly size: number;
  /** The end of the piece before, which this one may refer back to. */
  readonly dictionary?: Uint8Array | undefined;
  /** Whether the piece ends its entry. */
  readonly isLast: boolean;
  /** Undefined leaves the bytes as they are. */
  readonly level: number | undefined;
  /** If the input has this checksum and the expected length, its deflated form is at hand and need not be made. */
  readonly knownCrc?: number | undefined;
}

/** The output of several pieces in one block, which crosses between threads without a copy. */
export interface BatchOutput {
  readonly data: Uint8Array<ArrayBuffer>;
  /** Three numbers for each piece: the input's checksum, the input's length, and the output's length or `KNOWN`. */
  readonly facts: Uint32Array<ArrayBuffer>;
}

export const KNOWN = 0xffffffff;

/**
 * Pieces that are not last end on a byte boundary, so their outputs in a row are one deflate stream.
 * Each gets a new zlib state: one that is reset keeps old bytes in its window, which sway its choice of matches.
 */
function deflate(bytes: Uint8Array, { level, dictionary, isLast }: Piece): Uint8Array {
  if (level === undefined) return bytes;
  const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
  // A window that just holds a small file gives the same bytes, and less memory to clear. zlib keeps 262 bytes free.
  const windowBits = dictionary || !isLast ? 15 : Math.min(15, 32 - Math.clz32(bytes.length + 262));
  return deflateRawSync(bytes, {
    level,
    windowBits,
    dictionary,
    finishFlush,
    chunkSize: bytes.length + (bytes.length >> 8) + 128,
  });
}

/** Works through batches on one thread, with the same buffers throughout. */
export class BatchWorker {
  private input = Buffer.alloc(0);
  private output = Buffer.alloc(0);

  constructor(private readonly fs: FileSystem) {}

  run(pieces: readonly Piece[]): BatchOutput {
    const facts = new Uint32Array(pieces.length * 3);
    let at = 0;
    for (const [index, piece] of pieces.entries()) {
      const bytes = typeof piece.input === "string" ? this.read(piece.input, piece.size) : piece.input;
      const crc = crc32(bytes);
      const isKnown = crc === piece.knownCrc && bytes.length === piece.size;
      const length = isKnown ? 0 : this.store(deflate(bytes, piece), at);
      facts[index * 3] = crc;
      facts[index * 3 + 1] = bytes.length;
      facts[index * 3 + 2] = isKnown ? KNOWN : length;
      at += length;
    }
    return { data: new Uint8Array(this.output.subarray(0, at)), facts };
  }

  private read(path: string, expected: number): Buffer {
    const { fs } = this;
    if (this.input.length <= expected) this.input = Buffer.allocUnsafe(2 * expected + 1);
    const descriptor = fs.openSync(path, fs.constants.O_RDONLY);
    try {
      const length = fs.readSync(descriptor, this.input, 0, expected + 1, null);
      const start = this.input.subarray(0, length);
      return length === expected ? start : Buffer.concat([start, fs.readFileSync(descriptor)]);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private store(bytes: Uint8Array, at: number): number {
    if (at + bytes.length > this.output.length) {
      this.output = Buffer.concat([this.output.subarray(0, at)], 2 * (at + bytes.length));
    }
    this.output.set(bytes, at);
    return bytes.length;
  }
}
