import { succeeds } from "../base/error";
import { isOwnFile } from "../world/file-owner";
import type { Files } from "../world/files";
import type { World } from "../world/world";
import { evict } from "./evict";
import { sha256 } from "./sha256";

const STATE_NAME = /^[a-z-]+\d+-[\da-f]{32}$/;
const MAX_STATE_SIZE = 256 << 20;

/** The files that no record, plan or guard sees. */
export function ownFiles(world: World): Files {
  return (world.housekeeping ?? world).files;
}

/** A folder in tsant's part of the user's cache folder. Undefined for a user without a home. */
export function cacheFolder({ env, platform, os }: World, name: string): string | undefined {
  let home = env.HOME ?? "";
  if (home === "") succeeds(() => (home = os().homedir()));
  const folder = platform.path.join(platform.cacheRoot(env, home), "tsant", name);
  return platform.path.isAbsolute(folder) ? folder : undefined;
}

/** `kind` names the data and the version of its format, and `subject` what it is about, such as a build file. */
export function statePath(world: World, kind: string, subject: string): string | undefined {
  const folder = cacheFolder(world, "state");
  return folder && world.platform.child(folder, `${kind}-${sha256(subject).slice(0, 32)}`);
}

export function makeStateFolder(path: string, files: Files): void {
  files.makeParentFolders(path);
  succeeds(() => files.setMode(files.platform.path.dirname(path), 0o700));
}

/** JSON that one build leaves for the next, in the user's cache folder. To lose it costs time and nothing else. */
export class StateFile<T> {
  private readonly files: Files;
  private readonly path: string | undefined;
  /** What was last read or written. */
  private last: { readonly head: string; readonly text: string } | undefined;
  /** Whether the last look at the file found that. */
  private isAsLast = false;

  constructor(
    world: World,
    private readonly kind: string,
    subject: string,
  ) {
    this.files = ownFiles(world);
    this.path = statePath(world, kind, subject);
  }

  /** Undefined for a file that is missing, damaged, unreadable or another user's, or that this has read or written. */
  read(): T | undefined {
    const { files, path } = this;
    let value: T | undefined;
    this.isAsLast = false;
    succeeds(() => {
      const stats = path === undefined ? undefined : files.stat(path);
      if (path === undefined || !stats?.isFile() || !isOwnFile(stats)) return;
      const bytes = files.disk.readWhole(path);
      const json = bytes.subarray(bytes.indexOf("\n") + 1);
      const head = bytes.toString("latin1", 0, bytes.length - json.length);
      if ((this.isAsLast = head === this.last?.head) || head !== this.headOf(json)) return;
      const text = json.toString();
      value = JSON.parse(text) as T;
      [this.last, this.isAsLast] = [{ head, text }, true];
    });
    return value;
  }

  /** Whether the file holds the value now. It is for this user alone, as it may hold the values of properties. */
  write(value: T): boolean {
    const { files, path } = this;
    if (path === undefined) return false;
    const text = JSON.stringify(value);
    if (this.isAsLast && text === this.last?.text) return true;
    return succeeds(() => {
      makeStateFolder(path, files);
      // The folder grows by new projects, so their first builds pay for the look at it.
      if (!files.exists(path)) evict(files.platform.path.dirname(path), STATE_NAME, MAX_STATE_SIZE, files);
      const json = Buffer.from(text);
      const head = this.headOf(json);
      files.write(path, [Buffer.from(head), json], { isFree: true });
      [this.last, this.isAsLast] = [{ head, text }, false];
    });
  }

  private headOf(json: Buffer): string {
    return `${this.kind} ${sha256(json)}\n`;
  }
}
