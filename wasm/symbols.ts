// The alphabets of deflate, from RFC 1951, section 3.2.5, and the tokens that stand for them here.

const MIN_MATCH: u32 = 3;
export const MAX_MATCH: u32 = 258;
export const WINDOW: u32 = 32768;

export const END_OF_BLOCK: u32 = 256;
export const FIRST_LENGTH: u32 = 257;
export const LITERAL_SYMBOLS: u32 = 286;
export const DISTANCE_SYMBOLS: u32 = 30;

/**
 * A token is a literal or a match in 32 bits: 9 for a value, 5 for a distance symbol, and then that symbol's extra bits.
 * The value is a byte, or 256 plus what a match is longer than the shortest. A literal has the distance symbol
 * `DISTANCE_SYMBOLS`, whose code is empty, so that writing a token takes no branch.
 */
export const TOKEN_VALUES: u32 = 512;
export const LITERAL_TOKEN: u32 = DISTANCE_SYMBOLS << 9;

export function matchToken(length: u32, distance: u32): u32 {
  const offset = distance - 1;
  const extraBits = 30 - clz<u32>(offset | 2);
  const symbol = (extraBits << 1) + (offset >> extraBits);
  return (256 + length - MIN_MATCH) | (symbol << 9) | ((offset & ((1 << extraBits) - 1)) << 14);
}

export function valueOf(token: u32): u32 {
  return token & 511;
}

export function distanceSymbolOf(token: u32): u32 {
  return (token >> 9) & 31;
}

export function distanceExtraOf(token: u32): u32 {
  return token >> 14;
}

export function distanceExtraBits(symbol: u32): u32 {
  return symbol < 2 ? 0 : (symbol >> 1) - 1;
}

/** `excess` is a match's length less `MIN_MATCH`. */
export function lengthExtraBits(excess: u32): u32 {
  return excess === MAX_MATCH - MIN_MATCH ? 0 : 29 - clz<u32>(excess | 4);
}

export function lengthSymbol(excess: u32): u32 {
  const extraBits = lengthExtraBits(excess);
  if (excess === MAX_MATCH - MIN_MATCH) return LITERAL_SYMBOLS - 1;
  return FIRST_LENGTH + (extraBits << 2) + (excess >> extraBits);
}
