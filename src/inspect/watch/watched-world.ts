import type { Stats } from "node:fs";
import { Files, type FileSystem } from "../../world/files";
import { Platform } from "../../world/platform";
import type { World } from "../../world/world";

export interface Observer {
  read(path: string): void;
  listed(folder: string): void;
  wrote(path: string): void;
  /** The build removed or moved a path, and so all below it. */
  replaced(path: string): void;
  ranProcess(): void;
  /** A later date that the build is to see on a file, in place of its own. */
  dateOf(path: string, stats: Stats): number | undefined;
}

const READS = /^(l?stat|access|readFile|readlink|copyFile)Sync$/;
const LISTS = /^(readdir|opendir)Sync$/;
/** These change their first path, and the next ones their second. */
const WRITES = /^(writeFile|appendFile|mkdir|rmdir|unlink|utimes|chmod|truncate)Sync$/;
const WRITES_SECOND = /^(copyFile|symlink|link)Sync$/;

function report(name: string, [first, second]: unknown[], observer: Observer): void {
  if (typeof first !== "string") return;
  if (name === "openSync") observer[(second ?? "r") === "r" ? "read" : "wrote"](first);
  if (READS.test(name)) observer.read(first);
  if (LISTS.test(name)) observer.listed(first);
  if (WRITES.test(name)) observer.wrote(first);
  if (name === "rmSync" || name === "renameSync") observer.replaced(first);
  if (name === "renameSync" && typeof second === "string") observer.replaced(second);
  if (WRITES_SECOND.test(name) && typeof second === "string") observer.wrote(second);
}

function watchedFileSystem(fs: FileSystem, observer: Observer): FileSystem {
  const get = (_: object, name: string): unknown => {
    const member: unknown = Reflect.get(fs, name);
    if (typeof member !== "function" || !name.endsWith("Sync") || name === "realpathSync") return member;
    return (...args: unknown[]): unknown => {
      report(name, args, observer);
      const result: unknown = member(...args);
      const date = name === "statSync" && result ? observer.dateOf(args[0] as string, result as Stats) : undefined;
      return date === undefined ? result : Object.assign(result as Stats, { mtimeMs: date });
    };
  };
  return new Proxy({}, { get }) as FileSystem;
}

/** A world that tells what a build reads and writes, and in which a change a moment after the last build counts. */
export function watchedWorld(world: World, observer: Observer): World {
  const platform = new Platform(world.platform.name, true);
  return {
    ...world,
    platform,
    files: new Files(watchedFileSystem(world.files.fs, observer), platform, world.files.processId),
    processes: () => (observer.ranProcess(), world.processes()),
  };
}
