import type { Dirent, Stats } from "node:fs";
import type { Files, FileSystem } from "../../world/files";
import { isTemporaryName } from "../../world/temporary-files";
import type { Change, PlannedFiles, PlannedKind } from "./planned-files";
import { isUnknown, showUnknown } from "./unknown";

/** The running task, as the sealed file system reports to it. */
export interface FileWatcher {
  readonly label: string;
  /** The answer that the task just got may not be a real run's. */
  doubt(reason: string, path: string, change?: Change): void;
  /** It asked for a time or size that is in doubt. */
  measured(path: string): void;
  /** A real run would not find this path either. */
  missed(path: string): void;
  /** Stops the task: going on needs the real thing. */
  block(reason: string): never;
  /** Called before each pretended change, with the number of bytes where content is written. It may block. */
  beforeChange(bytes?: number): void;
  changed(kind: "writes" | "deletes", path: string): void;
}

/** Stands for every file that is open for writing. No real descriptor is this large. */
const PRETENDED = 2 ** 30;

function systemError(code: string, reason: string, path: string): Error {
  return Object.assign(new Error(`${code}: ${reason}, '${path}'`), { code, path });
}

function typeTests(kind: PlannedKind): Pick<Stats, "isFile" | "isDirectory" | "isSymbolicLink"> {
  return { isFile: () => kind === "file", isDirectory: () => kind === "folder", isSymbolicLink: () => false };
}

type Calls = Record<string, unknown>;

/** Reads the disk through the plan, and says which answers are in doubt. */
function readingCalls({ fs, platform }: Files, plan: PlannedFiles, task: () => FileWatcher): Calls {
  const doubt = (path: string, change: Change): void => task().doubt(`what ${change.by} does`, path, change);

  /** The kind of a planned path, or undefined for one on disk. Throws for one that is not there. */
  function find(path: string): PlannedKind | undefined {
    const { kind, change } = plan.look(path);
    const isAbsent = plan.kindOf(path) === "absent";
    if (isUnknown(path)) task().doubt(`the path ${showUnknown(path)}`, path);
    else if (change && (isAbsent || change.kind === "anything")) doubt(path, change);
    else if (isAbsent) task().missed(path);
    if (isAbsent) throw systemError("ENOENT", "no such file or directory", path);
    return kind;
  }

  function doubtContent(path: string): void {
    const { kind, by = "", change } = plan.look(path);
    if (kind === "file") doubt(path, { kind: "adds", by });
    else if (change) doubt(path, change);
  }

  function stat(path: string, real: () => Stats | undefined): Stats | undefined {
    const kind = find(path);
    const now = { size: 0, mtimeMs: Number.MAX_SAFE_INTEGER, mode: kind === "folder" ? 0o40755 : 0o100755 };
    const stats = kind ? ({ ...now, ...typeTests(kind) } as Stats) : real();
    if (!stats || (!kind && !plan.look(path).change)) return stats;
    return new Proxy(stats, {
      get(target, key): unknown {
        if (key === "size" || key === "mtimeMs") {
          doubtContent(path);
          task().measured(path);
        }
        if (key === "mode" || key === "uid" || key === "gid") doubtContent(path);
        return Reflect.get(target, key);
      },
    });
  }

  function list(folder: string): Dirent[] {
    const onDisk = find(folder) ? [] : fs.readdirSync(folder, { withFileTypes: true });
    const entries = new Map(onDisk.map((entry) => [entry.name, entry]));
    doubtContent(folder);
    for (const path of plan.inside(folder)) {
      const name = platform.path.basename(path);
      const { kind, change } = plan.look(path);
      if (kind === "absent") entries.delete(name);
      else if (kind) entries.set(name, { name, ...typeTests(kind) } as Dirent);
      if (change && (!entries.has(name) || change.kind === "anything")) doubt(path, change);
    }
    return [...entries.values()];
  }

  function open<T>(path: string, real: () => T): T {
    const kind = find(path);
    doubtContent(path);
    return kind ? task().block(`what ${plan.look(path).by} does`) : real();
  }

  return {
    constants: fs.constants,
    statSync: (path: string) => stat(path, () => fs.statSync(path)),
    lstatSync: (path: string) => stat(path, () => fs.lstatSync(path)),
    accessSync(path: string, mode: number) {
      const kind = find(path);
      if (mode !== fs.constants.R_OK) doubtContent(path);
      if (!kind) fs.accessSync(path, mode);
    },
    readdirSync: (folder: string, options?: { withFileTypes?: boolean }) =>
      options?.withFileTypes ? list(folder) : list(folder).map(({ name }) => name),
    opendirSync(folder: string) {
      const entries = list(folder).values();
      return { readSync: () => entries.next().value ?? null, closeSync() {} };
    },
    readFileSync: (path: string, encoding?: BufferEncoding) => open(path, () => fs.readFileSync(path, encoding)),
    openSync: (path: string) => open(path, () => fs.openSync(path, "r")),
    readSync: fs.readSync,
    fstatSync: fs.fstatSync,
    readlinkSync: fs.readlinkSync,
    realpathSync: fs.realpathSync,
    statfsSync: fs.statfsSync,
  };
}

