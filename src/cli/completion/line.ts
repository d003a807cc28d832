const WORD = /(?:[^\s"'\\]|\\.?|"(?:[^"\\]|\\.?)*"?|'[^']*'?)+/gs;
const QUOTED = /\\(.?)|"((?:[^"\\]|\\.?)*)"?|'([^']*)'?/gs;

/** A command line that is being typed, without its first word. */
export interface Line {
  /** The words before the one at the cursor. */
  readonly before: readonly string[];
  /** The word at the cursor, as far as the cursor. */
  readonly current: string;
  readonly after: readonly string[];
}

/** The words of a shell's line. A quote may still be open. Of the expansions, only `~` and `$NAME` are made. */
function wordsOf(text: string, variable: (name: string) => string): string[] {
  const unquote = (_: string, escaped?: string, double?: string, single?: string): string =>
    escaped ?? single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? "";
  return (text.match(WORD) ?? []).map((word) => {
    const [start = "", name = "HOME"] = /^(?:~|\$(\w+))(?=\/)/.exec(word) ?? [];
    return (start && variable(name)) + word.slice(start.length).replace(QUOTED, unquote);
  });
}

export function readLine(beforeCursor: string, afterCursor: string, variable: (name: string) => string): Line {
  // A mark at the cursor makes a word there even after a space.
  const typed = wordsOf(`${beforeCursor}\0`, variable);
  const whole = wordsOf(`${beforeCursor}\0${afterCursor}`, variable);
  return { before: typed.slice(1, -1), current: typed.at(-1)?.slice(0, -1) ?? "", after: whole.slice(typed.length) };
}
