import type { Charset } from "../../src/java/charset";
import type { Context } from "../../src/run/context";

/** Ant silently turns bytes that do not fit the encoding into U+FFFD. `text` is what `bytes` decoded to. */
export function warnIfLossy(bytes: Buffer, text: string, charset: Charset, source: string, context: Context): void {
  if (text.includes("\ufffd") && !charset.encode(text).equals(bytes)) {
    context.warn(
      "wrong-encoding",
      `${source} is not valid ${charset.name}, so some of its characters are lost. Set encoding to the one that it is in.`,
    );
  }
}

export function decodeText(bytes: Buffer, charset: Charset, source: string, context: Context): string {
  const text = charset.decode(bytes);
  warnIfLossy(bytes, text, charset, source, context);
  return text;
}
