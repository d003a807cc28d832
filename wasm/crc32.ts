// The CRC-32 of ZIP, eight bytes at a step. Having it here spares a small archive the loading of Node's zlib.
import { get, set } from "./table";

const POLYNOMIAL: u32 = 0xedb88320;
/** Row n has, for each byte, what it adds to the checksum when n more bytes follow it. */
const ROWS = memory.data(8 * 256 * 4, 16);

function share(row: u32, byte: u32): u32 {
  return get(ROWS, (row << 8) | (byte & 255));
}

for (let byte: u32 = 0; byte < 256; byte++) {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ ((crc & 1) * POLYNOMIAL);
  set(ROWS, byte, crc);
}
for (let at: u32 = 256; at < 8 * 256; at++) set(ROWS, at, (get(ROWS, at - 256) >> 8) ^ share(0, get(ROWS, at - 256)));

/** What four bytes add, when `row` more follow them. */
function shareOfFour(row: u32, bytes: u32): u32 {
  return share(row + 3, bytes) ^ share(row + 2, bytes >> 8) ^ share(row + 1, bytes >> 16) ^ share(row, bytes >> 24);
}

export function crc32(address: usize, length: u32): u32 {
  const end = address + length;
  let crc: u32 = 0xffffffff;
  for (; address + 8 <= end; address += 8) {
    crc = inline.always(shareOfFour(4, load<u32>(address) ^ crc) ^ shareOfFour(0, load<u32>(address, 4)));
  }
  for (; address < end; address++) crc = (crc >> 8) ^ share(0, crc ^ load<u8>(address));
  return ~crc;
}
