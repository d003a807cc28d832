// What is remembered of the compilations into one classes folder. All of it is plain data.
import type { StateKey } from "../../../src/base/state";
import { accountsOf } from "../../../src/cache/compilations";
import type { StateFile } from "../../../src/cache/state-file";
import type { Context } from "../../../src/run/context";

/** By the path of a file, as `portable` writes it. */
export type ByPath<T> = Record<string, T>;

/** All that decides what a compilation makes. The values are digests. */
export interface Fingerprint {
  /** The JDK, the options, the order of the classpath, and the content of the boot and module paths. */
  readonly settings: string;
  readonly sources: ByPath<string>;
  /** The other sources on the sourcepath. */
  readonly nearby: ByPath<string>;
  /** The entries of the classpath. Of one whose classes are listed, only their interfaces count. */
  readonly libraries: ByPath<string>;
  /** Why that is not all, if it is not. */
  readonly untracked?: string | undefined;
}

/** A file that the compiler has made. */
export interface Made {
  /** Its path, as `portable` writes it. */
  readonly name: string;
  readonly digest: string;
  /** Absent for a file that no selected source declares. */
  readonly source?: string | undefined;
}

/** The digests of two `JavaOutline` fields, and of the heads of methods with final parameters. */
export type Outline = readonly [declarations: string, derivedConstants: string, finalParameters: string];

/** What came of compiling. */
export interface Result {
  /** By absolute path. */
  readonly outputs: ReadonlyMap<string, Made>;
  /** For each source. */
  readonly outlines: ByPath<Outline>;
  readonly base?: Base | undefined;
}

/** The entry in the cache of results that holds the classes of most sources. */
export interface Base {
  readonly key: string;
  /** The digest of the cache's address. */
  readonly store: string;
  /** The sources that have been compiled again, or have gone, since. */
  readonly except: readonly string[];
}

export interface Library {
  readonly digest: string;
  /** The digest of a jar's own bytes. */
  readonly content?: string;
  /** The items of a jar's `Class-Path`. */
  readonly classPath?: readonly string[];
  /** The files by which it offers the compiler code to run. Absent if it cannot be read. */
  readonly services?: readonly string[];
  /** By the name of the class file. A jar is listed only once a build makes or changes it. */
  readonly classes?: Record<string, readonly [content: string, shape: string]> | undefined;
}

/** One task, as its last run left it. */
export interface Entry extends Omit<Result, "outputs"> {
  readonly outputs: readonly Made[];
  readonly fingerprint: Fingerprint;
  readonly libraries: ByPath<Library>;
  /** The class files of others that the compiler is not shown. */
  readonly hidden: readonly string[];
  /** Those among them that another compiler made of sources that are gone. */
  readonly leftovers?: readonly string[];
  /** The sources that were passed over, because a task other than `<javac>` supplies their class. */
  readonly supplied: readonly string[];
  readonly task: TaskPlace;
}

/** Where a task stands in the build. */
export interface TaskPlace {
  readonly baseDir: string;
  readonly buildFile: string;
  readonly target: string;
  readonly sourceFolders: readonly string[];
  readonly line: number;
  /** The digest of the file that holds the task. */
  readonly definition: string;
  readonly file: string;
  /** The tasks that ran before it. */
  readonly after: readonly string[];
}

export function changedKeys(before: ByPath<string>, now: ByPath<string>): string[] {
  const gone = Object.keys(before).filter((key) => now[key] === undefined);
  return [...Object.keys(now).filter((key) => before[key] !== now[key]), ...gone];
}

/** Relative to `baseDir` if it lies below it. */
export function portable(path: string, { project, platform }: Context): string {
  const prefix = platform.asPrefix(project.baseDir);
  return path.startsWith(prefix) ? path.slice(prefix.length) : path;
}

export function absolute(path: string, { project, platform }: Context, baseDir: string = project.baseDir): string {
  return platform.path.isAbsolute(path) ? path : platform.child(baseDir, path);
}

export class Ledger {
  /** By the task's ID. */
  readonly entries: Map<string, Entry>;
  /** The tasks that have begun in this build, and when. */
  readonly begun = new Map<string, number>();
  private readonly file: StateFile<[string, Entry][]>;

  constructor(folder: string, context: Context) {
    this.file = accountsOf(context.world, folder);
    this.entries = new Map(this.file.read());
  }

  set(id: string, entry: Entry | undefined): void {
    if (entry) this.entries.set(id, entry);
    else this.entries.delete(id);
    this.file.write([...this.entries]);
  }
}

const LEDGERS: StateKey<Map<string, Ledger>> = { create: () => new Map() };

export function ledgerOf(folder: string, context: Context): Ledger {
  const ledgers = context.build.state.get(LEDGERS);
  const ledger = ledgers.get(folder) ?? new Ledger(folder, context);
  ledgers.set(folder, ledger);
  return ledger;
}
