import {
  CENTRAL_HEADER,
  DEFLATED,
  END_RECORD,
  LOCAL_HEADER,
  MADE_ON_UNIX,
  MAX_16,
  MAX_32,
  ZIP64_END_RECORD,
  ZIP64_FIELD,
  ZIP64_LOCATOR,
  type ExtraField,
} from "./format";
import type { ZipOutput } from "./output";

const ZIP64_VERSION = 45;
const DOS_READ_ONLY = 1;
const DOS_FOLDER = 0x10;

/** What the two headers of an entry hold. */
export interface Header {
  readonly name: Buffer;
  readonly isDirectory: boolean;
  readonly flags: number;
  readonly method: number;
  readonly dosTime: number;
  readonly mode: number;
  readonly extra: readonly ExtraField[];
  readonly offset: number;
  /** Whether the local header has room for sizes of 4 GB and more. */
  readonly isWide: boolean;
  crc: number;
  size: number;
  compressedSize: number;
}

function zip64Field(...values: number[]): ExtraField {
  const data = Buffer.alloc(values.length * 8);
  values.forEach((value, index) => data.writeBigUInt64LE(BigInt(value), index * 8));
  return { id: ZIP64_FIELD, local: data, central: data };
}

/** The fields as one header has them. */
function extraBlock({ name, extra }: Header, side: "local" | "central", zip64: ExtraField | undefined): Buffer {
  const block = Buffer.concat(
    (zip64 ? [zip64, ...extra] : extra).flatMap(({ id, [side]: data }) => [
      Buffer.of(id & 0xff, id >> 8, data.length & 0xff, data.length >> 8),
      data,
    ]),
  );
  if (block.length <= MAX_16) return block;
  throw new Error(`the extra fields of ${name.toString()} are too long for the format.`);
}

/**
 * Lays out either header, and says where: from the version needed to the length of the extra fields, they are the same.
 * Two fields of 16 bits are written as one, since a merge spends much of its time here.
 */
function putRecord(output: ZipOutput, header: Header, isCentral: boolean, zip64: ExtraField | undefined): number {
  const { signature, size } = isCentral ? CENTRAL_HEADER : LOCAL_HEADER;
  const { name, method } = header;
  const nameLength = name.length;
  const extra =
    zip64 || header.extra.length > 0 ? extraBlock(header, isCentral ? "central" : "local", zip64) : undefined;
  const extraLength = extra ? extra.length : 0;
  const start = output.reserve(size + nameLength + extraLength);
  const { buffer, view } = output;
  const at = start + (isCentral ? 6 : 4);
  const version = zip64 || header.isWide ? ZIP64_VERSION : method === DEFLATED ? 20 : 10;
  view.setUint32(start, signature, true);
  view.setUint32(at, version | (header.flags << 16), true);
  view.setUint16(at + 4, method, true);
  view.setUint32(at + 6, header.dosTime, true);
  view.setUint32(at + 10, header.crc, true);
  view.setUint32(at + 14, zip64 ? MAX_32 : header.compressedSize, true);
  view.setUint32(at + 18, zip64 ? MAX_32 : header.size, true);
  view.setUint32(at + 22, nameLength | (extraLength << 16), true);
  buffer.set(name, start + size);
  if (extra) buffer.set(extra, start + size + nameLength);
  return start;
}

export function putLocalHeader(output: ZipOutput, header: Header): void {
  putRecord(output, header, false, header.isWide ? zip64Field(header.size, header.compressedSize) : undefined);
}

export function putCentralHeader(output: ZipOutput, header: Header, isWide: boolean): void {
  const { offset, mode } = header;
  const at = putRecord(
    output,
    header,
    true,
    isWide ? zip64Field(header.size, header.compressedSize, offset) : undefined,
  );
  const { view } = output;
  view.setUint16(at + 4, (MADE_ON_UNIX << 8) | (isWide ? ZIP64_VERSION : 20), true);
  // The length of a comment, the disk, and the internal attributes.
  view.setUint32(at + 32, 0, true);
  view.setUint16(at + 36, 0, true);
  view.setUint32(
    at + 38,
    (mode & 0o200 ? 0 : DOS_READ_ONLY) | (header.isDirectory ? DOS_FOLDER : 0) | (mode << 16),
    true,
  );
  view.setUint32(at + 42, isWide ? MAX_32 : offset, true);
}

