// The folders that the compiler is shown in place of those that get its classes.
import type { Context } from "../../../src/run/context";
import type { Inputs } from "./inputs";

/** The compiler of a module, and a processor, look into the destination itself. */
export function readsDestination({ settings, sources, fingerprint }: Inputs): boolean {
  const isDescriptor = (path: string): boolean => /(^|[/\\])module-info\.java$/.test(path);
  const hasDescriptor = [...sources.keys(), ...Object.keys(fingerprint.nearby)].some(isDescriptor);
  return hasDescriptor || settings.has("--module-source-path") || fingerprint.untracked !== undefined;
}

/** By the root that each stands for. `classes` is the folder that the compiler writes to. */
export function viewsFor(scratch: string, classes: string, inputs: Inputs): Map<string, string> {
  const { folder, settings } = inputs;
  const views = new Map<string, string>();
  folder.roots.forEach((root, index) => {
    if (readsDestination(inputs) && !folder.searchedRoots.includes(root)) views.set(root, classes);
    else if (settings.classpath.includes(root)) views.set(root, `${scratch}-${index}-view`);
  });
  return views;
}

/** Fills them with what a clean build would have in the roots, and with `kept`. Gives the original of each copy. */
export function fillViews(
  views: ReadonlyMap<string, string>,
  kept: readonly string[],
  { folder, settings, fingerprint }: Inputs,
  { files, platform }: Context,
): Map<string, string> {
  const isUsed = (name: string): boolean =>
    name.endsWith(".class") ||
    fingerprint.untracked !== undefined ||
    (name.endsWith(".java") && !settings.has("-sourcepath"));
  const originals = new Map<string, string>();
  for (const [root, view] of views) {
    const own = kept.map((path) => path.slice(platform.asPrefix(root).length));
    for (const name of [...(folder.shown.get(root) ?? []).filter(isUsed), ...own])
      originals.set(platform.child(view, name), platform.child(root, name));
  }
  for (const [copy, original] of originals) {
    files.makeParentFolders(copy);
    files.copyFile(original, copy);
    // Of a class and a source, the compiler takes the newer.
    files.setLastModified(copy, files.lastModified(original));
  }
  return originals;
}
