// Writes tokens as one block, of the kind that comes out shortest: RFC 1951, sections 3.2.3 to 3.2.6.
import { alignOutput, putBits, putBytes } from "./bits";
import { planHeader, writeHeader } from "./code-header";
import { bitsOf, buildCode, costOf, lengthOf, makeCode } from "./huffman";
import {
  DISTANCE_SYMBOLS,
  distanceExtraBits,
  distanceExtraOf,
  distanceSymbolOf,
  END_OF_BLOCK,
  lengthExtraBits,
  lengthSymbol,
  LITERAL_SYMBOLS,
  TOKEN_VALUES,
  valueOf,
} from "./symbols";
import { add, clear, get, set } from "./table";

const STORED: u32 = 0;
const FIXED: u32 = 1;
const DYNAMIC: u32 = 2;
const MAX_STORED: u32 = 65535;

const VALUE_FREQUENCIES = memory.data(TOKEN_VALUES * 4, 16);
const LITERAL_FREQUENCIES = memory.data(LITERAL_SYMBOLS * 4, 16);
const DISTANCE_FREQUENCIES = memory.data((DISTANCE_SYMBOLS + 1) * 4, 16);
const LITERAL_CODES = memory.data(LITERAL_SYMBOLS * 4, 16);
const DISTANCE_CODES = memory.data(DISTANCE_SYMBOLS * 4, 16);
const FIXED_LITERAL_CODES = memory.data(LITERAL_SYMBOLS * 4, 16);
const FIXED_DISTANCE_CODES = memory.data(DISTANCE_SYMBOLS * 4, 16);
/** For each token value, its code with the extra bits of a length. */
const VALUE_CODES = memory.data(TOKEN_VALUES * 4, 16);
/** For each distance symbol, its code, and the length of that with the extra bits. The last, for literals, stays 0. */
const TOKEN_DISTANCE_CODES = memory.data((DISTANCE_SYMBOLS + 1) * 4, 16);
const TOKEN_DISTANCE_LENGTHS = memory.data((DISTANCE_SYMBOLS + 1) * 4, 16);

function fixedLiteralCode(symbol: u32): u32 {
  if (symbol < 144) return makeCode(0x30 + symbol, 8);
  if (symbol < 256) return makeCode(0x190 + symbol - 144, 9);
  return symbol < 280 ? makeCode(symbol - 256, 7) : makeCode(0xc0 + symbol - 280, 8);
}

for (let symbol: u32 = 0; symbol < LITERAL_SYMBOLS; symbol++)
  set(FIXED_LITERAL_CODES, symbol, fixedLiteralCode(symbol));
for (let symbol: u32 = 0; symbol < DISTANCE_SYMBOLS; symbol++) set(FIXED_DISTANCE_CODES, symbol, makeCode(symbol, 5));

/** Counts the symbols, and returns the number of extra bits, which no code changes. */
function countSymbols(tokens: usize, count: u32): u32 {
  clear(VALUE_FREQUENCIES, TOKEN_VALUES);
  clear(DISTANCE_FREQUENCIES, DISTANCE_SYMBOLS + 1);
  for (let at: u32 = 0; at < count; at++) {
    const token = get(tokens, at);
    add(VALUE_FREQUENCIES, valueOf(token), 1);
    add(DISTANCE_FREQUENCIES, distanceSymbolOf(token), 1);
  }
  clear(LITERAL_FREQUENCIES, LITERAL_SYMBOLS);
  memory.copy(LITERAL_FREQUENCIES, VALUE_FREQUENCIES, 256 * 4);
  set(LITERAL_FREQUENCIES, END_OF_BLOCK, 1);
  let extraBits: u32 = 0;
  for (let excess: u32 = 0; excess < 256; excess++) {
    const frequency = get(VALUE_FREQUENCIES, 256 + excess);
    add(LITERAL_FREQUENCIES, lengthSymbol(excess), frequency);
    extraBits += frequency * lengthExtraBits(excess);
  }
  for (let symbol: u32 = 0; symbol < DISTANCE_SYMBOLS; symbol++) {
    extraBits += get(DISTANCE_FREQUENCIES, symbol) * distanceExtraBits(symbol);
  }
  return extraBits;
}

