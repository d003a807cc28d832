import { hexOfUnit } from "../../src/base/text";

/** Writes each UTF-16 unit outside ASCII as `\uXXXX`. */
export function escapeUnicode(text: string): string {
  return text.replace(/[^\0-\x7f]/g, (unit) => `\\u${hexOfUnit(unit)}`);
}

/** Reads `\uXXXX`, unless its backslash is itself escaped. */
export function unescapeUnicode(text: string): string {
  return text.replace(/\\\\|\\u([\da-fA-F]{4})/g, (pair, digits?: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : pair,
  );
}
