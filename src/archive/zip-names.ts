import { isUtf8 } from "node:buffer";
import { charsetNamed, UTF_8, type Charset } from "../java/charset";

/** A name that was expected in UTF-8 and is not, is in the format's own default: code page 437. */
export function decodeName(bytes: Buffer, charset: Charset): string {
  return (charset === UTF_8 && !isUtf8(bytes) ? charsetNamed("Cp437") : charset).decode(bytes);
}

export function canEncode(text: string, charset: Charset): boolean {
  return charset === UTF_8 || charset.decode(charset.encode(text)) === text;
}

/** Writes what the character set lacks as `%U00E9`, one UTF-16 unit at a time. */
export function encodeName(text: string, charset: Charset): Buffer {
  if (charset === UTF_8) return Buffer.from(text);
  const escape = (unit: string): string => `%U${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return charset.encode(
    text.replace(/[^\0-\x7f]/gu, (letter) => (canEncode(letter, charset) ? letter : letter.replace(/./gs, escape))),
  );
}
