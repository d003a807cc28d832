import { hexOfUnit } from "../../base/text";
import { UTF_8, type Charset } from "../../javalike/charset";
import { crc32 } from "../compress/crc32";
import { UNICODE_PATH_FIELD, UTF8_FLAG, type ExtraField } from "./format";

function canEncode(text: string, charset: Charset): boolean {
  return charset === UTF_8 || charset.decode(charset.encode(text)) === text;
}

/** Writes what the character set lacks as `%U00E9`, one UTF-16 unit at a time. */
export function encodeName(text: string, charset: Charset): Buffer {
  if (charset === UTF_8) return Buffer.from(text);
  const escape = (unit: string): string => `%U${hexOfUnit(unit).toUpperCase()}`;
  return charset.encode(
    text.replace(/[^\0-\x7f]/gu, (letter) => (canEncode(letter, charset) ? letter : letter.replace(/./gs, escape))),
  );
}

/** How names are written. */
export interface NameEncoding {
  readonly charset: Charset;
  /** Flags names in UTF-8 as such. */
  readonly useUtf8Flag: boolean;
  /** Writes a name that `charset` cannot hold in UTF-8, flagged. */
  readonly fallBackToUtf8: boolean;
  /** When a name is repeated in UTF-8 in an extra field. */
  readonly unicodeFields: "never" | "always" | "not-encodeable";
}

/** The parts of an entry's headers that depend on its name. */
export interface NameHeader {
  readonly name: Uint8Array;
  readonly flags: number;
  readonly extra: readonly ExtraField[];
}

function nameHeader(
  name: string,
  extra: readonly ExtraField[],
  { charset, useUtf8Flag, fallBackToUtf8, unicodeFields }: NameEncoding,
): NameHeader {
  const fits = canEncode(name, charset);
  const fallsBack = !fits && fallBackToUtf8;
  const bytes = encodeName(name, fallsBack ? UTF_8 : charset);
  const flags = fallsBack || (useUtf8Flag && charset === UTF_8) ? UTF8_FLAG : 0;
  if (unicodeFields === "never" || (unicodeFields === "not-encodeable" && fits)) return { name: bytes, flags, extra };
  const data = Buffer.concat([Buffer.of(1, 0, 0, 0, 0), Buffer.from(name)]);
  data.writeUInt32LE(crc32(bytes), 1);
  const others = extra.filter(({ id }) => id !== UNICODE_PATH_FIELD);
  return { name: bytes, flags, extra: [...others, { id: UNICODE_PATH_FIELD, local: data, central: data }] };
}

const BLOCK_SIZE = 256;

/** Encodes the names of entries, which must be asked for in order. Most are ASCII, and many of those go in one step. */
export class NameEncoder {
  private readonly takesBlocks: boolean;
  private readonly flags: number;
  /** The names of the present block end to end, if they are ASCII. */
  private block: ArrayBufferLike | undefined = undefined;
  private at = 0;

  constructor(
    private readonly entries: readonly { readonly name: string }[],
    private readonly encoding: NameEncoding,
  ) {
    this.takesBlocks = encoding.charset === UTF_8 && encoding.unicodeFields !== "always";
    this.flags = encoding.useUtf8Flag ? UTF8_FLAG : 0;
  }

  /** `extra` are the fields that the entry has already. */
  headerOf(index: number, name: string, extra: readonly ExtraField[]): NameHeader {
    if (index % BLOCK_SIZE === 0 && this.takesBlocks) this.encodeBlock(index);
    if (!this.block) return nameHeader(name, extra, this.encoding);
    const bytes = new Uint8Array(this.block, this.at, name.length);
    this.at += name.length;
    return { name: bytes, flags: this.flags, extra };
  }

  private encodeBlock(start: number): void {
    const text = this.entries
      .slice(start, start + BLOCK_SIZE)
      .map(({ name }) => name)
      .join("");
    const bytes = Buffer.from(text);
    this.block = bytes.length === text.length ? bytes.buffer : undefined;
    this.at = bytes.byteOffset;
  }
}
