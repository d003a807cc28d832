import { BuildError } from "../../base/error";
import type { OpenFile } from "../../world/disk";
import type { Files } from "../../world/files";

const READ_AHEAD = 1 << 17;

/** The bytes of an archive. */
export interface ZipSource {
  /** What errors call the archive. */
  readonly name: string;
  readonly size: number;
  /** Fewer bytes than asked for mean that the archive ends there. */
  read(position: number, length: number): Buffer;
  /** Gives all of it, if need be in `room`, which is large enough. */
  readInto?(room: Buffer): Buffer;
}

export function bufferSource(name: string, bytes: Buffer): ZipSource {
  return { name, size: bytes.length, read: (position, length) => bytes.subarray(position, position + length) };
}

/** Holds no descriptor between reads, so a build may have any number of archives in use and need close none. */
export function fileSource(files: Files, path: string): ZipSource {
  function using<T>(use: (file: OpenFile) => T): T {
    const file = files.open(path, "read");
    try {
      return use(file);
    } finally {
      file.close();
    }
  }
  // Opening what cannot be seen gives the system's error.
  const { size, ino, mtimeMs } = files.stat(path) ?? using((file) => file.stat());
  let window: Buffer = Buffer.alloc(0);
  let windowStart = 0;
  function load(position: number, length: number): Buffer {
    return fill(Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position))), position);
  }
  function fill(bytes: Buffer, position: number): Buffer {
    if (bytes.length === 0) return bytes;
    return using((file) => {
      // Offsets from the old directory would pick wrong bytes out of a new file.
      const now = file.stat();
      if (now.ino !== ino || now.mtimeMs !== mtimeMs) throw new BuildError(`${path} changed while it was being read.`);
      return bytes.subarray(0, file.read(bytes, bytes.length, position));
    });
  }
  function read(position: number, length: number): Buffer {
    if (position < windowStart || position + length > windowStart + window.length) {
      if (size <= READ_AHEAD) return (window = load(0, size)).subarray(position, position + length);
      if (length > READ_AHEAD) return load(position, length);
      // Reading ahead pays only while the reads move forward through the file.
      const isOnward = position >= windowStart && position <= windowStart + window.length + READ_AHEAD;
      window = load(position, isOnward ? READ_AHEAD : Math.max(length, READ_AHEAD / 8));
      windowStart = position;
    }
    return window.subarray(position - windowStart, position - windowStart + length);
  }
  return {
    name: path,
    size,
    read,
    readInto: (room) => (window.length === size ? window : fill(room.subarray(0, size), 0)),
  };
}
