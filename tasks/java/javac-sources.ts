import type { Stats } from "node:fs";
import { missingFile } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import { FileSet } from "../../types/resources/fileset";
import { countsAsEmpty, missingFolderHint } from "../../types/resources/missing-folders";
import { Path } from "../../types/resources/path";
import { defaultGranularity, isOutOfDate } from "../../types/resources/out-of-date";
import { announceUpgrade } from "./javac-compiler";
import { entriesOf, type JavacArgs } from "./javac-schema";
import { moduleFolders } from "./module-sources";

export interface JavaSource {
  readonly file: string;
  /** Its name below its source folder. */
  readonly name: string;
  readonly stats: Stats | undefined;
  readonly time: number;
  /** Where Ant looks for its class. */
  readonly classFile: string;
}

export interface SourceRoot {
  readonly folder: string;
  readonly classes: string;
}

export function sourceFolders(args: JavacArgs, context: Context): string[] {
  return Path.join(context, args.srcdir, ...args.srcs).list();
}

/** The source folders, or those of the modules. */
export function sourceRoots(args: JavacArgs, context: Context): SourceRoot[] {
  const { destdir } = args;
  const folders = sourceFolders(args, context);
  if (folders.length > 0) return folders.map((folder) => ({ folder, classes: destdir ?? folder }));
  const modules = moduleFolders(entriesOf("modulesourcepath", args, context) ?? [], context);
  return modules.map(({ module, folder }) => ({ folder, classes: context.platform.child(destdir ?? "", module) }));
}

function sourcesIn({ folder, classes }: SourceRoot, args: JavacArgs, context: Context): JavaSource[] {
  const { files, platform } = context;
  if (!files.exists(folder)) {
    // With no folder at all, the sources are lost rather than empty.
    const hasOthers = sourceFolders(args, context).some((other) => files.exists(other));
    if (hasOthers && countsAsEmpty(folder, context)) return [];
    const hint = hasOthers ? missingFolderHint(folder, context) : undefined;
    throw missingFile(folder, `srcdir "${folder}" does not exist!`, hint);
  }
  const names = new FileSet({ ...args, dir: folder, file: undefined }, context).scan().files;
  announceUpgrade(args, context);
  const future = context.world.now() + defaultGranularity(platform);
  const sources: JavaSource[] = [];
  for (const name of names) {
    const file = platform.child(folder, name);
    const stats = files.stat(file);
    const time = Math.floor(stats?.mtimeMs ?? 0);
    if (time > future) context.log(`Warning: ${name} modified in the future.`, "warn");
    if (name.endsWith(".java"))
      sources.push({ file, name, stats, time, classFile: platform.child(classes, classNameFor(name)) });
  }
  for (const { file, classFile } of context.recorder?.keeps("derived") ? sources : [])
    context.recorder?.report({ kind: "derived", source: file, path: classFile });
  return sources;
}

const classNameFor = (name: string): string => `${name.slice(0, -"java".length)}class`;

/** All that the task selects. */
export function selectedSources(args: JavacArgs, context: Context): JavaSource[] {
  return sourceRoots(args, context).flatMap((root) => sourcesIn(root, args, context));
}

/** A source as Ant sees it. */
export interface DatedSource extends JavaSource {
  readonly classTime: number | undefined;
  readonly isStale: boolean;
}

/** Ant goes by names and times alone: a source is stale if the class of the same name is missing or older. */
export function withDates(source: JavaSource, { files, platform }: Context): DatedSource {
  const { file, name, stats, time, classFile } = source;
  const classTime = files.stat(classFile)?.mtimeMs;
  const isStale = isOutOfDate(time, classTime && Math.floor(classTime), defaultGranularity(platform));
  return { file, name, stats, time, classFile, classTime, isStale };
}

/** All that the task selects, with Ant's verdict on each in the log. */
export function datedSources(args: JavacArgs, context: Context): DatedSource[] {
  return sourceRoots(args, context).flatMap((root) => {
    const sources = sourcesIn(root, args, context).map((source) => withDates(source, context));
    for (const { name, classTime, isStale } of context.isHeard("verbose") ? sources : []) {
      const state = classTime === undefined ? "doesn't exist" : isStale ? "is outdated" : "is up to date";
      context.log(`${name} ${isStale ? "added" : "omitted"} as ${classNameFor(name)} ${state}.`, "verbose");
    }
    if (sources.some(({ name, isStale }) => isStale && name === "package-info.java"))
      context.log("anomalous package-info.java path: package-info.java", "warn");
    return sources;
  });
}
