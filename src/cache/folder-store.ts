import { errorCode, succeeds } from "../base/error";
import type { Files } from "../world/files";
import { evict } from "./evict";
import { MAX_ENTRY_SIZE, type Store } from "./store";

/** The folder may be anybody's, so only files with such names are ever evicted. */
const ENTRY_NAME = /^result\d+-[\da-f]{64}$/;
/** On average the folder is trimmed once this share of its limit has been written, and after one in so many entries. */
const [INTERVAL, LEAST_CHANCE] = [0.01, 1 / 32];
/** The share of the limit that it is trimmed to, which leaves room for the writes until the next time. */
const KEPT = 0.9;
const READ_ONLY = new Set(["EACCES", "EPERM", "EROFS"]);

/** One file for each entry. It takes its name whole, in one step, so builds need no lock and a kill leaves no part. */
export class FolderStore implements Store {
  constructor(
    readonly label: string,
    private readonly limit: number,
    private readonly files: Files,
    private readonly now: () => number,
  ) {}

  async get(name: string): Promise<Buffer | undefined> {
    const { files } = this;
    const path = files.platform.child(this.label, name);
    let bytes: Buffer | undefined;
    // Another build may evict it at any moment.
    if (!files.isFile(path) || !succeeds(() => (bytes = files.read(path, MAX_ENTRY_SIZE)))) return undefined;
    succeeds(() => files.setLastModified(path, this.now()));
    return bytes;
  }

  async put(name: string, bytes: Buffer): Promise<void> {
    const { files } = this;
    if (bytes.length > this.limit) return;
    try {
      files.makeFolders(this.label);
      files.write(files.platform.child(this.label, name), bytes, { isFree: true });
    } catch (error) {
      // A team may let only its CI write.
      if (READ_ONLY.has(errorCode(error) ?? "")) return;
      throw error;
    }
    // To look at every entry would slow each small build down. A name is a digest, and so serves as a throw of the dice.
    const chance = Math.max(LEAST_CHANCE, bytes.length / (this.limit * INTERVAL));
    if (parseInt(name.slice(-4), 16) / 0x10000 < chance)
      evict(this.label, ENTRY_NAME, Math.max(this.limit * KEPT, bytes.length), files);
  }
}
