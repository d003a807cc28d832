// Runs the bundle with V8's code cache, which spares each run the parsing and compiling of the chunks that it loads.
import { createRequire } from "node:module";
import { Script } from "node:vm";
import type { Around } from "../base/library";
import { CodeCache } from "./code-cache";

type Chunk = (
  exports: object,
  require: (name: string) => unknown,
  module: object,
  filename: string,
  dirname: string,
) => void;

/** Every other chunk has a digest of its content in its name. V8 would take the cache of any source of equal length. */
const ENTRY = "cli.js";

/** Runs the command. `dist` is the folder in which its chunks take themselves to be. */
export function runChunks(dist: string, readChunk: (name: string) => string): void {
  const cache = new CodeCache(dist, () => readChunk(ENTRY));
  const requireOutside = createRequire(`${dist}/${ENTRY}`);
  const modules = new Map<string, { exports: object }>();
  const scripts = new Map<string, Script>();
  /** That of src/world/tuning.ts, once the entry has given it. */
  let untuned: Around = (action) => action();

  function compile(name: string, filename: string): Script {
    const source = `(function (exports, require, module, __filename, __dirname) {${readChunk(name)}\n})`;
    if (name === ENTRY) return new Script(source, { filename });
    const script = new Script(source, { filename, cachedData: cache.read(name) });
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

  process.prependOnceListener("exit", () => untuned(() => cache.save(scripts)));
  ({ untuned } = load(`./${ENTRY}`) as { untuned: Around });
}
