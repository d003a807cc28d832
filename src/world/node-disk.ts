import type { Dirent, Stats } from "node:fs";
import { succeeds } from "../base/error";
import { library } from "../base/library";
import type { Disk, OpenFile, OpenMode, Permission, Removal } from "./disk";
import { literalPath, namesDevice } from "./windows-names";

type FileSystem = typeof import("node:fs");

/** For src/world alone, where descriptors of pipes and terminals need it. */
export const nodeFs = library<FileSystem>("node:fs");

const FLAGS = { read: "r", create: "w", createNew: "wx+", append: "a" } as const;
const ACCESS = { read: "R_OK", write: "W_OK", execute: "X_OK" } as const;

const isWindows = process.platform === "win32";
const literal = isWindows ? literalPath : (path: string): string => path;
/** To Java, a device of Windows does not exist. */
const isDevice = (path: string): boolean => isWindows && namesDevice(path);

class NodeFile implements OpenFile {
  constructor(
    private readonly fs: FileSystem,
    private readonly descriptor: number,
  ) {}

  read(into: Uint8Array, length: number = into.length, position?: number): number {
    return this.fs.readSync(this.descriptor, into, 0, length, position ?? null);
  }

  readRest(): Buffer {
    return this.fs.readFileSync(this.descriptor);
  }

  write(content: Uint8Array | string, position?: number): void {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    for (let done = 0; done < bytes.length;) {
      const at = position === undefined ? null : position + done;
      done += this.fs.writeSync(this.descriptor, bytes, done, bytes.length - done, at);
    }
  }

  stat(): Stats {
    return this.fs.fstatSync(this.descriptor);
  }

  inherit({ mode, uid, gid }: Stats): void {
    // Only a privileged user may give a file away, and some file systems have no modes.
    succeeds(() => this.fs.fchownSync(this.descriptor, uid, gid));
    succeeds(() => this.fs.fchmodSync(this.descriptor, mode & 0o7777));
  }

  close(): void {
    this.fs.closeSync(this.descriptor);
  }
}

/** The file system itself. */
export class NodeDisk implements Disk {
  readonly isDirect: boolean;

  constructor(private readonly fs: FileSystem = nodeFs) {
    this.isDirect = fs === nodeFs;
  }

  stat(path: string): Stats | undefined {
    return isDevice(path) ? undefined : this.fs.statSync(literal(path), { throwIfNoEntry: false });
  }

  linkStat(path: string): Stats | undefined {
    return isDevice(path) ? undefined : this.fs.lstatSync(literal(path), { throwIfNoEntry: false });
  }

  access(path: string, permission: Permission): void {
    this.fs.accessSync(literal(path), this.fs.constants[ACCESS[permission]]);
  }

  list(folder: string): Dirent[] {
    return this.fs.readdirSync(literal(folder), { withFileTypes: true });
  }

  listUnsorted(folder: string): Dirent[] {
    const entries: Dirent[] = [];
    const listing = this.fs.opendirSync(literal(folder), { bufferSize: 256 });
    try {
      for (let entry; (entry = listing.readSync());) entries.push(entry);
    } finally {
      listing.closeSync();
    }
    return entries;
  }

  readWhole(path: string): Buffer {
    return this.fs.readFileSync(literal(path));
  }

  readLink(path: string): Buffer {
    return this.fs.readlinkSync(literal(path), "buffer");
  }

  realPath(path: string): string {
    return this.fs.realpathSync.native(literal(path));
  }

  freeSpace(path: string): number {
    const { bfree, bsize } = this.fs.statfsSync(literal(path));
    return bfree * bsize;
  }

  open(path: string, mode: OpenMode, permissions?: number): OpenFile {
    return new NodeFile(this.fs, this.fs.openSync(literal(path), FLAGS[mode], permissions));
  }

  makeFolder(path: string, withParents: boolean): void {
    this.fs.mkdirSync(literal(path), { recursive: withParents });
  }

  makeUniqueFolder(prefix: string): string {
    return this.fs.mkdtempSync(prefix);
  }

  makeLink(path: string, target: string): void {
    this.fs.symlinkSync(target, literal(path));
  }

  copyFile(from: string, to: string): void {
    this.fs.copyFileSync(literal(from), literal(to), this.fs.constants.COPYFILE_FICLONE);
  }

  rename(from: string, to: string): void {
    this.fs.renameSync(literal(from), literal(to));
  }

  remove(path: string, what: Removal): void {
    if (what === "file") this.fs.unlinkSync(literal(path));
    else if (what === "folder") this.fs.rmdirSync(literal(path));
    // Node loads a module to remove a tree, which a folder that has been emptied can do without.
    else if (!succeeds(() => this.fs.rmdirSync(literal(path))))
      this.fs.rmSync(literal(path), { recursive: true, force: true, maxRetries: 3 });
  }

  truncate(path: string, size: number): void {
    this.fs.truncateSync(literal(path), size);
  }

  setMode(path: string, mode: number): void {
    this.fs.chmodSync(literal(path), mode);
  }

  setLastModified(path: string, time: number): void {
    // Node rounds the fraction down to microseconds; without the nudge, some times land a millisecond early.
    const seconds = time / 1000 + 1e-6;
    this.fs.utimesSync(literal(path), seconds, time < 0 ? new Date(time) : seconds);
  }

  keepingTimeOf<T>(folder: string, change: () => T): T {
    const before = this.fs.statSync(literal(folder), { bigint: true, throwIfNoEntry: false });
    // Node sets whole microseconds. The middle of one cannot be rounded into the next.
    const seconds = (nanoseconds: bigint): number => (Number(nanoseconds / 1000n) + 0.5) / 1e6;
    const result = change();
    // Only its owner may date a folder.
    if (before) succeeds(() => this.fs.utimesSync(literal(folder), seconds(before.atimeNs), seconds(before.mtimeNs)));
    return result;
  }
}

/** Calls `wake` when the system reports a change in a folder, and gives the way to stop that. */
export function watchFolder(folder: string, wake: () => void): () => void {
  const watcher = nodeFs.watch(folder, wake).on("error", wake);
  return () => watcher.close();
}

/** The files that take this process's standard output and error. */
export function outputFiles(): Stats[] {
  return [1, 2].map((descriptor) => nodeFs.fstatSync(descriptor));
}
