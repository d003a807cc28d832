/** The lines of a text with their endings. As in Ant's filter readers, only a line feed ends a line. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** What each value of an `eol` attribute writes. */
export const LINE_ENDINGS = { cr: "\r", lf: "\n", crlf: "\r\n", mac: "\r", unix: "\n", dos: "\r\n" } as const;
export const LINE_ENDING_NAMES = ["cr", "lf", "crlf", "mac", "unix", "dos"] as const;