/** Enters each change in the plan, and leaves the disk alone. */
function changingCalls({ fs, platform }: Files, plan: PlannedFiles, task: () => FileWatcher, reading: Calls): Calls {
  const { readdirSync, openSync, statSync } = reading as unknown as FileSystem;

  function set(path: string, kind: PlannedKind): void {
    task().beforeChange();
    if (isUnknown(path)) task().block(`the path ${showUnknown(path)}`);
    plan.set(path, kind, task().label);
    if (!isTemporaryName(platform.path.basename(path))) task().changed(kind === "absent" ? "deletes" : "writes", path);
  }

  function remove(path: string, options?: { force?: boolean }): void {
    if (plan.kindOf(path) !== "absent") set(path, "absent");
    else if (!options?.force) throw systemError("ENOENT", "no such file or directory", path);
  }

  function checkWritable(path: string): void {
    if (!statSync(platform.path.dirname(path)).isDirectory()) throw systemError("ENOTDIR", "not a directory", path);
    if (plan.kindOf(path) === "folder") throw systemError("EISDIR", "illegal operation on a directory", path);
  }

  function write(target: string | number, data: { length: number }): number {
    if (typeof target === "string") checkWritable(target);
    task().beforeChange(data.length);
    if (typeof target === "string") set(target, "file");
    return data.length;
  }

  return {
    mkdirSync: (path: string) => void (plan.kindOf(path) === "folder" || makeFolder(path)),
    rmSync: remove,
    unlinkSync: remove,
    rmdirSync(path: string) {
      if (readdirSync(path).length > 0) throw systemError("ENOTEMPTY", "directory not empty", path);
      remove(path);
    },
    renameSync(from: string, to: string) {
      const kind = plan.kindOf(from);
      remove(from);
      set(to, kind);
      if (kind === "folder") plan.change(to, { kind: "adds", by: task().label });
    },
    openSync(path: string, flags: string | number = "r") {
      if (flags === "r") return openSync(path, flags);
      write(path, "");
      return PRETENDED;
    },
    closeSync: (descriptor: number) => void (descriptor === PRETENDED || fs.closeSync(descriptor)),
    writeFileSync: write,
    appendFileSync: write,
    writeSync: (descriptor: number, data: Uint8Array, offset = 0, length = data.length - offset) =>
      write(descriptor, { length }),
    utimesSync: (path: string) => void (plan.kindOf(path) === "file" && set(path, "file")),
    fchmodSync() {},
    fchownSync() {},
  };

  function makeFolder(path: string): void {
    task().beforeChange();
    if (plan.kindOf(path) === "file") throw systemError("EEXIST", "file already exists", path);
    if (isUnknown(path)) task().block(`the path ${showUnknown(path)}`);
    plan.makeFolders(path, task().label);
    task().changed("writes", path);
  }
}

/** A file system that cannot change the disk. A call that is not listed here stops the task. */
export function sealedFileSystem(disk: Files, plan: PlannedFiles, task: () => FileWatcher): FileSystem {
  const reading = readingCalls(disk, plan, task);
  const calls = { ...reading, ...changingCalls(disk, plan, task, reading) };
  const refuse = (): never => task().block("what it writes");
  return new Proxy(calls, { get: (_, name: string) => calls[name] ?? refuse }) as unknown as FileSystem;
}
