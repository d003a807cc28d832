/** Writes each UTF-16 unit outside ASCII as `\uXXXX`. */
export function escapeUnicode(text: string): string {
  return text.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Reads `\uXXXX`, unless its backslash is itself escaped. */
export function unescapeUnicode(text: string): string {
  return text.replace(/\\\\|\\u([\da-fA-F]{4})/g, (pair, digits?: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : pair,
  );
}
