import { describeError, errorCode } from "../../base/error";
import { library } from "../../base/library";
import type { Files } from "../../world/files";
import { crc32 } from "../compress/crc32";
import type { DeflateStream } from "../compress/inflate-many";
import { MAX_HELD_SIZE } from "../size-limit";
import { readDirectory, ZipError, type NameOptions, type ZipEntry } from "./directory";
import {
  DEFLATED,
  DESCRIPTOR_FLAG,
  ENCRYPTED_FLAG,
  fromDosTime,
  LOCAL_HEADER,
  MAX_16,
  MAX_32,
  parseExtraFields,
  STORED,
  UTF8_FLAG,
  type ExtraField,
} from "./format";
import { fileSource, type ZipSource } from "./source";
import { extendedTime } from "./times";
import { inflateWhole } from "../compress/zlib";

export { ZipError, type NameOptions, type ZipEntry };

const PIECE_SIZE = 1 << 20;
/** Deflate shrinks data a thousandfold at most, so a piece of this size inflates to no more than 16 MB. */
const COMPRESSED_PIECE_SIZE = 1 << 14;
/** Larger entries are inflated piece by piece. */
const WHOLE_SIZE = 16 << 20;
const NO_FIELDS: readonly ExtraField[] = [];

/** The parts of a view are kept apart, as to ask it for them takes as long as to copy a small entry. */
interface Held {
  readonly view: DataView;
  readonly memory: ArrayBufferLike;
  readonly start: number;
  readonly length: number;
}

function byName(entries: readonly ZipEntry[]): Map<string, ZipEntry> {
  const map = new Map<string, ZipEntry>();
  entries.forEach((entry) => map.set(entry.name, entry));
  return map;
}

/** Reads a ZIP archive by its central directory. Content is checked against the stated size and checksum. */
export class ZipReader {
  /** In the order of the central directory. Several may have one name. */
  readonly entries: readonly ZipEntry[];
  private firstByName: Map<string, ZipEntry> | undefined;
  private lastByName: Map<string, ZipEntry> | undefined;
  /** All its bytes, in memory that is only lent, so that no part of it may be handed out. */
  private whole: Held | undefined = undefined;
  private converted = { dosTime: -1, time: 0 };

  constructor(
    private readonly source: ZipSource,
    options: NameOptions = {},
  ) {
    this.entries = readDirectory(source, options);
  }

  /** There is nothing to close afterwards. */
  static open(files: Files, path: string, options: NameOptions = {}): ZipReader {
    return new ZipReader(fileSource(files, path), options);
  }

  get name(): string {
    return this.source.name;
  }

  get size(): number {
    return this.source.size;
  }

  /** The first entry with this name. */
  find(name: string): ZipEntry | undefined {
    return (this.firstByName ??= byName([...this.entries].reverse())).get(name);
  }

  /** The last entry with this name. */
  findLast(name: string): ZipEntry | undefined {
    return (this.lastByName ??= byName(this.entries)).get(name);
  }

  read(entry: ZipEntry): Buffer {
    if (entry.size > MAX_HELD_SIZE)
      throw this.fault(entry, `is larger than ${MAX_HELD_SIZE >> 20} MiB, the limit for content that is read whole`);
    return Buffer.concat([...this.chunks(entry)]);
  }

  /** The content in pieces of bounded size. A wrong checksum is thrown after the last piece. */
  *chunks(entry: ZipEntry): Iterable<Buffer> {
    let [crc, size] = [0, 0];
    for (const chunk of entry.method === STORED ? this.rawChunks(entry) : this.inflated(entry)) {
      if ((size += chunk.length) > entry.size) throw this.fault(entry, "is larger than its stated size");
      crc = crc32(chunk, crc);
      yield chunk;
    }
    if (size < entry.size) throw this.fault(entry, "is smaller than its stated size");
    if (crc !== entry.crc) throw this.fault(entry, "has a wrong checksum");
  }

  /** The content as the archive holds it, neither inflated nor checked. */
  rawChunks(entry: ZipEntry, pieceSize: number = PIECE_SIZE): Iterable<Buffer> {
    const { compressedSize } = entry;
    const dataStart = this.readableStart(entry);
    if (compressedSize > pieceSize) return this.pieces(entry, dataStart, pieceSize);
    return compressedSize === 0 ? [] : [this.bytes(entry, dataStart, compressedSize)];
  }

  /** Writes the same to an output, which must not keep the bytes. */
  copyRaw(entry: ZipEntry, output: { write(bytes: Uint8Array): void }): void {
    const { whole } = this;
    if (whole)
      output.write(new Uint8Array(whole.memory, whole.start + this.readableStart(entry), entry.compressedSize));
    else for (const chunk of this.rawChunks(entry)) output.write(chunk);
  }

  private readableStart(entry: ZipEntry): number {
    const { flags, method } = entry;
    if (flags & ENCRYPTED_FLAG) throw this.fault(entry, "is encrypted");
    if (method !== STORED && method !== DEFLATED) {
      throw this.fault(entry, `uses compression method ${method}; only stored and deflated entries can be read`);
    }
    const dataStart = this.dataStart(entry);
    if (dataStart + entry.compressedSize > (this.whole?.length ?? this.source.size))
      throw this.fault(entry, "is cut short");
    return dataStart;
  }

  private *pieces(entry: ZipEntry, dataStart: number, pieceSize: number): Iterable<Buffer> {
    for (let done = 0; done < entry.compressedSize; done += pieceSize) {
      yield this.bytes(entry, dataStart + done, Math.min(pieceSize, entry.compressedSize - done));
    }
  }

