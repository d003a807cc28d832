// V8's code for the chunks, which Node keeps by itself from version 22 only. A run works the same without it.
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import type { Script } from "node:vm";
import { checksum } from "../base/checksum";
import { isOwnFile } from "./file-owner";
import { Platform } from "./platform";

const CACHE_FORMAT = 2;
const FOR_THIS_NODE = `${CACHE_FORMAT}-${process.version}-${process.arch}`;

/** V8 copies what it needs, so one buffer serves all caches. Only the part that is used takes memory. */
const room = Buffer.allocUnsafeSlow(4 << 20);

/**
 * V8 does not check the code that it is given, and crashes on damage. So a cache holds its code twice:
 * comparing the halves is quicker than loading any of Node's modules that have a checksum.
 */
function readCache(file: string): Buffer | undefined {
  let size: number;
  try {
    const descriptor = openSync(file, "r");
    try {
      size = readSync(descriptor, room, 0, room.length, 0);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
  const code = room.subarray(0, size >> 1);
  return size > 0 && code.equals(room.subarray(code.length, size)) ? code : undefined;
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Undefined for a user without a home, and for a folder of another user's, who could change the code in it. */
function usersFolder(release: string): string | undefined {
  try {
    const platform = new Platform(process.platform);
    const root = platform.cacheRoot(process.env, process.env.HOME ?? "");
    const folder = platform.path.join(root, "tsant", `code-${checksum(release)}-${FOR_THIS_NODE}`);
    const stats = statSync(folder, { throwIfNoEntry: false });
    return platform.path.isAbsolute(folder) && (!stats || isOwnFile(stats)) ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** Lies beside the chunks. If the user may not write there, it goes on in the user's cache folder. */
export class CodeCache {
  private readonly installed: string;
  private readonly folder: string | undefined;
  private readonly isUsers: boolean;

  /** `release` gives a text that no other build of tsant has. */
  constructor(dist: string, release: () => string) {
    this.installed = `${dist}/cache/${FOR_THIS_NODE}`;
    this.isUsers = !isWritable(dist);
    this.folder = this.isUsers ? usersFolder(release()) : this.installed;
  }

  /** The bytes hold until the next call. */
  read(name: string): Buffer | undefined {
    const own = this.isUsers && this.folder !== undefined ? readCache(`${this.folder}/${name}.bin`) : undefined;
    return own ?? readCache(`${this.installed}/${name}.bin`);
  }

  /**
   * A cache holds the functions that have run so far. Chunks that have never run together stand for a new kind of build,
   * which needs others, so all their caches are saved again when it ends. An empty file tells that this was done.
   */
  save(scripts: ReadonlyMap<string, Script>): void {
    const { folder } = this;
    // A user for whom tsant has kept nothing else gets no folder for this alone.
    if (folder === undefined || (this.isUsers && !existsSync(dirname(folder)))) return;
    const mark = `${folder}/${checksum([...scripts.keys()].sort().join())}.seen`;
    const isNewKind = !existsSync(mark);
    const due = [...scripts].filter(([, script]) => isNewKind || script.cachedDataRejected !== false);
    if (due.length === 0) return;
    try {
      mkdirSync(folder, { recursive: true, mode: this.isUsers ? 0o700 : undefined });
      writeFileSync(mark, "");
      for (const [name, script] of due) {
        const [temporary, code] = [`${folder}/${name}.${process.pid}`, script.createCachedData()];
        writeFileSync(temporary, Buffer.concat([code, code]));
        renameSync(temporary, `${folder}/${name}.bin`);
      }
    } catch {
      // The next run compiles what is missing.
    }
  }
}
