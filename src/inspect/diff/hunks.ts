import { diffArrays } from "diff";
import { linesWithEndings } from "../../base/text";
import type { Hunk } from "./difference";

/** The search takes time by the square of this. Texts that differ in more lines are only said to differ. */
const MAX_CHANGED_LINES = 2000;

export function hunksOf(a: string, b: string): Hunk[] | undefined {
  // Each line keeps its ending, so that a change of endings shows.
  const changes = diffArrays(linesWithEndings(a), linesWithEndings(b), { maxEditLength: MAX_CHANGED_LINES });
  if (!changes) return undefined;
  const hunks: Hunk[] = [];
  let line = 1;
  let open: { line: number; a: string[]; b: string[] } | undefined;
  for (const { added, removed, value } of changes) {
    if (added || removed) {
      if (!open) hunks.push((open = { line, a: [], b: [] }));
      open[added ? "b" : "a"].push(...value);
    } else open = undefined;
    if (!added) line += value.length;
  }
  return hunks;
}
