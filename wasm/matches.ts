// Turns bytes into tokens. One pass links each place to the last that starts alike, and a second follows the links.
import { HASH_BITS, HEADS, INPUT, LINKS, MAX_TOKENS, TOKENS } from "./layout";
import { LITERAL_TOKEN, matchToken, MAX_MATCH, WINDOW } from "./symbols";
import { clear, set } from "./table";

/** The format allows matches of three bytes. Looking for them saves only a quarter of a percent. */
const SHORTEST: u32 = 4;
/** A match of this length ends the search, and one of the other is taken without a look at the next place. */
const LONG_ENOUGH: u32 = 128;
const LONG_ENOUGH_TO_TAKE: u32 = 32;
const NO_LINK: u32 = 65535;

/**
 * The number of the input's first place in `HEADS`. It rises from one input to the next by more than a link can span,
 * which puts what earlier inputs left there out of reach without clearing it.
 */
let origin: u32 = NO_LINK;

export function linkPlaces(end: u32): void {
  if (origin > 1 << 30) {
    clear(HEADS, 1 << HASH_BITS);
    origin = NO_LINK;
  }
  const first = origin;
  for (let at: u32 = 0; at + SHORTEST <= end; at++) {
    const hash = (load<u32>(at, INPUT) * 0x9e3779b1) >> (32 - HASH_BITS);
    store<u16>(at << 1, min(first + at - load<u32>(hash << 2, HEADS), NO_LINK), LINKS);
    store<u32>(hash << 2, first + at, HEADS);
  }
  origin += end + NO_LINK;
}

function linkAt(at: u32): u32 {
  return load<u16>(at << 1, LINKS);
}

function commonLength(at: u32, earlier: u32, limit: u32): u32 {
  for (let length: u32 = 0; length < limit; length += 16) {
    const same = i8x16.bitmask(i8x16.eq(v128.load(at + length, INPUT), v128.load(earlier + length, INPUT)));
    if (same !== 0xffff) return min(length + ctz<u32>(~same), limit);
  }
  return limit;
}

/** A match that is longer than `best`, as `length << 16 | distance`, or else 0. `best` is less than `limit`. */
function longestMatch(at: u32, limit: u32, best: u32, tries: u32): u32 {
  let match: u32 = 0;
  for (let distance = linkAt(at); distance <= WINDOW; distance += linkAt(at - distance)) {
    // Most places fail here, at the byte by which they would have to beat the best.
    if (load<u32>(at - distance + best - 3, INPUT) === load<u32>(at + best - 3, INPUT)) {
      const length = commonLength(at, at - distance, limit);
      if (length > best) {
        match = (length << 16) | distance;
        if (length >= min(LONG_ENOUGH, limit)) break;
        best = length;
      }
    }
    if (--tries === 0) break;
  }
  return match;
}

/** A byte more is worth about as much as a distance that is four bits shorter. */
function worth(match: u32): i32 {
  return ((match >> 16) << 2) + clz<u32>(match & 0xffff);
}

/** How many tokens `findTokens` made. */
export let tokenCount: u32 = 0;

/** Fills `TOKENS` for one block that starts at `at`, and returns where it ends. */
export function findTokens(at: u32, end: u32, tries: u32): u32 {
  let count: u32 = 0;
  while (at + SHORTEST <= end && count < MAX_TOKENS) {
    let match = inline.always(longestMatch(at, min(end - at, MAX_MATCH), SHORTEST - 1, tries));
    if (match === 0) {
      set(TOKENS, count++, LITERAL_TOKEN | load<u8>(at++, INPUT));
      continue;
    }
    // A better match may start one byte later.
    while (match >> 16 < LONG_ENOUGH_TO_TAKE && at + 1 + (match >> 16) < end) {
      const later = inline.always(longestMatch(at + 1, min(end - at - 1, MAX_MATCH), match >> 16, tries >> 2));
      if (later === 0 || worth(later) <= worth(match) + 1) break;
      set(TOKENS, count++, LITERAL_TOKEN | load<u8>(at++, INPUT));
      match = later;
    }
    set(TOKENS, count++, matchToken(match >> 16, match & 0xffff));
    at += match >> 16;
  }
  if (at + SHORTEST > end) while (at < end) set(TOKENS, count++, LITERAL_TOKEN | load<u8>(at++, INPUT));
  tokenCount = count;
  return at;
}
