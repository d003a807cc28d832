import type { Stats } from "node:fs";
import { succeeds } from "../base/error";
import type { Files } from "../world/files";
import { isTemporaryName } from "../world/temporary-files";
import type { FileDigests } from "./file-digests";
import { FOLDER, outputOf, type Ledger, type Step } from "./ledger";

/**
 * What earlier builds made and this one has yet to make. It stays on the disk, hidden, until it is made again, found to
 * be still right, or removed. A file that is not as tsant left it is no leftover.
 */
export class Leftovers {
  /** The steps that are to run again. */
  readonly steps = new Set<Step>();
  /** For a file its time of change, by which it shows when a program has written it meanwhile. */
  private readonly paths = new Map<string, number | typeof FOLDER>();
  /** The folders that have held a leftover, at any depth. */
  private readonly holders = new Set<string>();
  /** Whether any has been removed from the disk. */
  hasRemoved = false;
  /** Folders that no task makes any more, but that were in use when they were to be removed. */
  private occupied: string[] = [];

  constructor(
    private readonly ledger: Ledger,
    private readonly files: Files,
    private readonly digests: FileDigests,
  ) {}

  /** Whether a file or folder is as tsant left it. */
  isIntact(path: string, known?: Stats): boolean {
    const content = this.ledger.outputAt(path)?.content;
    const stats = content === undefined ? undefined : (known ?? this.files.linkStat(path));
    return stats !== undefined && content === outputOf(path, stats, this.files, this.digests)?.content;
  }

  add(step: Step): void {
    this.steps.add(step);
    for (const [path, output] of Object.entries(step.outputs)) {
      const stats = this.files.linkStat(path);
      if (stats?.isFile() && stats.mode !== output.mode) [output.isEdited, step.inputs] = [true, undefined];
      if (!stats || !this.isIntact(path, stats)) this.ledger.forget(path);
      else if (!output.isKept) this.hide(path, stats);
    }
  }

  private hide(path: string, stats: Stats): void {
    const { holders } = this;
    const { platform } = this.files;
    this.paths.set(path, stats.isDirectory() ? FOLDER : stats.ctimeMs);
    for (const folder of platform.upFrom(platform.path.dirname(path))) {
      if (holders.size === holders.add(folder).size) break;
    }
  }

  mayLieBelow(folder: string): boolean {
    return this.paths.size > 0 && (this.holders.has(folder) || folder.endsWith(this.files.platform.separator));
  }

  /** A folder is hidden only if all in it is. */
  hides(path: string): boolean {
    const { files } = this;
    const mark = this.paths.get(path);
    const isHidden = (name: string): boolean => this.hides(files.platform.child(path, name)) || isTemporaryName(name);
    if (mark === FOLDER) return files.list(path)?.every(({ name }) => isHidden(name)) ?? false;
    return mark !== undefined && mark === files.linkStat(path)?.ctimeMs;
  }

  /** Whether it is a leftover, though it may be a folder that shows for what is in it. */
  has(path: string): boolean {
    return this.paths.has(path);
  }

  /** Whether no program has touched what a step made since it was hidden. */
  holdsAllOf(step: Step): boolean {
    return Object.entries(step.outputs).every(([path, { isKept, content }]) =>
      isKept || content === FOLDER ? this.isIntact(path) : this.hides(path),
    );
  }

  reveal(path: string): void {
    this.paths.delete(path);
  }

  revealAllOf(step: Step): void {
    this.steps.delete(step);
    for (const path of Object.keys(step.outputs)) this.reveal(path);
  }

  /** Removes what is hidden at a path or below it. */
  clear(path: string): void {
    const { files } = this;
    if (!this.hides(path)) return this.clearBelow(path);
    const isFolder = this.paths.get(path) === FOLDER;
    this.hasRemoved = true;
    if (isFolder) this.clearBelow(path);
    if (!(isFolder ? this.removeFolder(path) : succeeds(() => files.remove(path, "file")))) return;
    this.reveal(path);
    this.ledger.forget(path);
  }

  /** A build that was killed may have left a file half written in it. */
  private removeFolder(path: string): boolean {
    this.files.temporaries.sweep?.(path);
    return succeeds(() => this.files.remove(path, "folder"));
  }

  clearBelow(folder: string): void {
    const { files } = this;
    if (!this.mayLieBelow(folder) || !files.linkStat(folder)?.isDirectory()) return;
    for (const { name } of files.list(folder) ?? []) this.clear(files.platform.child(folder, name));
  }

  /** Removes what steps made that have not run again, and gives that. A folder in use stays theirs. */
  sweep(steps: readonly Step[]): { files: string[]; folders: string[] } {
    const paths = steps.flatMap((step) => Object.keys(step.outputs));
    for (const path of paths.filter((path) => this.ledger.outputAt(path)?.outlasts)) {
      this.reveal(path);
      this.ledger.forget(path);
    }
    const files = paths.filter((path) => this.paths.get(path) !== FOLDER && this.hides(path));
    for (const path of files) this.clear(path);
    const isFolder = (path: string): boolean => this.paths.get(path) === FOLDER;
    const due = [...paths, ...this.occupied].filter(isFolder).sort((a, b) => b.length - a.length);
    const folders = due.filter((path) => this.removeFolder(path));
    for (const folder of folders) {
      this.reveal(folder);
      this.ledger.forget(folder);
    }
    for (const step of steps) {
      this.steps.delete(step);
      step.inputs = step.folder = step.compilation = undefined;
      for (const path of Object.keys(step.outputs)) if (!isFolder(path)) this.reveal(path);
    }
    this.occupied = [...new Set([...this.occupied, ...due])].filter(isFolder);
    return { files, folders };
  }
}
