import type { Dirent, Stats } from "node:fs";
import { BuildError, errorCode, succeeds } from "../base/error";
import { PendingFile } from "./pending-file";
import type { Platform } from "./platform";
import { TemporaryFiles } from "./temporary-files";

export type FileSystem = typeof import("node:fs");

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
}

/** The file operations that most tasks need. As in Java, asking about a missing file is no error. */
export class Files {
  constructor(
    /** Node's own module, for what is not covered here. */
    readonly fs: FileSystem,
    readonly platform: Platform,
    readonly processId: number,
    readonly temporaries: TemporaryFiles = new TemporaryFiles(platform, processId),
  ) {}

  stat(path: string): Stats | undefined {
    return unlessAbsent(() => this.fs.statSync(path, { throwIfNoEntry: false }));
  }

  /** Like `stat`, but of a link itself. */
  linkStat(path: string): Stats | undefined {
    return unlessAbsent(() => this.fs.lstatSync(path, { throwIfNoEntry: false }));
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

  can(action: "read" | "write" | "execute", path: string): boolean {
    const { R_OK, W_OK, X_OK } = this.fs.constants;
    return succeeds(() => this.fs.accessSync(path, action === "read" ? R_OK : action === "write" ? W_OK : X_OK));
  }

  /** Whole milliseconds, or 0 for a missing file. */
  lastModified(path: string): number {
    return Math.floor(this.stat(path)?.mtimeMs ?? 0);
  }

  setLastModified(path: string, time: number): void {
    // Node rounds the fraction down to microseconds; without the nudge, some times land a millisecond early.
    const seconds = time / 1000 + 1e-6;
    this.fs.utimesSync(path, seconds, time < 0 ? new Date(time) : seconds);
  }

  /** A folder's entries, or undefined if it cannot be listed. */
  list(folder: string): Dirent[] | undefined {
    return unlessAbsent(() => this.fs.readdirSync(folder, { withFileTypes: true }));
  }

  /** The path with every link resolved, as far as it exists. */
  canonical(path: string): string {
    const real = unlessAbsent(() => this.fs.realpathSync.native(path));
    const parent = this.platform.path.dirname(path);
    if (real !== undefined || parent === path) return real ?? path;
    return this.platform.path.join(this.canonical(parent), this.platform.path.basename(path));
  }

  /** The whole content, which fails if it has more than `limit` bytes. */
  read(path: string, limit: number = MAX_WHOLE_SIZE): Buffer {
    const stats = this.stat(path);
    if (stats && stats.size > limit) throw tooLarge(path, limit);
    if (!stats || stats.isFile() || stats.isDirectory()) return this.fs.readFileSync(path);
    const pieces: Buffer[] = [];
    let size = 0;
    for (const piece of this.chunks(path)) {
      if ((size += piece.length) > MAX_STREAMED_SIZE) throw tooLarge(path, MAX_STREAMED_SIZE);
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  }

  /** The content in pieces, for a file that may be too large to hold. */
  *chunks(path: string): Iterable<Buffer> {
    const { fs } = this;
    const descriptor = fs.openSync(path, "r");
    try {
      const size = Math.min(CHUNK_SIZE, Math.max(fs.fstatSync(descriptor).size, 4096));
      for (;;) {
        const chunk = Buffer.allocUnsafe(size);
        const length = fs.readSync(descriptor, chunk);
        if (length === 0) return;
        yield chunk.subarray(0, length);
      }
    } finally {
      fs.closeSync(descriptor);
    }
  }

  makeFolders(path: string): void {
    this.fs.mkdirSync(path, { recursive: true });
  }

  makeParentFolders(path: string): void {
    const parent = this.platform.path.dirname(path);
    if (!this.exists(parent)) this.makeFolders(parent);
  }

  /** Starts new content for `path`, which replaces the old in one step on `commit`. The folder must exist. */
  begin(path: string, { isFree }: Pick<WriteOptions, "isFree"> = {}): PendingFile {
    return new PendingFile(this, path, isFree);
  }

  /** Replaces a file's content, whole or not at all. The folder must exist. */
  write(path: string, content: Uint8Array | Iterable<Uint8Array>, options: WriteOptions = {}): void {
    const pending = this.begin(path, options);
    try {
      for (const piece of ArrayBuffer.isView(content) ? [content as Uint8Array] : content)
        this.fs.writeFileSync(pending.descriptor, piece);
      pending.commit(options.lastModified);
    } finally {
      pending.abandon();
    }
  }

  append(path: string, data: Uint8Array): void {
    this.fs.appendFileSync(path, data);
  }
}
