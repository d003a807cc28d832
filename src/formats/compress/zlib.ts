import { library } from "../../base/library";

type Zlib = typeof import("node:zlib");

/** Node's zlib brings all of its streams with it, which take a twentieth of the time that a small jar does. */
export function zlib(): Zlib {
  return library<Zlib>("node:zlib");
}

/** Fails with `ERR_BUFFER_TOO_LARGE` as soon as there is clearly more than `size` bytes. */
export function inflateWhole(packed: Uint8Array, size: number): Buffer {
  const { constants, inflateRawSync } = zlib();
  const room = Math.max(size + 1, constants.Z_MIN_CHUNK);
  return inflateRawSync(packed, { chunkSize: room, maxOutputLength: room });
}
