import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { library, packageFile } from "../base/library";
import type { World } from "./world";

/** Loads a user's CommonJS or ES module, and loads it again once its file has changed. */
export function importUserModule(path: string, { files }: World): Promise<Record<string, unknown>> {
  const file = files.canonical(path);
  const stats = files.stat(file);
  const { cache } = createRequire(file);
  // Node keeps an ES module by its URL, but a CommonJS one also by its path.
  if (cache[file]?.loaded) delete cache[file];
  const load = library<(url: string) => Promise<Record<string, unknown>>>(packageFile("assets/import.cjs"));
  return load(`${pathToFileURL(file).href}?version=${stats?.mtimeMs}-${stats?.size}`);
}

/** The end of the event loop belongs to the whole process, so this is shared by every build in it. */
const waiting = new Set<() => void>();

/** The innermost wait is the one that holds up the others. Failing it in a new turn keeps the process alive. */
function failInnermost(): void {
  setImmediate(() => [...waiting].at(-1)?.());
}

/** Waits for a user's promise. Left with one that nothing can settle, Node would exit in silence with status 0. */
export function orStalled<T>(start: () => T | Promise<T>): Promise<T> {
  let fail = (): void => {};
  return new Promise<T>((resolve, reject) => {
    fail = () => reject(new Error("It waits for a promise that nothing is left to settle."));
    if (waiting.add(fail).size === 1) process.on("beforeExit", failInnermost);
    Promise.resolve(start()).then(resolve, reject);
  }).finally(() => {
    waiting.delete(fail);
    if (waiting.size === 0) process.off("beforeExit", failInnermost);
  });
}
