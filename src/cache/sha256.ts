import { library } from "../base/library";

/** The SHA-256 of text, bytes or pieces of bytes, in hexadecimal. */
export function sha256(content: string | Uint8Array | Iterable<Uint8Array>): string {
  const crypto = library<typeof import("node:crypto")>("node:crypto");
  const isWhole = typeof content === "string" || content instanceof Uint8Array;
  // Node has this from 20.12 on. It makes no stream, which for a class file takes longer than the digest.
  if (isWhole && crypto.hash) return crypto.hash("sha256", content);
  const hash = crypto.createHash("sha256");
  for (const piece of isWhole ? [content] : content) hash.update(piece);
  return hash.digest("hex");
}
