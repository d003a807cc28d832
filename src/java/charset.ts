import { BuildError } from "../base/error";
import { library } from "../base/library";

/** A character set that behaves as Java's: `?` for what cannot be encoded, U+FFFD for what cannot be decoded. */
export interface Charset {
  readonly name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const LONE_SURROGATE = /\p{Surrogate}/gu;

export const UTF_8: Charset = {
  name: "UTF-8",
  decode: (bytes) => bytes.toString("utf8"),
  encode: (text) => Buffer.from(text.replace(LONE_SURROGATE, "?"), "utf8"),
};

export const LATIN_1: Charset = {
  name: "ISO-8859-1",
  decode: (bytes) => bytes.toString("latin1"),
  encode: (text) => Buffer.from(text.replace(/[^\0-\xff]/gu, "?"), "latin1"),
};

const US_ASCII: Charset = {
  name: "US-ASCII",
  decode: (bytes) => bytes.toString("latin1").replace(/[\x80-\xff]/g, "\ufffd"),
  encode: (text) => Buffer.from(text.replace(/[^\0-\x7f]/gu, "?"), "latin1"),
};

const UTF_16LE: Charset = {
  name: "UTF-16LE",
  decode: (bytes) => bytes.toString("utf16le") + (bytes.length % 2 ? "\ufffd" : ""),
  encode: (text) => Buffer.from(text, "utf16le"),
};

const UTF_16BE: Charset = {
  name: "UTF-16BE",
  decode(bytes) {
    const swapped = Buffer.from(bytes);
    swapped.subarray(0, bytes.length & ~1).swap16();
    return UTF_16LE.decode(swapped);
  },
  encode: (text) => UTF_16LE.encode(text).swap16(),
};

/** UTF-16 that reads either byte order mark, and writes the one of `order`. */
function marked(name: string, order: Charset): Charset {
  return {
    name,
    decode(bytes) {
      const mark = bytes.length < 2 ? 0 : bytes.readUInt16BE(0);
      if (mark === 0xfffe) return UTF_16LE.decode(bytes.subarray(2));
      return mark === 0xfeff ? UTF_16BE.decode(bytes.subarray(2)) : order.decode(bytes);
    },
    encode: (text) => order.encode(text === "" ? "" : `\ufeff${text}`),
  };
}

const BUILT_IN: readonly (readonly [RegExp, Charset])[] = [
  [/^utf8$/, UTF_8],
  [/^((iso)?88591|latin1|l1|(cp|ibm)819)$/, LATIN_1],
  [/^((us)?ascii|iso646us|646)$/, US_ASCII],
  [/^(utf16|unicode|unicodebig)$/, marked("UTF-16", UTF_16BE)],
  [/^(unicodelittle|xutf16lebom)$/, marked("x-UTF-16LE-BOM", UTF_16LE)],
  [/^(utf16be|unicodebigunmarked)$/, UTF_16BE],
  [/^(utf16le|unicodelittleunmarked)$/, UTF_16LE],
];

/** The character set that Java knows by this name, if tsant has it. */
export function findCharset(name: string): Charset | undefined {
  const key = name.toLowerCase().replace(/[-_]/g, "");
  const builtIn = BUILT_IN.find(([names]) => names.test(key));
  if (builtIn) return builtIn[1];
  const iconv = library<typeof import("iconv-lite")>("iconv-lite");
  const known = key.replace(/^x(?=mac|ibm|windows)/, "").replace(/^ms(?=\d)/, "cp");
  if (/^(base64|hex|binary)$/.test(known) || !iconv.encodingExists(known)) return undefined;
  return {
    name,
    decode: (bytes) => iconv.decode(bytes, known, { stripBOM: false }),
    encode: (text) => iconv.encode(text, known),
  };
}

export function charsetNamed(name: string): Charset {
  const charset = findCharset(name);
  if (!charset) throw new BuildError(`Unsupported encoding "${name}"`);
  return charset;
}
