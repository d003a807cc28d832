import { isUtf8 } from "node:buffer";
import { BuildError } from "../../base/error";
import { charsetNamed, UTF_8, type Charset } from "../../javalike/charset";
import { expectEntries } from "../../world/tuning";
import { crc32 } from "../compress/crc32";
import {
  CENTRAL_HEADER,
  DESCRIPTOR_FLAG,
  END_RECORD,
  LOCAL_HEADER,
  MADE_ON_UNIX,
  MAX_16,
  MAX_32,
  parseExtraFields,
  readUInt64,
  UNICODE_PATH_FIELD,
  UTF8_FLAG,
  ZIP64_END_RECORD,
  ZIP64_FIELD,
  ZIP64_LOCATOR,
} from "./format";
import type { ZipSource } from "./source";

/** What the central directory says about one entry. */
export interface ZipEntry {
  /** Its place in the central directory. */
  readonly index: number;
  /** A folder's name ends in a slash. */
  readonly name: string;
  /** False if the stored name is not valid UTF-8, which makes Java refuse the whole archive. */
  readonly isNameUtf8: boolean;
  /** Of the stored name, in bytes. */
  readonly nameLength: number;
  readonly isDirectory: boolean;
  readonly method: number;
  readonly flags: number;
  readonly crc: number;
  readonly size: number;
  readonly compressedSize: number;
  /** In no stated zone. `ZipReader.timeOf` gives milliseconds. */
  readonly dosTime: number;
  /** Unix type and permission bits, or 0 if the entry has none. */
  readonly mode: number;
  readonly extra: Buffer;
  /** Where the local header is in the file. */
  readonly offset: number;
  /** False where the distance to the next entry shows that neither header has an extra field, as it mostly does. */
  mayHaveFields: boolean;
}

export interface NameOptions {
  /** For names that are not flagged as UTF-8. The default is UTF-8. */
  readonly charset?: Charset | undefined;
  /** Takes a name from its Unicode extra field, where there is one. The default is true. */
  readonly unicodeFields?: boolean | undefined;
  /** Reads a name that should be UTF-8, and is not, in the format's own code page 437. The default is true. */
  readonly fallBackToCp437?: boolean | undefined;
}

/** The archive cannot be read. `reason` names the entry, if one is at fault. */
export class ZipError extends BuildError {
  constructor(
    readonly archive: string,
    readonly reason: string,
    readonly damage: "not-a-zip" | "bad-directory" | "bad-entry",
  ) {
    super(`Cannot read ${archive}: ${reason}`);
  }
}

const NO_BYTES = Buffer.alloc(0);
/** Of the usual record after an entry's content: a signature, the checksum and two sizes. */
const DESCRIPTOR_SIZE = 16;
const SHORT_COMMENT = 1 << 13;
const END_SIGNATURE = Buffer.from("PK\x05\x06", "latin1");

interface Bounds {
  readonly start: number;
  readonly length: number;
  /** The length of what stands in front of the archive, such as a launcher script, if offsets leave it out. */
  readonly shift: number;
  readonly count: number;
}

function hasSignature(source: ZipSource, position: number, signature: number): boolean {
  const bytes = position < 0 ? NO_BYTES : source.read(position, 4);
  return bytes.length === 4 && bytes.readUInt32LE(0) === signature;
}

