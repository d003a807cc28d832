/** The length of a command line from which Ant puts the arguments into a file. */
export const LONG_COMMAND_LINE = 4096;

/** The text of a file that the JDK's programs read their arguments from when given `@file`. */
export function argumentFileText(words: readonly string[]): string {
  const escapes: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r" };
  const quote = (word: string): string => `"${word.replace(/["\\\n\r]/g, (found) => escapes[found] ?? `\\${found}`)}"`;
  return words.map((word) => `${/^$|[\s"'#]/.test(word) ? quote(word) : word}\n`).join("");
}
