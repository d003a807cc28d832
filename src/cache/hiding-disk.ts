import type { Dirent, Stats } from "node:fs";
import type { Disk, OpenFile, OpenMode, Permission, Removal } from "../world/disk";
import { ForwardingDisk } from "../world/forwarding-disk";
import type { Platform } from "../world/platform";
import { isTemporaryPath } from "../world/temporary-files";

/** To `replace` a file is to make all of it anew. An `edit` or `append` keeps some of it, if only its mode. */
export type Change = "replace" | "edit" | "append" | "folder" | "remove";

/** Decides what a `HidingDisk` hides, and clears the way for a change. */
export interface Screen {
  hides(path: string): boolean;
  /** Whether it may hide anything in a folder. */
  hidesIn(folder: string): boolean;
  /** Gives what `list` does, and so need not list the folder again to know what a task saw. */
  listing(folder: string, list: () => Dirent[]): Dirent[];
  /** Stands in for a look at a file that cannot have changed since the last. */
  recall(path: string): Stats | undefined;
  /** `arriving` looks at the finished file that is about to take the name. */
  before(change: Change, path: string, arriving?: () => Stats | undefined): void;
}

/** Another disk, on which some files and folders do not seem to exist. The other disk hears of every look. */
export class HidingDisk extends ForwardingDisk implements Disk {
  screen: Screen | undefined;

  constructor(
    disk: Disk,
    private readonly platform: Platform,
  ) {
    super(disk);
  }

  private hides(path: string): boolean {
    return this.screen?.hides(path) ?? false;
  }

  /** Fails as the system would if the path is hidden. */
  private at(path: string): Disk {
    if (!this.hides(path)) return this.disk;
    this.disk.stat(path);
    throw Object.assign(new Error(`ENOENT: no such file or directory, open '${path}'`), { code: "ENOENT", path });
  }

  private changing(change: Change, path: string, arriving?: () => Stats | undefined): Disk {
    if (!isTemporaryPath(path, this.platform)) this.screen?.before(change, path, arriving);
    return this.disk;
  }

  /** The entries are read first, since to hear of that may hide more. */
  private visible(folder: string, entries: Dirent[]): Dirent[] {
    if (!this.screen?.hidesIn(folder)) return entries;
    return entries.filter(({ name }) => !this.hides(this.platform.child(folder, name)));
  }

  stat(path: string): Stats | undefined {
    const stats = this.screen?.recall(path) ?? this.disk.stat(path);
    return stats && this.hides(path) ? undefined : stats;
  }

  linkStat(path: string): Stats | undefined {
    const stats = this.disk.linkStat(path);
    return stats && this.hides(path) ? undefined : stats;
  }

  access(path: string, permission: Permission): void {
    this.at(path).access(path, permission);
  }

  list(folder: string): Dirent[] {
    const list = (): Dirent[] => this.visible(folder, this.at(folder).list(folder));
    return this.screen ? this.screen.listing(folder, list) : list();
  }

  listUnsorted(folder: string): Dirent[] {
    return this.visible(folder, this.at(folder).listUnsorted(folder));
  }

  readWhole(path: string): Buffer {
    return this.at(path).readWhole(path);
  }

  open(path: string, mode: OpenMode, permissions?: number): OpenFile {
    const disk = mode === "read" ? this.at(path) : this.changing(mode === "append" ? mode : "edit", path);
    return disk.open(path, mode, permissions);
  }

  beforeReplacing(path: string): void {
    this.disk.beforeReplacing?.(path);
  }

  keepingTimeOf<T>(folder: string, change: () => T): T {
    return this.disk.keepingTimeOf ? this.disk.keepingTimeOf(folder, change) : change();
  }

  makeFolder(path: string, withParents: boolean): void {
    const wasHidden = this.hides(path);
    this.changing("folder", path).makeFolder(path, withParents || wasHidden);
  }

  makeUniqueFolder(prefix: string): string {
    return this.disk.makeUniqueFolder(prefix);
  }

  makeLink(path: string, target: string): void {
    this.changing("edit", path).makeLink(path, target);
  }

  copyFile(from: string, to: string): void {
    this.at(from);
    this.changing("edit", to).copyFile(from, to);
  }

  rename(from: string, to: string): void {
    this.at(from);
    if (isTemporaryPath(from, this.platform)) this.changing("replace", to, () => this.disk.linkStat(from));
    else this.moving(from, to);
    this.disk.rename(from, to);
  }

  private moving(from: string, to: string): void {
    const stats = this.disk.linkStat(from);
    const isFolder = stats?.isDirectory();
    const entries = isFolder ? this.list(from) : [];
    this.changing("remove", from);
    // A hidden folder is in the way of another.
    if (isFolder && this.hides(to)) this.changing("remove", to).remove(to, "tree");
    this.changing(isFolder ? "folder" : "replace", to, () => stats);
    for (const { name } of entries) this.moving(this.platform.child(from, name), this.platform.child(to, name));
  }

  remove(path: string, what: Removal): void {
    if (what !== "tree") this.at(path);
    const willFail = what === "folder" && this.list(path).length > 0;
    (willFail ? this.disk : this.changing("remove", path)).remove(path, what);
  }

  truncate(path: string, size: number): void {
    this.changing("edit", path).truncate(path, size);
  }

  setMode(path: string, mode: number): void {
    this.changing("edit", path).setMode(path, mode);
  }

  setLastModified(path: string, time: number): void {
    this.changing("edit", path).setLastModified(path, time);
  }
}
