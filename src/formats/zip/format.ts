// The numbers and small records of the ZIP format, from PKWARE's APPNOTE.TXT.

export const LOCAL_HEADER = { signature: 0x04034b50, size: 30 };
export const CENTRAL_HEADER = { signature: 0x02014b50, size: 46 };
export const END_RECORD = { signature: 0x06054b50, size: 22 };
export const ZIP64_END_RECORD = { signature: 0x06064b50, size: 56 };
export const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20 };

export const STORED = 0;
export const DEFLATED = 8;

export const ENCRYPTED_FLAG = 1;
/** The checksum and sizes follow the content. */
export const DESCRIPTOR_FLAG = 8;
export const UTF8_FLAG = 0x800;
export const MADE_ON_UNIX = 3;

/** A field with all bits set stands for a value in a Zip64 record. */
export const MAX_16 = 0xffff;
export const MAX_32 = 0xffffffff;

export const ZIP64_FIELD = 0x0001;
export const UNICODE_PATH_FIELD = 0x7075;
/** Marks the first entry of a jar. */
export const JAR_MARKER_FIELD = 0xcafe;

export const FILE_TYPE = 0o100000;
export const FOLDER_TYPE = 0o40000;

export function isLinkMode(mode: number): boolean {
  return (mode & 0o170000) === 0o120000;
}

/** An extra field, which may hold other data beside the content than in the central directory. */
export interface ExtraField {
  readonly id: number;
  readonly local: Buffer;
  readonly central: Buffer;
}

/** The data of each field by its id. A field that overruns the block, as padding does, ends the list. */
export function parseExtraFields(block: Buffer): Map<number, Buffer> {
  const fields = new Map<number, Buffer>();
  for (let at = 0; at + 4 <= block.length;) {
    const end = at + 4 + block.readUInt16LE(at + 2);
    if (end > block.length) break;
    fields.set(block.readUInt16LE(at), block.subarray(at + 4, end));
    at = end;
  }
  return fields;
}

export function readUInt64(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}

/** What Ant writes for any time before 1980: day 0 of month 0, at 04:08. */
const DOS_EPOCH = 0x00002100;
const DOS_LAST_MOMENT = 0xff9fbf7d;

/** Local time in steps of two seconds, rounded down and kept within 1980 to 2107. */
export function toDosTime(time: number): number {
  const date = new Date(time);
  const year = date.getFullYear() - 1980;
  if (!(year >= 0 && year < 128)) return time < 1e12 ? DOS_EPOCH : DOS_LAST_MOMENT;
  const day = (year << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return ((day << 16) | (date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1)) >>> 0;
}

export function fromDosTime(dos: number): number {
  const [year, month, day] = [(dos >>> 25) + 1980, ((dos >>> 21) & 15) - 1, (dos >>> 16) & 31];
  return new Date(year, month, day, (dos >>> 11) & 31, (dos >>> 5) & 63, (dos & 31) * 2).getTime();
}

/** The time in UTC, rounded down and kept within the dates that the format has. */
export function toUtcDosTime(time: number): number {
  const date = new Date(Math.min(Math.max(time, Date.UTC(1980, 0)), Date.UTC(2108, 0) - 1));
  const day = ((date.getUTCFullYear() - 1980) << 9) | ((date.getUTCMonth() + 1) << 5) | date.getUTCDate();
  return ((day << 16) | (date.getUTCHours() << 11) | (date.getUTCMinutes() << 5) | (date.getUTCSeconds() >> 1)) >>> 0;
}
