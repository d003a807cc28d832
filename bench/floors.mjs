// The least work that a job needs, with no Ant in it. Prints milliseconds: node floors.mjs deflate|stat|read FOLDER
import { readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { crc32, deflateRawSync } from "node:zlib";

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

const FLOORS = {
  stat: () => time(() => list(dir).forEach((file) => statSync(file))),
  read: () => time(() => list(dir).forEach((file) => crc32(readFileSync(file)))) / availableParallelism(),
  deflate() {
    const contents = list(dir).map((file) => readFileSync(file));
    return (
      time(() => contents.forEach((bytes) => deflateRawSync(bytes, { chunkSize: bytes.length + 128 }))) /
      availableParallelism()
    );
  },
};
console.log(FLOORS[kind]());
