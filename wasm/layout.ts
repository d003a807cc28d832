// Where the large tables lie in the module's memory. They follow the small ones, which take less than its first page.
import { MAX_MATCH, WINDOW } from "./symbols";

/** The most that one call deflates. */
const MAX_INPUT: u32 = 1 << 20;
export const HASH_BITS: u32 = 15;
export const MAX_TOKENS: u32 = 1 << 14;
/** Loads and stores of several bytes reach past the end of the input and of the output. */
const SLACK: u32 = 64;

export const HEADS: usize = 1 << 16;
export const TOKENS: usize = HEADS + (4 << HASH_BITS);
/** A block's last step may add several tokens. */
export const INPUT: usize = TOKENS + 4 * (MAX_TOKENS + MAX_MATCH + 14);
export const LINKS: usize = INPUT + WINDOW + MAX_INPUT + SLACK;
export const OUTPUT: usize = LINKS + 2 * (WINDOW + MAX_INPUT);
/** No block is longer than in the fixed code, which takes 9 bits for a byte at most. */
export const END: usize = OUTPUT + MAX_INPUT + MAX_INPUT / 4 + SLACK;