/** Where the directory is, going by the end record at `end`; undefined if it is not there. */
function boundsAt(source: ZipSource, end: number): Bounds | undefined {
  let record = source.read(end, END_RECORD.size);
  let [count, length, offset] = [record.readUInt16LE(10), record.readUInt32LE(12), record.readUInt32LE(16)];
  if (hasSignature(source, end - ZIP64_LOCATOR.size, ZIP64_LOCATOR.signature)) {
    const stated = readUInt64(source.read(end - ZIP64_LOCATOR.size, ZIP64_LOCATOR.size), 8);
    const places = [end - ZIP64_LOCATOR.size - ZIP64_END_RECORD.size, stated];
    const found = places.find(
      (place) => place + ZIP64_END_RECORD.size <= end && hasSignature(source, place, ZIP64_END_RECORD.signature),
    );
    if (found !== undefined) {
      record = source.read((end = found), ZIP64_END_RECORD.size);
      [count, length, offset] = [readUInt64(record, 32), readUInt64(record, 40), readUInt64(record, 48)];
    }
  }
  if (length === 0 && count === 0) return { start: end, length, shift: 0, count };
  // Ant goes by the offset alone, whatever length is stated.
  if (offset < end && hasSignature(source, offset, CENTRAL_HEADER.signature)) {
    return { start: offset, length: end - offset, shift: 0, count };
  }
  const start = end - length;
  const isShifted = start > offset && hasSignature(source, start, CENTRAL_HEADER.signature);
  return isShifted ? { start, length, shift: start - offset, count } : undefined;
}

/** Most archives have no comment, so a short tail is tried first. */
function findBounds(source: ZipSource, commentRoom: number = SHORT_COMMENT): Bounds & { readonly comment: Buffer } {
  const tailStart = Math.max(0, source.size - END_RECORD.size - commentRoom);
  const tail = source.read(tailStart, source.size - tailStart);
  let sawEnd = false;
  // The archive's comment may itself hold the signature.
  for (let at = tail.length - END_RECORD.size; at >= 0 && (at = tail.lastIndexOf(END_SIGNATURE, at)) >= 0; at--) {
    const bounds = boundsAt(source, tailStart + at);
    if (bounds)
      return { ...bounds, comment: tail.subarray(at + END_RECORD.size).subarray(0, tail.readUInt16LE(at + 20)) };
    sawEnd = true;
  }
  if (commentRoom < MAX_16 && tailStart > 0) return findBounds(source, MAX_16);
  if (sawEnd) throw new ZipError(source.name, "its central directory is damaged", "bad-directory");
  const isCut = hasSignature(source, 0, LOCAL_HEADER.signature);
  throw new ZipError(source.name, isCut ? "the archive is cut short" : "it is not a ZIP archive", "not-a-zip");
}

export function readComment(source: ZipSource): string {
  return findBounds(source).comment.toString();
}

/** A Unicode field counts only while its checksum shows that the plain name has not been changed since. */
function unicodeName(field: Buffer | undefined, plain: Buffer): string | undefined {
  return field && field.length > 5 && field.readUInt32LE(1) === crc32(plain) ? field.toString("utf8", 5) : undefined;
}

/** The central directory. A `DataView` reads numbers several times faster than a `Buffer` until V8 has warmed up. */
interface Directory {
  readonly bytes: Buffer;
  readonly view: DataView;
  readonly shift: number;
  /** Whether names that are not flagged are taken for UTF-8 too. */
  readonly readsUtf8: boolean;
}

function unflaggedName(plain: Buffer, field: Buffer | undefined, isValid: boolean, options: NameOptions): string {
  const charset = options.charset ?? UTF_8;
  const fallsBack = charset === UTF_8 && !isValid && (options.fallBackToCp437 ?? true);
  const stated = (options.unicodeFields ?? true) ? unicodeName(field, plain) : undefined;
  return stated ?? (fallsBack ? charsetNamed("Cp437") : charset).decode(plain);
}

/** The Zip64 field holds those of these three values that have all bits set, in this order. */
function widened(entry: ZipEntry, zip64: Buffer, shift: number): ZipEntry {
  let used = 0;
  const wide = (value: number): number =>
    value === MAX_32 && zip64.length >= used + 8 ? readUInt64(zip64, (used += 8) - 8) : value;
  const [size, compressedSize, offset] = [wide(entry.size), wide(entry.compressedSize), wide(entry.offset - shift)];
  return { ...entry, size, compressedSize, offset: offset + shift };
}

