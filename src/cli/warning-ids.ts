import { BuildError } from "../base/error";
import { didYouMean } from "../base/suggest";
import { WARNINGS } from "../base/warning-catalog";

/** Refuses an ID of `--no-warn` that would silence nothing. */
export function checkWarningIds(ids: readonly string[]): void {
  const known = ["all", ...Object.keys(WARNINGS)];
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, known) ?? "a warning shows its ID in brackets";
  throw new BuildError(`There is no warning with the ID ${unknown}.`, { hint });
}
