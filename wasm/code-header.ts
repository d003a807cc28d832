// How a dynamic block states its two codes: RFC 1951, section 3.2.7.
import { putBits } from "./bits";
import { bitsOf, buildCode, lengthOf } from "./huffman";
import { DISTANCE_SYMBOLS, FIRST_LENGTH, LITERAL_SYMBOLS } from "./symbols";
import { add, clear, get, set } from "./table";

const SYMBOLS: u32 = 19;
const REPEAT: u32 = 16;
const FEW_ZEROS: u32 = 17;
const MANY_ZEROS: u32 = 18;
const ORDER = memory.data<u32>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
const EXTRA_BITS = memory.data<u32>([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 3, 7]);

/** The lengths of both codes in a row, and a last one that equals no other. */
const LENGTHS = memory.data((LITERAL_SYMBOLS + DISTANCE_SYMBOLS + 1) * 4, 16);
/** Those lengths with their runs shortened, each as `extra << 8 | symbol`. */
const ITEMS = memory.data((LITERAL_SYMBOLS + DISTANCE_SYMBOLS) * 4, 16);
const FREQUENCIES = memory.data(SYMBOLS * 4, 16);
const CODES = memory.data(SYMBOLS * 4, 16);

let literalCount: u32 = 0;
let distanceCount: u32 = 0;
let orderCount: u32 = 0;
let itemCount: u32 = 0;

/** Copies the lengths up to the last that is not 0, and at least `least` of them. */
function listLengths(codes: usize, count: u32, least: u32, start: u32): u32 {
  while (count > least && get(codes, count - 1) === 0) count--;
  for (let symbol: u32 = 0; symbol < count; symbol++) set(LENGTHS, start + symbol, lengthOf(get(codes, symbol)));
  return count;
}

function addItem(symbol: u32, extra: u32): void {
  set(ITEMS, itemCount++, (extra << 8) | symbol);
  add(FREQUENCIES, symbol, 1);
}

function shortenRuns(count: u32): void {
  itemCount = 0;
  clear(FREQUENCIES, SYMBOLS);
  set(LENGTHS, count, 255);
  for (let at: u32 = 0, previous: u32 = 255; at < count;) {
    const length = get(LENGTHS, at);
    // Up to two entries past the last mark are read, and cannot matter: the mark itself differs.
    const differs = (get(LENGTHS, at + 1) ^ length) | (get(LENGTHS, at + 2) ^ length);
    let run: u32 = 1;
    if ((differs | min(length, length ^ previous)) !== 0) addItem(length, 0);
    else {
      const longest: u32 = length === 0 ? 138 : 6;
      for (run = 3; run < longest && get(LENGTHS, at + run) === length;) run++;
      if (run > 10) addItem(MANY_ZEROS, run - 11);
      else addItem(length === 0 ? FEW_ZEROS : REPEAT, run - 3);
    }
    at += run;
    previous = length;
  }
}

/** Works out the header for these codes, and returns its size in bits. */
export function planHeader(literalCodes: usize, distanceCodes: usize): u32 {
  literalCount = listLengths(literalCodes, LITERAL_SYMBOLS, FIRST_LENGTH, 0);
  distanceCount = listLengths(distanceCodes, DISTANCE_SYMBOLS, 1, literalCount);
  shortenRuns(literalCount + distanceCount);
  buildCode(FREQUENCIES, SYMBOLS, 7, CODES);
  for (orderCount = SYMBOLS; orderCount > 4 && get(CODES, get(ORDER, orderCount - 1)) === 0;) orderCount--;
  let bits = 14 + 3 * orderCount;
  for (let symbol: u32 = 0; symbol < SYMBOLS; symbol++) {
    bits += get(FREQUENCIES, symbol) * (lengthOf(get(CODES, symbol)) + get(EXTRA_BITS, symbol));
  }
  return bits;
}

/** Writes the header that was planned last. */
export function writeHeader(): void {
  putBits((literalCount - FIRST_LENGTH) | ((distanceCount - 1) << 5) | ((orderCount - 4) << 10), 14);
  for (let at: u32 = 0; at < orderCount; at++) putBits(lengthOf(get(CODES, get(ORDER, at))), 3);
  for (let at: u32 = 0; at < itemCount; at++) {
    const symbol = get(ITEMS, at) & 255;
    const code = get(CODES, symbol);
    putBits(bitsOf(code) | ((get(ITEMS, at) >> 8) << lengthOf(code)), lengthOf(code) + get(EXTRA_BITS, symbol));
  }
}
