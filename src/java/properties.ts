import { BuildError } from "../base/error";

const ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };

function unescape(text: string, file: string | undefined, line: number): string {
  return text.replace(/\\(u.{0,4}|.|$)/gs, (_, escape: string) => {
    if (!escape.startsWith("u")) return ESCAPES[escape] ?? escape;
    if (/^u[\da-fA-F]{4}$/.test(escape)) return String.fromCharCode(parseInt(escape.slice(1), 16));
    const place = file === undefined ? `line ${line}` : `${file}:${line}`;
    throw new BuildError("Malformed \\uxxxx encoding.", { hint: `${place}: write a backslash as \\\\` });
  });
}

function isContinued(line: string): boolean {
  let end = line.length;
  while (line[end - 1] === "\\") end--;
  return (line.length - end) % 2 === 1;
}

/** Reads the syntax of `java.util.Properties`. Keys come in the order of the file; a repeated key keeps its last value. */
export function parseProperties(text: string, file?: string): Map<string, string> {
  const properties = new Map<string, string>();
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.replace(/^[ \t\f]+/, ""));
  for (let index = 0; index < lines.length; index++) {
    const first = index + 1;
    let part = lines[index] ?? "";
    if (part === "" || part === "\\" || part.startsWith("#") || part.startsWith("!")) continue;
    let line = "";
    for (; isContinued(part); part = lines[++index] ?? "") line += part.slice(0, -1);
    line += part;
    let end = 0;
    while (end < line.length && !"=: \t\f".includes(line.charAt(end))) end += line[end] === "\\" ? 2 : 1;
    const value = line.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, "");
    properties.set(unescape(line.slice(0, end), file, first), unescape(value, file, first));
  }
  return properties;
}
