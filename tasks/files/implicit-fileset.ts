import type { Context } from "../../src/run/context";
import { selectionAttributes, type Selection } from "../../types/resources/tree-set";

/** Whether the task was given a pattern or selector of its own, or one of the named attributes. */
export function usesSelection(
  args: Selection,
  context: Context,
  attributes: readonly string[] = Object.keys(selectionAttributes),
): boolean {
  const { includeElements, excludeElements, includeFiles, excludeFiles, patternSets, selectors } = args;
  return (
    attributes.some((name) => context.has(name)) ||
    [includeElements, excludeElements, includeFiles, excludeFiles, patternSets, selectors].some((list) => list.length)
  );
}

/** The selection of a `<fileset>` that has only a `dir`. */
export const SELECT_ALL: Selection = {
  includes: undefined,
  excludes: undefined,
  includesfile: undefined,
  excludesfile: undefined,
  defaultexcludes: true,
  casesensitive: true,
  followsymlinks: true,
  includeElements: [],
  excludeElements: [],
  includeFiles: [],
  excludeFiles: [],
  patternSets: [],
  selectors: [],
};
