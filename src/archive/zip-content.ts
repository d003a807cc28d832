import type { Piece } from "./deflate-batch";
import { DEFLATED, STORED, type ExtraField } from "./zip-format";
import type { ZipEntry, ZipReader } from "./zip-reader";

const PIECE_SIZE = 1 << 20;
/** How far back deflate can refer. */
const WINDOW_SIZE = 1 << 15;

/** Where the bytes of a new entry come from. */
export interface Content {
  /** The expected length, or -1 if unknown. */
  readonly size: number;
  chunks(): Iterable<Buffer>;
  /** The file that holds just these bytes, so that a worker can read it. */
  readonly file?: string | undefined;
  /** An entry that holds these bytes, to be copied as it is if it has the right method. */
  readonly packed?: { readonly reader: ZipReader; readonly entry: ZipEntry } | undefined;
}

export interface NewEntry {
  /** A folder's name ends in a slash. */
  readonly name: string;
  /** Milliseconds since 1970. It is rounded down to an even second. */
  readonly time: number;
  /** Unix type and permission bits. */
  readonly mode: number;
  readonly compress: boolean;
  readonly extra: readonly ExtraField[];
  /** Undefined for a folder. */
  readonly content: Content | undefined;
}

export function bytesContent(bytes: Buffer): Content {
  return { size: bytes.length, chunks: () => [bytes] };
}

export function methodOf({ compress, content }: NewEntry): number {
  return compress && content ? DEFLATED : STORED;
}

/** The entry whose bytes can be copied. A `level` asks for deflating anew. */
export function copyableEntry(entry: NewEntry, level: number | undefined): Content["packed"] {
  const packed = entry.content?.packed;
  const method = methodOf(entry);
  return packed?.entry.method === method && (method === STORED || level === undefined) ? packed : undefined;
}

/**
 * The content in pieces of one size but for the last, whatever chunks it comes in: the same bytes always deflate
 * alike. Each piece has memory of its own, since all of that memory is copied to a worker.
 */
function* evenPieces(content: Content): Iterable<{ bytes: Uint8Array; isLast: boolean }> {
  let held: Buffer[] = [];
  let length = 0;
  for (let chunk of content.chunks()) {
    while (length + chunk.length > PIECE_SIZE) {
      yield { bytes: Buffer.concat([...held, chunk], PIECE_SIZE), isLast: false };
      chunk = chunk.subarray(PIECE_SIZE - length);
      [held, length] = [[], 0];
    }
    held.push(chunk);
    length += chunk.length;
  }
  yield { bytes: new Uint8Array(Buffer.concat(held)), isLast: true };
}

/** The work for the entries that cannot be copied, in order. */
export function* piecesOf(entries: readonly NewEntry[], wantedLevel: number | undefined): Generator<Piece> {
  for (const entry of entries) {
    const { content } = entry;
    if (!content || copyableEntry(entry, wantedLevel)) continue;
    const level = entry.compress ? (wantedLevel ?? -1) : undefined;
    if (content.file !== undefined && content.size >= 0 && content.size <= PIECE_SIZE) {
      yield { input: content.file, size: content.size, isLast: true, level };
      continue;
    }
    let dictionary: Uint8Array | undefined;
    for (const { bytes, isLast } of evenPieces(content)) {
      yield { input: bytes, size: bytes.length, dictionary, isLast, level };
      if (!isLast) dictionary = new Uint8Array(bytes.subarray(-WINDOW_SIZE));
    }
  }
}
