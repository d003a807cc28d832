const EDGES = ["00", "ff", "7f", "80", "0000", "ffff", "00000000", "ffffffff", "ffffff7f"].map((hex) =>
  Buffer.from(hex, "hex"),
);

function mutateOnce(bytes, words, random) {
  const at = random(bytes.length + 1);
  const splice = (removed, added = Buffer.alloc(0)) =>
    Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  const overwrite = (added) => splice(added.length, added);
  const from = random(bytes.length);
  const part = bytes.subarray(from, from + 1 + random(24));
  const kinds = [
    () => overwrite(Buffer.of(bytes[at] ^ (1 << random(8)))),
    () => overwrite(Buffer.of(random(256))),
    () => overwrite(EDGES[random(EDGES.length)]),
    () => overwrite(part),
    () => splice(1 + random(8)),
    () => splice(0, Buffer.concat(Array(random(20) === 0 ? 40 : 1).fill(part))),
    () => splice(random(4) === 0 ? bytes.length : 1),
  ];
  const choice = random(kinds.length * (words.length > 0 ? 2 : 1));
  return kinds[choice]?.() ?? splice(random(3), words[random(words.length)]);
}

/** A copy with one to four changes. `words` are pieces of the syntax, which random bytes would seldom spell. */
export function mutate(bytes, words, random) {
  for (let left = 1 + random(4); left > 0; left--) bytes = mutateOnce(bytes, words, random);
  return bytes;
}