/** What the headers of a copied entry take from the archive that it is in. */
type Facts = Pick<Header, "method" | "crc" | "size" | "compressedSize">;

/**
 * Both headers of a file that has no extra field and needs no Zip64, with the same bytes as the two functions above give.
 * Nearly every entry of a merge is one, and they take twice as long over it.
 */
export function putPlainHeaders(
  output: ZipOutput,
  directory: ZipOutput,
  name: Uint8Array,
  flags: number,
  dosTime: number,
  mode: number,
  { method, crc, size, compressedSize }: Facts,
): void {
  const { length } = name;
  const offset = output.position;
  const version = method === DEFLATED ? 20 : 10;
  const local = output.reserve(LOCAL_HEADER.size + length);
  let { view } = output;
  view.setUint32(local, LOCAL_HEADER.signature, true);
  view.setUint32(local + 4, version | (flags << 16), true);
  view.setUint32(local + 8, method | (dosTime << 16), true);
  view.setUint32(local + 12, (dosTime >>> 16) | (crc << 16), true);
  view.setUint32(local + 16, (crc >>> 16) | (compressedSize << 16), true);
  view.setUint32(local + 20, (compressedSize >>> 16) | (size << 16), true);
  view.setUint32(local + 24, (size >>> 16) | (length << 16), true);
  view.setUint16(local + 28, 0, true);
  output.buffer.set(name, local + 30);
  const central = directory.reserve(CENTRAL_HEADER.size + length);
  ({ view } = directory);
  view.setUint32(central, CENTRAL_HEADER.signature, true);
  view.setUint32(central + 4, (MADE_ON_UNIX << 8) | 20 | (version << 16), true);
  view.setUint32(central + 8, flags | (method << 16), true);
  view.setUint32(central + 12, dosTime, true);
  view.setUint32(central + 16, crc, true);
  view.setUint32(central + 20, compressedSize, true);
  view.setUint32(central + 24, size, true);
  view.setUint32(central + 28, length, true);
  view.setUint32(central + 32, 0, true);
  view.setUint32(central + 36, mode & 0o200 ? 0 : DOS_READ_ONLY << 16, true);
  view.setUint32(central + 40, (mode & MAX_16) | (offset << 16), true);
  view.setUint16(central + 44, offset >>> 16, true);
  directory.buffer.set(name, central + 46);
}

export interface DirectoryBounds {
  readonly count: number;
  readonly start: number;
  readonly length: number;
}

/** The Zip64 end record and its locator, which stand right after the central directory. */
export function zip64End({ count, start, length }: DirectoryBounds): Buffer {
  const locator = ZIP64_END_RECORD.size;
  const bytes = Buffer.alloc(locator + ZIP64_LOCATOR.size);
  bytes.writeUInt32LE(ZIP64_END_RECORD.signature, 0);
  bytes.writeBigUInt64LE(BigInt(ZIP64_END_RECORD.size - 12), 4);
  bytes.writeUInt16LE(ZIP64_VERSION, 12);
  bytes.writeUInt16LE(ZIP64_VERSION, 14);
  zip64Field(count, count, length, start).local.copy(bytes, 24);
  bytes.writeUInt32LE(ZIP64_LOCATOR.signature, locator);
  bytes.writeBigUInt64LE(BigInt(start + length), locator + 8);
  bytes.writeUInt32LE(1, locator + 16);
  return bytes;
}

export function endRecord({ count, start, length }: DirectoryBounds, comment: Buffer): Buffer {
  const bytes = Buffer.alloc(END_RECORD.size);
  bytes.writeUInt32LE(END_RECORD.signature, 0);
  bytes.writeUInt16LE(Math.min(count, MAX_16), 8);
  bytes.writeUInt16LE(Math.min(count, MAX_16), 10);
  bytes.writeUInt32LE(Math.min(length, MAX_32), 12);
  bytes.writeUInt32LE(Math.min(start, MAX_32), 16);
  bytes.writeUInt16LE(comment.length, 20);
  return Buffer.concat([bytes, comment]);
}
