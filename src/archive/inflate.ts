import { constants, inflateRawSync } from "node:zlib";

/** Fails with `ERR_BUFFER_TOO_LARGE` as soon as there is clearly more than `size` bytes. */
export function inflateWhole(packed: Uint8Array, size: number): Buffer {
  const room = Math.max(size + 1, constants.Z_MIN_CHUNK);
  return inflateRawSync(packed, { chunkSize: room, maxOutputLength: room });
}
