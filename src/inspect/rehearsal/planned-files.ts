import type { Files } from "../../world/files";

/** What a task that did not run may have done to a path and all below it. */
export interface Change {
  /** `adds` makes and rewrites files, `anything` also removes them, and `process` may add anywhere. */
  readonly kind: "adds" | "anything" | "process";
  readonly by: string;
}

export type PlannedKind = "file" | "folder" | "absent";

/** What a path would be by now. */
export interface Outlook {
  /** Undefined where the disk has the answer. */
  readonly kind: PlannedKind | undefined;
  /** The task that would have made it so. */
  readonly by: string | undefined;
  /** What may have happened to it since. */
  readonly change: Change | undefined;
}

/** The files that a build would have made and removed so far, as a layer over the disk. */
export class PlannedFiles {
  private readonly entries = new Map<string, { kind: PlannedKind; by: string; time: number }>();
  private readonly changes = new Map<string, (Change & { time: number })[]>();
  private readonly children = new Map<string, Set<string>>();
  private process: (Change & { time: number }) | undefined;
  private time = 0;

  constructor(private readonly disk: Files) {}

  look(path: string): Outlook {
    if (this.time === 0) return { kind: undefined, by: undefined, change: undefined };
    let entry: { kind: PlannedKind; by: string; time: number } | undefined;
    const changes = [];
    for (const at of this.disk.platform.upFrom(path)) {
      const found = this.entries.get(at);
      // A folder that the build makes is new, so it hides the disk below it as a removed one does.
      if (found && found.time > (entry?.time ?? 0)) entry = at === path ? found : { ...found, kind: "absent" };
      changes.push(...(this.changes.get(at) ?? []));
    }
    const later = [...changes, this.process].filter((change) => change && change.time > (entry?.time ?? 0));
    return { kind: entry?.kind, by: entry?.by, change: later.find((it) => it?.kind === "anything") ?? later[0] };
  }

  kindOf(path: string): PlannedKind {
    const planned = this.look(path).kind;
    if (planned) return planned;
    const stats = this.disk.stat(path) ?? this.disk.linkStat(path);
    return !stats ? "absent" : stats.isDirectory() ? "folder" : "file";
  }

  /** The paths directly in a folder that the plan says something about. */
  inside(folder: string): Iterable<string> {
    return this.children.get(folder) ?? [];
  }

  private index(path: string): void {
    const parent = this.disk.platform.path.dirname(path);
    this.children.set(parent, (this.children.get(parent) ?? new Set<string>()).add(path));
  }

  set(path: string, kind: PlannedKind, by: string): void {
    if (kind !== "absent") this.makeFolders(this.disk.platform.path.dirname(path), by);
    this.entries.set(path, { kind, by, time: ++this.time });
    this.index(path);
  }

  /** Makes a folder with those above it, and says whether it is new. */
  makeFolders(path: string, by: string): boolean {
    if (this.kindOf(path) !== "absent" || path === this.disk.platform.path.dirname(path)) return false;
    const { change } = this.look(path);
    this.set(path, "folder", by);
    // The folder may have been there already, with anything in it.
    if (change) this.change(path, change);
    return true;
  }

  change(path: string, { kind, by }: Change): void {
    const others = this.changes.get(path)?.filter((change) => change.kind !== kind) ?? [];
    this.changes.set(path, [...others, { kind, by, time: ++this.time }]);
    this.index(path);
  }

  /** Notes a process, which may write anywhere. */
  runProcess(by: string): void {
    this.process = { kind: "process", by, time: ++this.time };
  }
}
