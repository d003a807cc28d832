// Where a `<javac>` puts its classes. Without a destination each goes beside its source, also one that was only found.
import type { Context } from "../../src/run/context";
import { entriesOf, type JavacArgs } from "./javac-schema";
import { sourceRoots } from "./javac-sources";

const selectedFolders = (args: JavacArgs, context: Context): string[] =>
  sourceRoots(args, context).map(({ folder }) => folder);

/** The folders in which the compiler looks for the sources that it was not given, in its order. */
export function searchedFolders(args: JavacArgs, context: Context): string[] {
  const sourcepath = entriesOf("sourcepath", args, context) ?? selectedFolders(args, context);
  const entries = sourcepath.length > 0 ? sourcepath : (entriesOf("classpath", args, context) ?? []);
  return entries.filter((entry) => context.files.isDirectory(entry));
}

/** The folders below which classes may appear. What is known of them is kept under the name of the first. */
export function classRoots(args: JavacArgs, context: Context): string[] {
  if (args.destdir !== undefined) return [args.destdir];
  return [...new Set([...selectedFolders(args, context), ...searchedFolders(args, context)])];
}
