import { posix, win32, type PlatformPath } from "node:path";

/** The rules for paths, separators and line endings that differ between operating systems. */
export class Platform {
  readonly isWindows: boolean;
  /** `join`, `dirname`, `basename` and the like, for this platform. */
  readonly path: PlatformPath;
  readonly separator: string;
  readonly pathSeparator: string;
  readonly lineSeparator: string;
  /** How coarse Ant takes file times to be, in milliseconds. */
  readonly timeGranularity: number;

  constructor(
    readonly name: NodeJS.Platform,
    /** Up-to-date checks take file times at their word, so that a change within a second of a build counts. */
    readonly trustsTimes: boolean = false,
  ) {
    this.isWindows = name === "win32";
    this.timeGranularity = this.isWindows ? 2000 : 1000;
    this.path = this.isWindows ? win32 : posix;
    this.separator = this.path.sep;
    this.pathSeparator = this.path.delimiter;
    this.lineSeparator = this.isWindows ? "\r\n" : "\n";
  }

  /** Ant takes both kinds of slash as a separator on every platform. */
  nativeSlashes(name: string): string {
    return this.isWindows ? name.replaceAll("/", "\\") : name.replaceAll("\\", "/");
  }

  /** A relative name as archives and patterns spell it. */
  forwardSlashes(name: string): string {
    return this.isWindows ? name.replaceAll("\\", "/") : name;
  }

  /** The absolute, normalised path that a name in a build file stands for. */
  resolve(base: string, name: string): string {
    return this.path.resolve(base, this.nativeSlashes(name));
  }

  /** Appends a name that is already normal, as a scan gives them. Much faster than `path.join`. */
  child(folder: string, name: string): string {
    if (name === "") return folder;
    return folder.endsWith(this.separator) ? folder + name : folder + this.separator + name;
  }

  /** Whether `path` is `folder` or lies below it, going by names alone. */
  contains(folder: string, path: string): boolean {
    const relative = this.path.relative(folder, path);
    return relative !== ".." && !relative.startsWith(`..${this.separator}`) && !this.path.isAbsolute(relative);
  }

  /** A path, and then each folder above it. */
  *upFrom(path: string): Iterable<string> {
    for (let at = path, last = ""; at !== last; last = at, at = this.path.dirname(at)) yield at;
  }

  /** Splits a classpath at `:` and `;`. On Windows the colon of a drive letter stays. */
  splitPathList(list: string): string[] {
    const entry = this.isWindows ? /\s*[a-z]:[\\/][^:;]*|[^:;]+/gi : /[^:;]+/g;
    return (list.match(entry) ?? []).map((item) => item.trim());
  }
}
