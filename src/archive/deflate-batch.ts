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
}

/** The output of several pieces in one block, which crosses between threads without a copy. */
export interface BatchOutput {
  readonly data: Uint8Array<ArrayBuffer>;
  /** Three numbers for each piece: the input's checksum, the input's length and the output's length. */
  readonly facts: Uint32Array<ArrayBuffer>;
}

function readWhole(fs: FileSystem, path: string, expected: number): Buffer {
  const descriptor = fs.openSync(path, "r");
  try {
    const bytes = Buffer.allocUnsafe(expected + 1);
    const length = fs.readSync(descriptor, bytes, 0, bytes.length, null);
    const start = bytes.subarray(0, length);
    return length === expected ? start : Buffer.concat([start, fs.readFileSync(descriptor)]);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Pieces that are not last end on a byte boundary, so their outputs in a row are one deflate stream. */
function deflate(bytes: Uint8Array, { level, dictionary, isLast }: Piece): Uint8Array {
  if (level === undefined) return bytes;
  const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
  return deflateRawSync(bytes, { level, dictionary, finishFlush, chunkSize: bytes.length + (bytes.length >> 8) + 128 });
}

export function deflateBatch(fs: FileSystem, pieces: readonly Piece[]): BatchOutput {
  const facts = new Uint32Array(pieces.length * 3);
  const outputs = pieces.map((piece, index) => {
    const bytes = typeof piece.input === "string" ? readWhole(fs, piece.input, piece.size) : piece.input;
    const output = deflate(bytes, piece);
    facts.set([crc32(bytes), bytes.length, output.length], index * 3);
    return output;
  });
  const data = new Uint8Array(outputs.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const output of outputs) {
    data.set(output, at);
    at += output.length;
  }
  return { data, facts };
}
