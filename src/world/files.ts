import type { Dirent, Stats } from "node:fs";
import { BuildError, errorCode, succeeds } from "../base/error";
import type { Disk, OpenFile, OpenMode, Permission, Removal } from "./disk";
import { PendingFile } from "./pending-file";
import type { Platform } from "./platform";
import { TemporaryFiles } from "./temporary-files";

export type FileFacts = Pick<Stats, "size" | "mtimeMs" | "mode">;

const CHUNK_SIZE = 1 << 20;
/** What is read whole is mostly text, and Node holds no longer string. */
const MAX_WHOLE_SIZE = 511 << 20;
/** For a device or a pipe, which may never end. */
const MAX_STREAMED_SIZE = 64 << 20;

function tooLarge(path: string, limit: number): BuildError {
  return new BuildError(`${path} holds more than ${limit >> 20} MiB, the limit for reading it whole.`);
}

/** Errors that mean "nothing can be seen at this path". */
const ABSENT = new Set(["ENOENT", "ENOTDIR", "ELOOP", "EACCES", "EPERM", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"]);

function unlessAbsent<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (ABSENT.has(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}

export interface WriteOptions {
  /** Replaces whatever has the name without looking at it. */
  readonly isFree?: boolean | undefined;
  readonly lastModified?: number | undefined;
  /** Ant too renames a new file over the old one, which gives the folder a new time. */
  readonly touchesFolder?: boolean | undefined;
}

/** Every file operation. As in Java, asking about a missing file is no error. */
export class Files {
  constructor(
    /** For what plans or observes a build. Tasks use the operations below. */
    readonly disk: Disk,
    readonly platform: Platform,
    readonly processId: number,
    readonly temporaries: TemporaryFiles = new TemporaryFiles(platform, processId),
  ) {}

  stat(path: string): Stats | undefined {
    return unlessAbsent(() => this.disk.stat(path));
  }

  /** Like `stat`, but of a link itself. */
  linkStat(path: string): Stats | undefined {
    return unlessAbsent(() => this.disk.linkStat(path));
  }

  exists(path: string): boolean {
    return this.stat(path) !== undefined;
  }

  isFile(path: string): boolean {
    return this.stat(path)?.isFile() ?? false;
  }

  isDirectory(path: string): boolean {
    return this.stat(path)?.isDirectory() ?? false;
  }

  isLink(path: string): boolean {
    return this.linkStat(path)?.isSymbolicLink() ?? false;
  }

  /** Whether two paths are the same, or are spellings of one name on a disk that ignores case. */
  isSameName(a: string, b: string): boolean {
    const { platform } = this;
    if (platform.comparable(a) === platform.comparable(b)) return true;
    if (platform.folded(a) !== platform.folded(b)) return false;
    const [first, second] = [this.linkStat(a), this.linkStat(b)];
    return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
  }

  can(permission: Permission, path: string): boolean {
    return succeeds(() => this.disk.access(path, permission));
  }

  /** Whole milliseconds, or 0 for a missing file. */
  lastModified(path: string): number {
    return Math.floor(this.stat(path)?.mtimeMs ?? 0);
  }

  setLastModified(path: string, time: number): void {
    this.disk.setLastModified(path, time);
  }

  /** A folder's entries, or undefined if it cannot be listed. */
  list(folder: string): Dirent[] | undefined {
    return unlessAbsent(() => this.disk.list(folder));
  }

  /** A folder's entries in the order of the file system, which is the order of Ant's log. */
  listUnsorted(folder: string): Dirent[] {
    return this.can("read", folder) ? this.disk.listUnsorted(folder) : [];
  }

  /** Where a link leads, as it is written in the link. */
  readLink(path: string): Buffer {
    return this.disk.readLink(path);
  }

  /** The free bytes of the file system that holds `path`. */
  freeSpace(path: string): number {
    return this.exists(path) ? this.disk.freeSpace(path) : 0;
  }

  /** The path with every link resolved, as far as it exists. */
  canonical(path: string): string {
    const real = unlessAbsent(() => this.disk.realPath(path));
    const parent = this.platform.path.dirname(path);
    if (real !== undefined || parent === path) return real ?? path;
    return this.platform.path.join(this.canonical(parent), this.platform.path.basename(path));
  }

  /** The whole content, which fails if it has more than `limit` bytes. */
  read(path: string, limit: number = MAX_WHOLE_SIZE): Buffer {
    const stats = this.stat(path);
    if (stats && stats.size > limit) throw tooLarge(path, limit);
    if (!stats || stats.isFile() || stats.isDirectory()) return this.disk.readWhole(path);
    const pieces: Buffer[] = [];
    let size = 0;
    for (const piece of this.chunks(path)) {
      if ((size += piece.length) > MAX_STREAMED_SIZE) throw tooLarge(path, MAX_STREAMED_SIZE);
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  }

  /** To write in place. `begin` and `write` are safer, as a failure leaves the old content whole. */
  open(path: string, mode: OpenMode, permissions?: number): OpenFile {
    return this.disk.open(path, mode, permissions);
  }

  /** The content in pieces, for a file that may be too large to hold. With `room`, each overwrites the one before. */
  *chunks(path: string, room?: Buffer): Iterable<Buffer> {
    const file = this.open(path, "read");
    try {
      const size = Math.min(CHUNK_SIZE, Math.max(file.stat().size, 4096));
      for (;;) {
        const chunk = room ?? Buffer.allocUnsafe(size);
        const length = file.read(chunk);
        if (length === 0) return;
        yield chunk.subarray(0, length);
      }
    } finally {
      file.close();
    }
  }

  makeFolders(path: string): void {
    this.disk.makeFolder(path, true);
  }

  /** Fails if the folder exists, or the one above it does not. */
  makeFolder(path: string): void {
    this.disk.makeFolder(path, false);
  }

  /** Makes a folder for this user alone, named `prefix` and some random letters, and gives its path. */
  makeUniqueFolder(prefix: string): string {
    return this.disk.makeUniqueFolder(prefix);
  }

  makeParentFolders(path: string): void {
    const parent = this.platform.path.dirname(path);
    if (!this.exists(parent)) this.makeFolders(parent);
  }

  /** Starts new content for `path`, which replaces the old in one step on `commit`. The folder must exist. */
  begin(path: string, options: Omit<WriteOptions, "lastModified"> = {}): PendingFile {
    this.disk.beforeReplacing?.(path);
    return new PendingFile(this, path, options);
  }

  /** Replaces a file's content, whole or not at all. The folder must exist. */
  write(path: string, content: Uint8Array | Iterable<Uint8Array>, options: WriteOptions = {}): void {
    const pending = this.begin(path, options);
    try {
      for (const piece of ArrayBuffer.isView(content) ? [content as Uint8Array] : content) pending.file.write(piece);
      pending.commit(options.lastModified);
    } finally {
      pending.abandon();
    }
  }

  append(path: string, data: Uint8Array): void {
    const file = this.open(path, "append");
    try {
      file.write(data);
    } finally {
      file.close();
    }
  }

  makeLink(path: string, target: string): void {
    this.disk.makeLink(path, target);
  }

  /** Copies content and mode, in place. */
  copyFile(from: string, to: string): void {
    this.disk.copyFile(from, to);
  }

  rename(from: string, to: string): void {
    this.disk.rename(from, to);
  }

  remove(path: string, what: Removal): void {
    this.disk.remove(path, what);
  }

  /** Removes a file, if there is one. */
  discard(path: string): void {
    if (this.linkStat(path)) this.remove(path, "file");
  }

  truncate(path: string, size: number): void {
    this.disk.truncate(path, size);
  }

  setMode(path: string, mode: number): void {
    this.disk.setMode(path, mode);
  }

  /** The same files, seen through another disk. */
  through(disk: Disk): Files {
    return new Files(disk, this.platform, this.processId, this.temporaries);
  }
}
