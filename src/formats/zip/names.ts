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

/** The parts of an entry's headers that depend on its name. `extra` are the fields that it has already. */
export function nameHeader(
  name: string,
  extra: readonly ExtraField[],
  { charset, useUtf8Flag, fallBackToUtf8, unicodeFields }: NameEncoding,
): { name: Buffer; flags: number; extra: readonly ExtraField[] } {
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

/** Most names are ASCII and need no extra field. Those are encoded many at a time. */
export class PlainNames {
  readonly flags: number;
  private readonly isFit: boolean;
  /** The names from `first` on, end to end, if they are all ASCII. */
  private block: ArrayBufferLike | undefined = undefined;
  private first = -BLOCK_SIZE;
  private readonly starts: number[] = [];

  constructor(
    private readonly steps: readonly { readonly entry: { readonly name: string } }[],
    { charset, useUtf8Flag, unicodeFields }: NameEncoding,
  ) {
    this.isFit = charset === UTF_8 && unicodeFields !== "always";
    this.flags = useUtf8Flag ? UTF8_FLAG : 0;
  }

  /** Undefined where `nameHeader` must be asked. `index` only grows from call to call. */
  at(index: number): Uint8Array | undefined {
    if (index >= this.first + BLOCK_SIZE) this.encodeFrom(index);
    const { block, starts, first } = this;
    const start = starts[index - first] ?? 0;
    return block && new Uint8Array(block, start, (starts[index - first + 1] ?? 0) - start);
  }

  private encodeFrom(first: number): void {
    const { starts } = this;
    const steps = this.isFit ? this.steps.slice(first, first + BLOCK_SIZE) : [];
    let end = (starts[0] = 0);
    const names = steps.map(({ entry: { name } }, at) => ((starts[at + 1] = end += name.length), name));
    const bytes = new TextEncoder().encode(names.join(""));
    this.first = first;
    this.block = this.isFit && end === bytes.length ? bytes.buffer : undefined;
  }
}
