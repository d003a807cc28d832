// Version control keeps no empty folder, so a fresh checkout often lacks the `lib` that its classpath scans.
import type { Context } from "../../src/run/context";
import { reportRepair } from "../../src/run/warnings";

const MISSING = { create: () => ({ openPaths: 0, excused: new Set<string>() }) };

/** Works out the entries of a path. */
export function withinPath<T>(context: Context, list: () => T): T {
  const state = context.build.state.get(MISSING);
  state.openPaths++;
  try {
    return list();
  } finally {
    state.openPaths--;
  }
}

/** Under `--repair`, a missing folder on a path is empty. It stays so for the tasks that copy or pack it later. */
export function countsAsEmpty(dir: string, context: Context): boolean {
  const { openPaths, excused } = context.build.state.get(MISSING);
  if (!context.build.options.repair || (openPaths === 0 && !excused.has(dir))) return false;
  excused.add(dir);
  const text = `${dir} does not exist, and counts as empty. Make the folder, or add erroronmissingdir="false".`;
  reportRepair("missing-folder", text, context);
  return true;
}

export function missingFolderHint(context: Context): string | undefined {
  return context.build.state.get(MISSING).openPaths > 0
    ? "--repair takes a missing folder on a path as empty"
    : undefined;
}
