// Tables of 32-bit numbers at fixed addresses. The module has no heap, and checks no bounds.

export function get(table: usize, index: u32): u32 {
  return load<u32>(table + (index << 2));
}

export function set(table: usize, index: u32, value: u32): void {
  store<u32>(table + (index << 2), value);
}

export function add(table: usize, index: u32, amount: u32): void {
  set(table, index, get(table, index) + amount);
}

export function clear(table: usize, count: u32): void {
  memory.fill(table, 0, count << 2);
}
