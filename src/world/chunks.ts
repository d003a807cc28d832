// Runs the bundle with V8's code cache, which spares each run the parsing and compiling of the chunks that it loads.
// Node has this built in from version 22 only. The cache lies beside the chunks, and a run works the same without it.
import { closeSync, existsSync, mkdirSync, openSync, readSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import { checksum } from "../base/checksum";
import type { Around } from "../base/library";

type Chunk = (
  exports: object,
  require: (name: string) => unknown,
  module: object,
  filename: string,
  dirname: string,
) => void;

const CACHE_FORMAT = 2;
/** Every other chunk has a digest of its content in its name. V8 would take the cache of any source of equal length. */
const ENTRY = "cli.js";

/** V8 copies what it needs, so one buffer serves all caches. Only the part that is used takes memory. */
const room = Buffer.allocUnsafeSlow(4 << 20);

/**
 * V8 does not check the code that it is given, and crashes on damage. So a cache holds its code twice:
 * comparing the halves is quicker than loading any of Node's modules that have a checksum.
 */
function readCache(file: string): Buffer | undefined {
  let size: number;
  try {
    const descriptor = openSync(file, "r");
    try {
      size = readSync(descriptor, room, 0, room.length, 0);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
  const code = room.subarray(0, size >> 1);
  return size > 0 && code.equals(room.subarray(code.length, size)) ? code : undefined;
}

/**
 * A cache holds the functions that have run so far. Chunks that have never run together stand for a new kind of build,
 * which needs others, so all their caches are saved again when it ends. An empty file tells that this was done.
 */
function saveCaches(folder: string, scripts: ReadonlyMap<string, Script>): void {
  const mark = `${folder}/${checksum([...scripts.keys()].sort().join())}.seen`;
  const isNewKind = !existsSync(mark);
  const due = [...scripts].filter(([, script]) => isNewKind || script.cachedDataRejected !== false);
  if (due.length === 0) return;
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(mark, "");
    for (const [name, script] of due) {
      const [temporary, code] = [`${folder}/${name}.${process.pid}`, script.createCachedData()];
      writeFileSync(temporary, Buffer.concat([code, code]));
      renameSync(temporary, `${folder}/${name}.bin`);
    }
  } catch {
    // An installation that the user may not write to keeps the caches that it came with.
  }
}

/** Runs the command. `dist` is the folder in which its chunks take themselves to be. */
export function runChunks(dist: string, readChunk: (name: string) => string): void {
  const cacheFolder = `${dist}/cache/${CACHE_FORMAT}-${process.version}-${process.arch}`;
  const requireOutside = createRequire(`${dist}/${ENTRY}`);
  const modules = new Map<string, { exports: object }>();
  const scripts = new Map<string, Script>();
  /** That of src/world/tuning.ts, once the entry has given it. */
  let untuned: Around = (action) => action();

  function compile(name: string, filename: string): Script {
    const source = `(function (exports, require, module, __filename, __dirname) {${readChunk(name)}\n})`;
    if (name === ENTRY) return new Script(source, { filename });
    const cachedData = readCache(`${cacheFolder}/${name}.bin`);
    const script = new Script(source, { filename, cachedData });
    scripts.set(name, script);
    return script;
  }

  function load(request: string): unknown {
    if (!request.startsWith("./")) return untuned(() => requireOutside(request));
    const name = request.slice(2);
    let chunk = modules.get(name);
    if (chunk) return chunk.exports;
    modules.set(name, (chunk = { exports: {} }));
    const filename = `${dist}/${name}`;
    const script = untuned(() => compile(name, filename));
    (script.runInThisContext() as Chunk)(chunk.exports, load, chunk, filename, dist);
    return chunk.exports;
  }

  process.prependOnceListener("exit", () => untuned(() => saveCaches(cacheFolder, scripts)));
  ({ untuned } = load(`./${ENTRY}`) as { untuned: Around });
}
