// Starts the bundle with V8's code cache, which spares each run the parsing and compiling of the chunks that it loads.
// Node has this built in from version 22 only. The cache lies beside the chunks, and a run works the same without it.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

type Chunk = (
  exports: object,
  require: (name: string) => unknown,
  module: object,
  filename: string,
  dirname: string,
) => void;

const cacheFolder = `${__dirname}/cache/${process.version}-${process.arch}`;
const modules = new Map<string, { exports: object }>();
const uncached = new Map<string, Script>();

function readCache(name: string): Buffer | undefined {
  try {
    return readFileSync(`${cacheFolder}/${name}.bin`);
  } catch {
    return undefined;
  }
}

/** Saved at the end, when the cache also holds the functions that the run has compiled since. */
function saveCaches(): void {
  try {
    mkdirSync(cacheFolder, { recursive: true });
    for (const [name, script] of uncached) {
      const temporary = `${cacheFolder}/${name}.${process.pid}`;
      writeFileSync(temporary, script.createCachedData());
      renameSync(temporary, `${cacheFolder}/${name}.bin`);
    }
  } catch {
    // An installation that the user may not write to keeps the caches that it came with.
  }
}

function load(request: string): unknown {
  if (!request.startsWith("./")) return module.require(request);
  const name = request.slice(2);
  let chunk = modules.get(name);
  if (chunk) return chunk.exports;
  modules.set(name, (chunk = { exports: {} }));
  const filename = `${__dirname}/${name}`;
  const cachedData = readCache(name);
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData && uncached.set(name, script).size === 1) process.once("exit", saveCaches);
  (script.runInThisContext() as Chunk)(chunk.exports, load, chunk, filename, __dirname);
  return chunk.exports;
}

load("./cli.js");
