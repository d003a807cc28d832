import type { Context } from "../../src/run/context";
import { selectionAttributes, type Selection } from "../../types/resources/tree-set";

/** Whether the task was given a pattern, a selector or another setting of a fileset. */
export function usesSelection(args: Selection, context: Context): boolean {
  const { includeElements, excludeElements, includeFiles, excludeFiles, patternSets, selectors } = args;
  return (
    Object.keys(selectionAttributes).some((name) => context.has(name)) ||
    [includeElements, excludeElements, includeFiles, excludeFiles, patternSets, selectors].some((list) => list.length)
  );
}

/** For the tasks that accept patterns and selectors of their own, as in Ant, and make no use of them. */
export function warnOfSelection(args: Selection, context: Context): void {
  if (!usesSelection(args, context)) return;
  const text = `<${context.element.localName}> ignores its own patterns and selectors. Put them in a nested fileset.`;
  context.warn("ignored-patterns", text);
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
