/** What each value of an `eol` attribute writes. */
export const LINE_ENDINGS = { cr: "\r", lf: "\n", crlf: "\r\n", mac: "\r", unix: "\n", dos: "\r\n" } as const;
export const LINE_ENDING_NAMES = ["cr", "lf", "crlf", "mac", "unix", "dos"] as const;
