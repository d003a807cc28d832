import type { Files } from "../../src/world/files";

/** Replaces a file's content, whole or not at all, without holding all of it. */
export function writePieces(files: Files, path: string, content: Iterable<Buffer>): void {
  const pending = files.begin(path);
  try {
    for (const piece of content) files.fs.writeFileSync(pending.descriptor, piece);
    pending.commit();
  } finally {
    pending.abandon();
  }
}