  /** Prepares for reading most entries, in any order, by keeping the archive in `room`. Undefined gives that back. */
  holdIn(room: Buffer | undefined): void {
    const bytes = room && this.source.readInto?.(room);
    if (!bytes) return (this.whole = undefined);
    const { buffer: memory, byteOffset: start, length } = bytes;
    this.whole = { view: new DataView(memory, start, length), memory, start, length };
  }

  /** A small deflated entry as the archive holds it, to be inflated elsewhere. */
  stream(entry: ZipEntry): DeflateStream {
    const [data = new Uint8Array()] = this.rawChunks(entry, Infinity);
    return { data, crc: entry.crc, size: entry.size };
  }

  /** Whether the local header says what the central directory does. A reader that streams goes by it alone. */
  hasSoundHeader(entry: ZipEntry): boolean {
    const { flags, nameLength } = entry;
    const header = this.source.read(entry.offset, LOCAL_HEADER.size + nameLength);
    if (header.length < LOCAL_HEADER.size + nameLength) return false;
    const states = (at: number, value: number): boolean => [value, MAX_32].includes(header.readUInt32LE(at));
    return (
      header.readUInt32LE(0) === LOCAL_HEADER.signature &&
      header.readUInt16LE(6) === flags &&
      header.readUInt16LE(8) === entry.method &&
      header.readUInt32LE(10) === entry.dosTime &&
      header.readUInt16LE(26) === nameLength &&
      (!(flags & UTF8_FLAG) || header.toString("utf8", LOCAL_HEADER.size) === entry.name) &&
      (Boolean(flags & DESCRIPTOR_FLAG) ||
        (states(14, entry.crc) && states(18, entry.compressedSize) && states(22, entry.size)))
    );
  }

  /** The fields of both headers. One that only one header has stands for both. */
  extraFields(entry: ZipEntry): readonly ExtraField[] {
    if (!entry.mayHaveFields) return NO_FIELDS;
    const dataStart = this.dataStart(entry);
    const extraStart =
      entry.offset + LOCAL_HEADER.size + this.bytes(entry, entry.offset, LOCAL_HEADER.size).readUInt16LE(26);
    if (entry.extra.length === 0 && extraStart === dataStart) return NO_FIELDS;
    const local = parseExtraFields(Buffer.from(this.bytes(entry, extraStart, dataStart - extraStart)));
    const central = parseExtraFields(entry.extra);
    return [...new Map([...central, ...local])].map(([id, data]) => ({
      id,
      local: data,
      central: central.get(id) ?? data,
    }));
  }

  /** Milliseconds since 1970. */
  timeOf(entry: ZipEntry): number {
    const stated = entry.mayHaveFields ? this.statedTime(entry) : undefined;
    if (stated !== undefined) return stated;
    const { dosTime } = entry;
    // Converting a time is slow, and neighbours mostly share theirs.
    if (dosTime !== this.converted.dosTime) this.converted = { dosTime, time: fromDosTime(dosTime) };
    return this.converted.time;
  }

  private statedTime(entry: ZipEntry): number | undefined {
    try {
      const fields = this.extraFields(entry);
      return extendedTime(fields, "local") ?? extendedTime(fields, "central");
    } catch (error) {
      // A damaged header is reported when the content is read.
      if (error instanceof ZipError) return undefined;
      throw error;
    }
  }

  private *inflated(entry: ZipEntry): Iterable<Buffer> {
    try {
      if (Math.max(entry.size, entry.compressedSize) > WHOLE_SIZE) return yield* this.inflatedInPieces(entry);
      const [raw] = this.rawChunks(entry, WHOLE_SIZE);
      if (raw) yield inflateWhole(raw, entry.size);
    } catch (error) {
      if (error instanceof ZipError) throw error;
      const isTooLarge = errorCode(error) === "ERR_BUFFER_TOO_LARGE";
      throw this.fault(entry, isTooLarge ? "is larger than its stated size" : `is damaged (${describeError(error)})`);
    }
  }

  private *inflatedInPieces(entry: ZipEntry): Iterable<Buffer> {
    const inflater = new (library<typeof import("minizlib")>("minizlib").InflateRaw)({});
    const output: Buffer[] = [];
    let failure: unknown;
    inflater.on("data", (chunk) => output.push(chunk)).on("error", (error) => (failure ??= error));
    try {
      for (const piece of this.rawChunks(entry, COMPRESSED_PIECE_SIZE)) {
        inflater.write(piece);
        if (failure) throw failure;
        yield* output.splice(0);
      }
      // A stream can give all its content and still lack its end.
      inflater.end();
      if (failure) throw failure;
      yield* output;
    } finally {
      inflater.close();
    }
  }

  private dataStart(entry: ZipEntry): number {
    const { whole } = this;
    const { offset } = entry;
    let view = whole?.view;
    let at = offset;
    if (!view || offset + LOCAL_HEADER.size > (whole?.length ?? 0)) {
      const { buffer, byteOffset } = this.bytes(entry, offset, LOCAL_HEADER.size);
      view = new DataView(buffer);
      at = byteOffset;
    }
    if (view.getUint32(at, true) !== LOCAL_HEADER.signature) throw this.fault(entry, "has a damaged header");
    const lengths = view.getUint32(at + 26, true);
    return offset + LOCAL_HEADER.size + (lengths & MAX_16) + (lengths >>> 16);
  }

  private bytes(entry: ZipEntry, position: number, length: number): Buffer {
    const { whole } = this;
    const bytes = whole
      ? Buffer.from(Buffer.from(whole.memory, whole.start, whole.length).subarray(position, position + length))
      : this.source.read(position, length);
    if (bytes.length < length) throw this.fault(entry, "is cut short");
    return bytes;
  }

  private fault(entry: ZipEntry, what: string): ZipError {
    return new ZipError(this.name, `entry ${entry.name} ${what}`, "bad-entry");
  }
}
