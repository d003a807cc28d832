import type { Dirent, Stats } from "node:fs";
import { succeeds } from "../base/error";
import type { Disk, OpenFile, OpenMode, Permission, Removal } from "./disk";
import { ForwardingDisk } from "./forwarding-disk";
import type { Platform } from "./platform";
import { isTemporaryPath } from "./temporary-files";

/** `looked` asks whether a path exists, or for its size, date or mode. `deleted` takes all below a folder with it. */
export type FileAccess = "looked" | "read" | "listed" | "wrote" | "deleted";

/** Hears of an access before it happens, and may throw to prevent it. Of `stat` it hears the result before the caller. */
export type DiskObserver = (access: FileAccess, path: string, linksTo?: string, found?: Stats) => void;

/** Another disk, with every access told to an observer. */
export class ObservedDisk extends ForwardingDisk implements Disk {
  constructor(
    disk: Disk,
    private readonly platform: Platform,
    private readonly observer: DiskObserver,
  ) {
    super(disk);
  }

  private after(access: FileAccess, path: string): Disk {
    this.observer(access, path);
    return this.disk;
  }

  private isThere(path: string): boolean {
    let stats: Stats | undefined;
    return succeeds(() => (stats = this.disk.linkStat(path))) && stats !== undefined;
  }

  beforeReplacing(path: string): void {
    this.after("wrote", path).beforeReplacing?.(path);
  }

  /** The folder is in the end as it was, so there is nothing to tell. */
  keepingTimeOf<T>(folder: string, change: () => T): T {
    return this.disk.keepingTimeOf ? this.disk.keepingTimeOf(folder, change) : change();
  }

  stat(path: string): Stats | undefined {
    let found: Stats | undefined;
    try {
      return (found = this.disk.stat(path));
    } finally {
      this.observer("looked", path, undefined, found);
    }
  }

  linkStat(path: string): Stats | undefined {
    return this.after("looked", path).linkStat(path);
  }

  access(path: string, permission: Permission): void {
    this.after("looked", path).access(path, permission);
  }

  list(folder: string): Dirent[] {
    return this.after("listed", folder).list(folder);
  }

  listUnsorted(folder: string): Dirent[] {
    return this.after("listed", folder).listUnsorted(folder);
  }

  readWhole(path: string): Buffer {
    return this.after("read", path).readWhole(path);
  }

  override readLink(path: string): Buffer {
    return this.after("looked", path).readLink(path);
  }

  open(path: string, mode: OpenMode, permissions?: number): OpenFile {
    return this.after(mode === "read" ? "read" : "wrote", path).open(path, mode, permissions);
  }

  makeFolder(path: string, withParents: boolean): void {
    this.after(this.isThere(path) ? "looked" : "wrote", path).makeFolder(path, withParents);
  }

  makeUniqueFolder(prefix: string): string {
    return this.after("wrote", prefix).makeUniqueFolder(prefix);
  }

  makeLink(path: string, target: string): void {
    this.observer("wrote", path, this.platform.path.resolve(path, "..", target));
    this.disk.makeLink(path, target);
  }

  copyFile(from: string, to: string): void {
    this.observer("read", from);
    this.after("wrote", to).copyFile(from, to);
  }

  rename(from: string, to: string): void {
    this.observer("deleted", from);
    this.arrive(from, to, !isTemporaryPath(from, this.platform) && this.disk.linkStat(from)?.isDirectory());
    this.disk.rename(from, to);
  }

  /** To move a folder is to write all that it holds. */
  private arrive(from: string, to: string, isFolder: boolean | undefined): void {
    this.observer("wrote", to);
    for (const entry of isFolder ? this.disk.list(from) : []) {
      this.arrive(this.platform.child(from, entry.name), this.platform.child(to, entry.name), entry.isDirectory());
    }
  }

  remove(path: string, what: Removal): void {
    this.after(this.isThere(path) ? "deleted" : "looked", path).remove(path, what);
  }

  truncate(path: string, size: number): void {
    this.after("wrote", path).truncate(path, size);
  }

  setMode(path: string, mode: number): void {
    this.after("wrote", path).setMode(path, mode);
  }

  setLastModified(path: string, time: number): void {
    this.after("wrote", path).setLastModified(path, time);
  }
}
