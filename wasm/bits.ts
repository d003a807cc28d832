// The output, bit by bit.

/** The address of the byte that is being filled, the bits that it has so far, and their number. */
let next: usize = 0;
let pending: u64 = 0;
let count: u32 = 0;

export function startOutput(address: usize): void {
  next = address;
  pending = 0;
  count = 0;
}

/** Up to 56 bits. Each call stores eight bytes, so the output needs that much room to spare. */
export function putBits(bits: u64, length: u32): void {
  const all = pending | (bits << (count as u64));
  const total = count + length;
  store<u64>(next, all);
  next += total >> 3;
  pending = all >> ((total & 56) as u64);
  count = total & 7;
}

/** Fills up the last byte, and returns the address after it. */
export function alignOutput(): usize {
  putBits(0, (8 - count) & 7);
  return next;
}

export function putBytes(address: usize, length: u32): void {
  memory.copy(alignOutput(), address, length);
  next += length;
}
