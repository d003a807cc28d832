import { errorCode } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import type { Files } from "../../src/world/files";
import { finalTarget } from "../../src/world/pending-file";

/** An archive's entry, as far as extracting it goes. */
export interface Extractable {
  readonly name: string;
  readonly isDirectory: boolean;
  readonly isLink: boolean;
  readonly size: number;
  readonly lastModified: number;
  content(): Iterable<Buffer>;
}

/** An entry up to this size is read and checked in full before its file is touched. */
const SMALL = 1 << 20;

interface Folder {
  readonly isInside: boolean;
  /** It was missing at first sight. Extracting makes no links, so it holds none. */
  readonly isNew: boolean;
  exists: boolean;
}

/** The folder that one archive is extracted into. */
export class Destination {
  readonly real: string;
  private readonly files: Files;
  private readonly folders = new Map<string, Folder>();

  constructor(dest: string, context: Context) {
    this.files = context.files;
    this.real = this.files.canonical(dest);
  }

  /** Where `path` really leads, if that is outside. */
  escapeOf(path: string): string | undefined {
    const { files } = this;
    const folder = this.folderOf(path);
    if (folder.isInside && (folder.isNew || !files.isLink(path))) return undefined;
    const real = files.canonical(finalTarget(files, path));
    return files.platform.contains(this.real, real) ? undefined : real;
  }

  put(path: string, entry: Extractable): void {
    const { files } = this;
    const folder = this.folderOf(path);
    if (!folder.exists) files.makeParentFolders(path);
    folder.exists = true;
    if (entry.isDirectory) {
      this.folderAt(path);
      if (!files.exists(path)) files.makeFolders(path);
    } else if (entry.size > SMALL) files.write(path, entry.content());
    else this.putSmall(path, Buffer.concat([...entry.content()]), folder);
    if (entry.lastModified >= 0) files.setLastModified(path, entry.lastModified);
  }

  /** Writing beside a file and renaming is slow, and protects nothing if the file is new or would not change. */
  private putSmall(path: string, data: Buffer, folder: Folder): void {
    const { files } = this;
    const old = folder.isNew ? undefined : files.stat(path);
    if (!old && this.create(path, data)) return;
    const isSame =
      old?.isFile() && old.size === data.length && files.can("read", path) && data.equals(files.read(path));
    if (!isSame) files.write(path, data);
  }

  /** False if something is at `path` already. */
  private create(path: string, data: Buffer): boolean {
    const { fs } = this.files;
    let descriptor: number;
    try {
      descriptor = fs.openSync(path, "wx");
    } catch (error) {
      if (errorCode(error) === "EEXIST") return false;
      throw error;
    }
    try {
      fs.writeFileSync(descriptor, data);
      return true;
    } catch (error) {
      fs.rmSync(path, { force: true });
      throw Object.assign(error as Error, { path });
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private folderOf(path: string): Folder {
    return this.folderAt(this.files.platform.path.dirname(path));
  }

  private folderAt(path: string): Folder {
    const { files } = this;
    let folder = this.folders.get(path);
    if (!folder) {
      const real = files.canonical(path);
      const exists = files.exists(path);
      folder = { isInside: files.platform.contains(this.real, real), isNew: !exists, exists };
      this.folders.set(path, folder);
    }
    return folder;
  }
}