function parseEntry(
  { bytes, view, shift, readsUtf8 }: Directory,
  at: number,
  index: number,
  options: NameOptions,
): ZipEntry {
  const nameStart = at + CENTRAL_HEADER.size;
  const lengths = view.getUint32(at + 28, true);
  const nameEnd = nameStart + (lengths & MAX_16);
  const extraLength = lengths >>> 16;
  const extra = extraLength === 0 ? NO_BYTES : bytes.subarray(nameEnd, nameEnd + extraLength);
  const fields = extraLength === 0 ? undefined : parseExtraFields(extra);
  const flagsAndMethod = view.getUint32(at + 8, true);
  const flags = flagsAndMethod & MAX_16;
  const platform = view.getUint8(at + 5);
  let name = bytes.toString(undefined, nameStart, nameEnd);
  let isNameUtf8 = true;
  if (!(flags & UTF8_FLAG) && (fields || !readsUtf8 || name.includes("\ufffd"))) {
    const plain = bytes.subarray(nameStart, nameEnd);
    isNameUtf8 = isUtf8(plain);
    name = unflaggedName(plain, fields?.get(UNICODE_PATH_FIELD), isNameUtf8, options);
  }
  // Some Windows tools separate folders with backslashes.
  if (platform === 0 && !name.includes("/")) name = name.replaceAll("\\", "/");
  const entry = {
    index,
    name,
    isNameUtf8,
    nameLength: nameEnd - nameStart,
    isDirectory: name[name.length - 1] === "/",
    method: flagsAndMethod >>> 16,
    flags,
    crc: view.getUint32(at + 16, true),
    size: view.getUint32(at + 24, true),
    compressedSize: view.getUint32(at + 20, true),
    offset: view.getUint32(at + 42, true) + shift,
    dosTime: view.getUint32(at + 12, true),
    mode: platform === MADE_ON_UNIX ? view.getUint16(at + 40, true) : 0,
    extra,
    mayHaveFields: true,
  };
  const zip64 = fields?.get(ZIP64_FIELD);
  return zip64 ? widened(entry, zip64, shift) : entry;
}

/** Where the record at `at` ends, or undefined if no whole one stands there. */
function recordEnd(view: DataView, at: number, length: number): number | undefined {
  const fixedEnd = at + CENTRAL_HEADER.size;
  if (fixedEnd > length || view.getUint32(at, true) !== CENTRAL_HEADER.signature) return undefined;
  const end = fixedEnd + view.getUint16(at + 28, true) + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  return end > length ? undefined : end;
}

/** The entries in the order of the central directory. */
export function readDirectory(source: ZipSource, options: NameOptions): ZipEntry[] {
  const { start, length, shift, count } = findBounds(source);
  expectEntries(count);
  const bytes = source.read(start, length);
  const { size } = source;
  const entries: ZipEntry[] = [];
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const directory = { bytes, view, shift, readsUtf8: (options.charset ?? UTF_8) === UTF_8 };
  let [at, packedSize, bareEnd] = [0, 0, -1];
  let last: ZipEntry | undefined;
  for (let end; (end = recordEnd(view, at, bytes.length)) !== undefined; at = end) {
    const entry = parseEntry(directory, at, entries.length, options);
    const { offset, compressedSize } = entry;
    entries.push(entry);
    // One that is cut short fails when read.
    if (offset + compressedSize <= size) packedSize += compressedSize;
    if (last && offset === bareEnd) last.mayHaveFields = false;
    const after = entry.flags & DESCRIPTOR_FLAG ? DESCRIPTOR_SIZE : 0;
    bareEnd = entry.extra === NO_BYTES ? offset + LOCAL_HEADER.size + entry.nameLength + compressedSize + after : NaN;
    last = entry;
  }
  if (last && start === bareEnd) last.mayHaveFields = false;
  // Writers without Zip64 let the count wrap around or stop at its maximum, so only too few entries are a fault,
  // and only if something else follows them.
  if (at < length && entries.length < count && (count !== MAX_16 || entries.length === 0)) {
    throw new ZipError(source.name, "its central directory is damaged", "bad-directory");
  }
  // Entries that share their bytes let a small archive unpack to any size.
  if (packedSize > size) throw new ZipError(source.name, "its entries overlap", "bad-directory");
  return entries;
}
