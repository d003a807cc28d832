// Tells the differences that come of the clock or of chance: those that two runs of Ant have between them too.
import type { Difference, Hunk } from "../diff/difference";

/** The characters of a date, a duration or a random word. */
const WORD = /[\w:.,+-]/;

/** Whether `seen` departs from `first` only within the words in which `again` does. */
function variesAlike(first: string, again: string, seen: string): boolean {
  let [start, kept] = [0, 0];
  const shorter = Math.min(first.length, again.length);
  while (start < shorter && first[start] === again[start]) start++;
  while (kept < shorter - start && first.at(-1 - kept) === again.at(-1 - kept)) kept++;
  while (start > 0 && WORD.test(first.charAt(start - 1))) start--;
  while (kept > 0 && WORD.test(first.charAt(first.length - kept))) kept--;
  return seen.startsWith(first.slice(0, start)) && seen.endsWith(first.slice(first.length - kept));
}

function steadyHunks(hunks: readonly Hunk[], varying: readonly Hunk[]): Hunk[] {
  const replacements = new Map(
    varying.flatMap(({ line, a, b }) => a.map((_, index) => [line + index, b[index] ?? ""] as const)),
  );
  const varies = ({ line, a, b }: Hunk): boolean =>
    a.length === b.length &&
    a.every((text, index) => {
      const again = replacements.get(line + index);
      return again !== undefined && variesAlike(text, again, b[index] ?? "");
    });
  return hunks.filter((hunk) => !varies(hunk));
}

/** What is left of a difference once what varies is taken out. */
function steadyPart(seen: Difference, again: Difference | undefined): Difference | undefined {
  if (!again) return seen;
  if (seen.kind === "attribute")
    return seen.a && again.b && seen.b && variesAlike(seen.a, again.b, seen.b) ? undefined : seen;
  if (!again.hunks) return undefined;
  const hunks = seen.hunks && steadyHunks(seen.hunks, again.hunks);
  return hunks?.length === 0 ? undefined : { ...seen, hunks };
}

function keyOf({ path, kind, section, attribute }: Difference): string {
  // A file that is named after the time has a new name in each run.
  return JSON.stringify([kind.startsWith("only-in") ? path.replace(/\d+/g, "0") : path, kind, section, attribute]);
}

/** `seen` is between Ant and tsant, and `varying` between the same run of Ant and a later one. */
export function splitVarying(
  seen: readonly Difference[],
  varying: readonly Difference[],
): { differences: Difference[]; varying: string[] } {
  const known = new Map(varying.map((difference) => [keyOf(difference), difference]));
  const seenKeys = new Set(seen.map(keyOf));
  // A name that varies excuses a missing file only if tsant made one like it.
  const isMissing = (own: Difference): boolean =>
    own.kind === "only-in-a" && !seenKeys.has(keyOf({ ...own, kind: "only-in-b" }));
  const steady = seen.map((own) => (isMissing(own) ? own : steadyPart(own, known.get(keyOf(own)))));
  const excused = seen.filter((own, index) => !steady[index] && own.kind !== "only-in-b");
  return {
    differences: steady.filter((difference) => difference !== undefined),
    varying: [...new Set(excused.map(({ path }) => path))],
  };
}
