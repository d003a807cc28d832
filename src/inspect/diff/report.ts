import { counted } from "../../base/text";
import type { Difference, Hunk } from "./difference";

const SHOWN_LINES = 10;
const SHOWN_WIDTH = 200;

/** Names and lines come from the files, and must not steer a terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, (character) =>
    JSON.stringify(character)
      .slice(1, -1)
      .replace(/\p{Cc}/u, "?"),
  );
}

function hunkLines(hunks: readonly Hunk[]): string[] {
  const show = (mark: string, line: string): string => {
    const text = line.length > SHOWN_WIDTH ? `${line.slice(0, SHOWN_WIDTH)}...` : line.replace(/\n$/, "");
    return `    ${mark} ${text}${line.endsWith("\n") ? "" : " (no line ending)"}`;
  };
  const lines = hunks.flatMap(({ line, a, b }) => [
    `  line ${line}:`,
    ...a.map((text) => show("-", text)),
    ...b.map((text) => show("+", text)),
  ]);
  return lines.length > SHOWN_LINES + 1 ? [...lines.slice(0, SHOWN_LINES), "  ... (--json has all)"] : lines;
}

function linesOf(difference: Difference, [nameA, nameB]: readonly [string, string]): string[] {
  const { path, kind, a, b, attribute, section, hunks } = difference;
  if (kind === "only-in-a" || kind === "only-in-b") return [`only in ${kind === "only-in-a" ? nameA : nameB}: ${path}`];
  const place = path === "" ? "" : `${path}: `;
  if (hunks) return [`${place}content differs`, ...hunkLines(hunks)];
  if (kind === "order") return [`${place}order: ${a} comes where ${nameB} has ${b}`];
  if (kind !== "attribute") return [`${place}${kind}: ${a} -> ${b}`];
  const value = (text: string | null | undefined): string => (typeof text === "string" ? `"${text}"` : "absent");
  return [`${place}${attribute}${section === undefined ? "" : ` of ${section}`}: ${value(a)} -> ${value(b)}`];
}

/** `names` are what the two sides are called. */
export function differenceLines(differences: readonly Difference[], names: readonly [string, string]): string[] {
  return differences.flatMap((difference) => linesOf(difference, names)).map(printable);
}

export function differenceCount(differences: readonly Difference[]): string {
  return counted(differences.length, "difference");
}
