import type { Charset } from "../../src/java/charset";
import type { Context } from "../../src/run/context";

/** Decodes as Ant does, which silently turns bytes that do not fit the encoding into U+FFFD. */
export function decodeText(bytes: Buffer, charset: Charset, source: string, context: Context): string {
  const text = charset.decode(bytes);
  if (text.includes("\ufffd") && !charset.encode(text).equals(bytes)) {
    context.warn(
      "wrong-encoding",
      `${source} is not valid ${charset.name}, so some of its characters are lost. Set encoding to the one that it is in.`,
    );
  }
  return text;
}
