import type { Files } from "../../world/files";
import { isTemporaryName } from "../../world/temporary-files";

/** A repeatable look at a tree: the paths that it selects, and the folders that it enters. */
export type Scan = () => { readonly paths: readonly string[]; readonly folders: readonly string[] };

interface Tree {
  readonly scan: Scan;
  paths: ReadonlySet<string>;
  folders: readonly string[];
}

const ABSENT = "absent";
const FOLDER = "folder";
/** Backups, swap and lock files, and the file with which Vim tests a folder. */
const EDITOR_FILE = /~$|^\.?#|^\..*\.sw[a-px]$|^4913$|___jb_\w+___$|^\.DS_Store$/;

/** What one build read, each as it was when the build first looked. */
export class Inputs {
  private readonly versions = new Map<string, string>();
  private readonly trees = new Map<string, Tree>();
  private readonly scanned = new Set<string>();

  constructor(
    private readonly files: Files,
    /** Tells by device and inode the files that take tsant's own output. */
    private readonly logs: ReadonlySet<string>,
  ) {}

  get fileCount(): number {
    return [...this.versions.values()].filter((version) => version !== ABSENT && version !== FOLDER).length;
  }

  /** The change time moves with every write, whatever date the file is then given. */
  versionOf(path: string): string {
    const stats = this.files.stat(path);
    if (!stats) return ABSENT;
    if (stats.isDirectory()) return FOLDER;
    const identity = `${stats.dev}:${stats.ino}`;
    if (!stats.isFile() || this.logs.has(identity)) return identity;
    return `${identity} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  }

  addPath(path: string): void {
    if (!this.versions.has(path)) this.versions.set(path, this.versionOf(path));
  }

  /** `key` is the same for scans that select the same. */
  addTree(key: string, scan: Scan): void {
    if (this.trees.has(key)) return;
    const { paths, folders } = scan();
    this.trees.set(key, { scan, paths: new Set(paths), folders });
    for (const path of paths) this.addPath(path);
    for (const folder of folders) this.scanned.add(folder);
  }

  /** The names in a folder count, unless a scan has said which of them do. */
  addListing(folder: string): void {
    if (this.scanned.has(folder)) return;
    const { files } = this;
    this.addTree(folder, () => {
      const names = (files.list(folder) ?? []).map(({ name }) => name);
      return { paths: names.map((name) => files.platform.child(folder, name)), folders: [folder] };
    });
  }

  /** The paths that came, went or changed since the last look. */
  takeChanges(): string[] {
    const changed = new Set<string>();
    for (const tree of this.trees.values()) {
      const { paths, folders } = tree.scan();
      for (const path of paths) {
        if (tree.paths.has(path) || this.versions.has(path)) continue;
        changed.add(path);
        this.addPath(path);
      }
      [tree.paths, tree.folders] = [new Set(paths), folders];
    }
    for (const [path, version] of this.versions) {
      const now = this.versionOf(path);
      if (now !== version) changed.add(path);
      this.versions.set(path, now);
    }
    const { basename } = this.files.platform.path;
    return [...changed].filter((path) => !EDITOR_FILE.test(basename(path)) && !isTemporaryName(basename(path)));
  }

  /** The folders in which a change would show. */
  folders(): Set<string> {
    const { dirname } = this.files.platform.path;
    const parents = [...this.versions.keys()].map((path) => dirname(path));
    return new Set([...parents, ...[...this.trees.values()].flatMap(({ folders }) => folders)]);
  }
}
