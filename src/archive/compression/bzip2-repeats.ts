import type { Source } from "./codec";

/** The two halves of the 48 bits that start a block. Its checksum follows. */
const [MARK_HIGH, MARK_LOW] = [0x314159, 0x265359];

/**
 * How many blocks have each checksum, found without decoding any. Some 35 bytes can stand for 45 MB, so this tells at
 * once what would take decoding an hour.
 */
export function countBlocks(source: Source): Map<number, number> {
  const counts = new Map<number, number>();
  // The last 80 bits. Blocks do not start on byte boundaries.
  let [high, low, checksum] = [0, 0, 0];
  for (const piece of source()) {
    for (const byte of piece) {
      for (let bit = 7; bit >= 0; bit--) {
        high = ((high << 1) | (low >>> 23)) & 0xffffff;
        low = ((low << 1) | (checksum >>> 31)) & 0xffffff;
        checksum = (checksum << 1) | ((byte >>> bit) & 1);
        if (high === MARK_HIGH && low === MARK_LOW) counts.set(checksum, (counts.get(checksum) ?? 0) + 1);
      }
    }
  }
  return counts;
}
