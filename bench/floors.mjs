// The least work that a job needs, with no Ant in it. Prints milliseconds: node floors.mjs deflate|zlib|stat|read FOLDER
import { readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { crc32, deflateRawSync } from "node:zlib";

const PIECE_SIZE = 1 << 20;

const [kind, dir] = process.argv.slice(2);
const list = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? list(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
  );

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The encoder of wasm/, with the effort that it spends on class files. */
function ownEncoder() {
  const code = readFileSync(new URL("../dist/deflate.wasm", import.meta.url));
  const { memory, INPUT, deflate } = new WebAssembly.Instance(new WebAssembly.Module(code)).exports;
  const input = new Uint8Array(memory.buffer, INPUT.value);
  return (bytes) => {
    for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
      const piece = bytes.subarray(at, at + PIECE_SIZE);
      input.set(piece);
      deflate(0, piece.length, true, 16);
    }
  };
}

function packing(pack) {
  const contents = list(dir).map((file) => readFileSync(file));
  return time(() => contents.forEach(pack)) / availableParallelism();
}

const FLOORS = {
  stat: () => time(() => list(dir).forEach((file) => statSync(file))),
  read: () => time(() => list(dir).forEach((file) => crc32(readFileSync(file)))) / availableParallelism(),
  deflate: () => packing(ownEncoder()),
  zlib: () => packing((bytes) => deflateRawSync(bytes, { chunkSize: bytes.length + 128 })),
};
console.log(FLOORS[kind]());
