import { BuildError } from "../base/error";

const GIB = 2 ** 30;

/** The most that one archive or compressed file may expand to on disk. */
export const MAX_EXPANDED_SIZE = 256 * GIB;
/** The most that a compressed resource may expand to for a task that needs all of it at once. */
export const MAX_HELD_SIZE = GIB;

export function checkExpandedSize(size: number, limit: number = MAX_EXPANDED_SIZE): void {
  if (size > limit) throw new BuildError(`it expands to more than the limit of ${limit / GIB} GiB`);
}

export function* limited(content: Iterable<Buffer>, limit: number = MAX_EXPANDED_SIZE): Generator<Buffer> {
  let size = 0;
  for (const piece of content) {
    checkExpandedSize((size += piece.length), limit);
    yield piece;
  }
}
