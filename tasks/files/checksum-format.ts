import { BuildError } from "../../src/base/error";

export const FORMATS = { CHECKSUM: "{0}", MD5SUM: "{0} *{1}", SVF: "MD5 ({1}) = {0}" } as const;

/** The line of a checksum file: a Java `MessageFormat` with plain placeholders. */
export class ChecksumFormat {
  /** Literal text, and the numbers of the placeholders between. */
  private readonly texts: string[] = [];
  private readonly slots: number[] = [];

  constructor(pattern: string) {
    let text = "";
    for (const [piece, quoted, slot] of pattern.matchAll(/''|'((?:[^']|'')*)'?|\{(\d+)\}|[^]/g)) {
      if (piece === "{") {
        throw new BuildError(`The pattern ${pattern} has a { that starts no placeholder such as {0}.`, {
          hint: "write '{' for the brace itself",
        });
      }
      if (slot === undefined) text += (quoted ?? piece).replaceAll("''", "'");
      else {
        this.texts.push(text);
        this.slots.push(Number(slot));
        text = "";
      }
    }
    this.texts.push(text);
  }

  format(values: readonly string[]): string {
    const filled = this.slots.map((slot) => values[slot] ?? `{${slot}}`);
    return this.texts.map((text, index) => text + (filled[index] ?? "")).join("");
  }

  /** The checksum in a line. As in Java, a value ends where the next literal text first stands. */
  parse(line: string): string | undefined {
    const [first = "", ...rest] = this.texts;
    if (!line.startsWith(first)) return undefined;
    let checksum: string | undefined;
    let at = first.length;
    for (const [index, text] of rest.entries()) {
      const end = text === "" ? line.length : line.indexOf(text, at);
      if (end < 0) return undefined;
      if (this.slots[index] === 0) checksum = line.slice(at, end);
      at = end + text.length;
    }
    return checksum;
  }
}
