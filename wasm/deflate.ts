// A deflate encoder for many small inputs, in AssemblyScript. Its output depends on its input alone.
import { alignOutput, startOutput } from "./bits";
import { writeBlock, writeStored } from "./block";
import { END, INPUT, OUTPUT, TOKENS } from "./layout";
import { findTokens, linkPlaces, tokenCount } from "./matches";

export { crc32 } from "./crc32";
export { INPUT, OUTPUT };

memory.grow(((END as i32) >> 16) + 1 - memory.size());

/**
 * Deflates the input from `start` to `end`; the bytes before it are the dictionary. Returns the output's length.
 * `tries` is how many earlier places each search for a match looks at, and is 4 or more.
 * Output that is not the last of its stream ends with an empty stored block, and so on a byte boundary.
 */
export function deflate(start: u32, end: u32, isLast: bool, tries: u32): u32 {
  startOutput(OUTPUT);
  linkPlaces(end);
  do {
    const stop = findTokens(start, end, tries);
    writeBlock(TOKENS, tokenCount, INPUT + start, stop - start, isLast && stop === end);
    start = stop;
  } while (start < end);
  if (!isLast) writeStored(INPUT, 0, false);
  return (alignOutput() - OUTPUT) as u32;
}
