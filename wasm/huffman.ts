// Huffman codes of limited length. A code is a number: its length in the low byte, and above that its bits as written.
import { LITERAL_SYMBOLS } from "./symbols";
import { add, clear, get, set } from "./table";

const BUCKETS: u32 = 64;
const MAX_LENGTH: u32 = 15;

/** The symbols in use, each as `frequency << 9 | symbol`, rarest first. */
const LEAVES = memory.data((LITERAL_SYMBOLS + 2) * 4, 16);
/** The tree's inner nodes as they are made: their weights, and their parents, which then become their depths. */
const WEIGHTS = memory.data((LITERAL_SYMBOLS + 2) * 4, 16);
const PARENTS = memory.data((LITERAL_SYMBOLS + 2) * 4, 16);
const BUCKET_STARTS = memory.data(BUCKETS * 4, 16);
const LENGTH_COUNTS = memory.data((MAX_LENGTH + 2) * 4, 16);
const NEXT_CODES = memory.data((MAX_LENGTH + 2) * 4, 16);
const USED = memory.data((LITERAL_SYMBOLS + 2) * 4, 16);

/** Heavier than any node. */
const NOTHING: u32 = 0x7fffff;

export function lengthOf(code: u32): u32 {
  return code & 255;
}

export function bitsOf(code: u32): u32 {
  return code >> 8;
}

/** Fills `USED` like `LEAVES`, in the order of the symbols. Some readers refuse a code of fewer than two. */
function listUsed(frequencies: usize, symbols: u32): u32 {
  let used: u32 = 0;
  for (let symbol: u32 = 0; symbol < symbols; symbol++) {
    const frequency = get(frequencies, symbol);
    set(USED, used, (frequency << 9) | symbol);
    used += u32(frequency !== 0);
  }
  if (used >= 2) return used;
  const only = used === 0 ? 0 : get(USED, 0) & 511;
  set(USED, 0, 0);
  set(USED, 1, max<u32>(only, 1));
  return 2;
}

/** Most frequencies are small and fall into buckets of their own. That leaves the insertion sort little to move. */
function sortLeaves(used: u32): void {
  clear(BUCKET_STARTS, BUCKETS);
  for (let at: u32 = 0; at < used; at++) add(BUCKET_STARTS, min<u32>(get(USED, at) >> 9, BUCKETS - 1), 1);
  for (let bucket: u32 = 0, start: u32 = 0; bucket < BUCKETS; bucket++) {
    const size = get(BUCKET_STARTS, bucket);
    set(BUCKET_STARTS, bucket, start);
    start += size;
  }
  const firstLarge = get(BUCKET_STARTS, BUCKETS - 1);
  for (let at: u32 = 0; at < used; at++) {
    const leaf = get(USED, at);
    const bucket = min<u32>(leaf >> 9, BUCKETS - 1);
    set(LEAVES, get(BUCKET_STARTS, bucket), leaf);
    add(BUCKET_STARTS, bucket, 1);
  }
  for (let at = firstLarge + 1; at < used; at++) {
    const leaf = get(LEAVES, at);
    let place = at;
    for (; place > firstLarge && get(LEAVES, place - 1) > leaf; place--) set(LEAVES, place, get(LEAVES, place - 1));
    set(LEAVES, place, leaf);
  }
}

/** Nodes are made in order of weight, so the lightest thing is always the next leaf or the next node. */
function growTree(used: u32): void {
  set(LEAVES, used, NOTHING << 9);
  for (let made: u32 = 0, leaf: u32 = 0, node: u32 = 0; made < used - 1; made++) {
    set(WEIGHTS, made, NOTHING);
    let weight: u32 = 0;
    for (let child = 0; child < 2; child++) {
      const leafWeight = get(LEAVES, leaf) >> 9;
      const nodeWeight = get(WEIGHTS, node);
      const takesLeaf = u32(leafWeight <= nodeWeight);
      weight += min(leafWeight, nodeWeight);
      // A node that is not taken now gets its real parent when it is.
      set(PARENTS, node, made);
      leaf += takesLeaf;
      node += takesLeaf ^ 1;
    }
    set(WEIGHTS, made, weight);
  }
}

/**
 * Counts the leaves of each depth, from the root down: each inner node turns one leaf into two below it.
 * Where that would go past the limit, the deepest leaf above the limit is split instead.
 */
function countLengths(used: u32, limit: u32): void {
  clear(LENGTH_COUNTS, MAX_LENGTH + 2);
  set(LENGTH_COUNTS, 1, 2);
  set(PARENTS, used - 2, 0);
  for (let node = used - 2; node-- > 0;) {
    let depth = get(PARENTS, get(PARENTS, node)) + 1;
    set(PARENTS, node, depth);
    if (depth >= limit) for (depth = limit - 1; get(LENGTH_COUNTS, depth) === 0;) depth--;
    set(LENGTH_COUNTS, depth, get(LENGTH_COUNTS, depth) - 1);
    add(LENGTH_COUNTS, depth + 1, 2);
  }
}

/** The low `length` bits in the opposite order, since codes are written from their high end. */
function reversed(bits: u32, length: u32): u32 {
  bits = ((bits & 0x5555) << 1) | ((bits >> 1) & 0x5555);
  bits = ((bits & 0x3333) << 2) | ((bits >> 2) & 0x3333);
  bits = ((bits & 0x0f0f) << 4) | ((bits >> 4) & 0x0f0f);
  return (((bits & 0xff) << 8) | (bits >> 8)) >> (16 - length);
}

export function makeCode(bits: u32, length: u32): u32 {
  return (reversed(bits, length) << 8) | length;
}

/** Fills `codes` with the canonical code for the frequencies. A symbol that does not occur gets 0. */
export function buildCode(frequencies: usize, symbols: u32, limit: u32, codes: usize): void {
  const used = listUsed(frequencies, symbols);
  sortLeaves(used);
  growTree(used);
  countLengths(used, limit);
  clear(codes, symbols);
  for (let length: u32 = 1, bits: u32 = 0, leaf = used; length <= limit; length++) {
    const count = get(LENGTH_COUNTS, length);
    for (const last = leaf - count; leaf > last;) set(codes, get(LEAVES, --leaf) & 511, length);
    set(NEXT_CODES, length, bits);
    bits = (bits + count) << 1;
  }
  for (let at: u32 = 0; at < used; at++) {
    const symbol = get(USED, at) & 511;
    const length = get(codes, symbol);
    set(codes, symbol, makeCode(get(NEXT_CODES, length), length));
    add(NEXT_CODES, length, 1);
  }
}

/** How many bits the symbols take in this code. */
export function costOf(frequencies: usize, symbols: u32, codes: usize): u32 {
  let bits: u32 = 0;
  for (let symbol: u32 = 0; symbol < symbols; symbol++) bits += get(frequencies, symbol) * lengthOf(get(codes, symbol));
  return bits;
}