function costIn(literalCodes: usize, distanceCodes: usize): u32 {
  return (
    costOf(LITERAL_FREQUENCIES, LITERAL_SYMBOLS, literalCodes) +
    costOf(DISTANCE_FREQUENCIES, DISTANCE_SYMBOLS, distanceCodes)
  );
}

function prepareTokenCodes(literalCodes: usize, distanceCodes: usize): void {
  memory.copy(VALUE_CODES, literalCodes, 256 * 4);
  for (let excess: u32 = 0; excess < 256; excess++) {
    const code = get(literalCodes, lengthSymbol(excess));
    const extraBits = lengthExtraBits(excess);
    set(VALUE_CODES, 256 + excess, code + ((excess & ((1 << extraBits) - 1)) << (8 + lengthOf(code))) + extraBits);
  }
  memory.copy(TOKEN_DISTANCE_CODES, distanceCodes, DISTANCE_SYMBOLS * 4);
  for (let symbol: u32 = 0; symbol < DISTANCE_SYMBOLS; symbol++) {
    set(TOKEN_DISTANCE_LENGTHS, symbol, lengthOf(get(distanceCodes, symbol)) + distanceExtraBits(symbol));
  }
}

function writeTokens(tokens: usize, count: u32, literalCodes: usize, distanceCodes: usize): void {
  prepareTokenCodes(literalCodes, distanceCodes);
  for (let at: u32 = 0; at < count; at++) {
    const token = get(tokens, at);
    const value = get(VALUE_CODES, valueOf(token));
    const symbol = distanceSymbolOf(token);
    const code = get(TOKEN_DISTANCE_CODES, symbol);
    const distance = (bitsOf(code) | (distanceExtraOf(token) << lengthOf(code))) as u64;
    const bits = (bitsOf(value) as u64) | (distance << (lengthOf(value) as u64));
    putBits(bits, lengthOf(value) + get(TOKEN_DISTANCE_LENGTHS, symbol));
  }
  const end = get(literalCodes, END_OF_BLOCK);
  putBits(bitsOf(end), lengthOf(end));
}

function startBlock(kind: u32, isLast: bool): void {
  putBits(u32(isLast) | (kind << 1), 3);
}

export function writeStored(bytes: usize, size: u32, isLast: bool): void {
  startBlock(STORED, isLast);
  alignOutput();
  putBits(size | (~size << 16), 32);
  putBytes(bytes, size);
}

/** The tokens stand for the `size` bytes at `bytes`. */
export function writeBlock(tokens: usize, count: u32, bytes: usize, size: u32, isLast: bool): void {
  const extraBits = countSymbols(tokens, count);
  buildCode(LITERAL_FREQUENCIES, LITERAL_SYMBOLS, 15, LITERAL_CODES);
  buildCode(DISTANCE_FREQUENCIES, DISTANCE_SYMBOLS, 15, DISTANCE_CODES);
  const dynamicCost = planHeader(LITERAL_CODES, DISTANCE_CODES) + costIn(LITERAL_CODES, DISTANCE_CODES);
  const fixedCost = costIn(FIXED_LITERAL_CODES, FIXED_DISTANCE_CODES);
  if (size <= MAX_STORED && (size + 4) * 8 < min(dynamicCost, fixedCost) + extraBits) writeStored(bytes, size, isLast);
  else if (fixedCost <= dynamicCost) {
    startBlock(FIXED, isLast);
    writeTokens(tokens, count, FIXED_LITERAL_CODES, FIXED_DISTANCE_CODES);
  } else {
    startBlock(DYNAMIC, isLast);
    writeHeader();
    writeTokens(tokens, count, LITERAL_CODES, DISTANCE_CODES);
  }
}
