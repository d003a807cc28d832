import type { Resource } from "./resource";

/** Hands out a resource's content in pieces of the caller's choosing. */
class Reader {
  private readonly chunks: Iterator<Buffer>;
  private rest: Buffer = Buffer.alloc(0);

  constructor(resource: Resource) {
    this.chunks = resource.chunks()[Symbol.iterator]();
  }

  /** How many bytes can be taken at once: 0 only at the end. */
  available(): number {
    while (this.rest.length === 0) {
      const next = this.chunks.next();
      if (next.done) break;
      this.rest = next.value;
    }
    return this.rest.length;
  }

  take(length: number): Buffer {
    const piece = this.rest.subarray(0, length);
    this.rest = this.rest.subarray(length);
    return piece;
  }

  close(): void {
    this.chunks.return?.();
  }
}

/** Orders two resources by their bytes, without holding either whole. */
export function compareBytes(a: Resource, b: Resource): number {
  const [left, right] = [new Reader(a), new Reader(b)];
  try {
    for (;;) {
      const length = Math.min(left.available(), right.available());
      if (length === 0) return left.available() - right.available();
      const order = left.take(length).compare(right.take(length));
      if (order !== 0) return order;
    }
  } finally {
    left.close();
    right.close();
  }
}
