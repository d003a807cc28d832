import type { StateKey } from "../../src/base/state";
import type { Context } from "../../src/run/context";

const COUNTS: StateKey<Map<string, number>> = { create: () => new Map() };

/**
 * Tells a `<javac>` from the others that compile into `classes`, and is asked once when it begins. The ID does not hang
 * on its line, so that it outlasts an edit of the build file.
 */
export function nextTaskId(classes: string, sourceFolders: readonly string[], context: Context): string {
  const place = [context.project.file, context.target?.name ?? "", ...sourceFolders].join("\n");
  const counts = context.build.state.get(COUNTS);
  const count = counts.get(classes + place) ?? 0;
  counts.set(classes + place, count + 1);
  return `${place}\n${count}`;
}
