// Bundles the source into dist/. Every `import()` becomes a file of its own, so a build loads only what it uses.
// The bundle is CommonJS, which Node starts faster than ES modules.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { isolatedDeclarationSync } from "rolldown/experimental";
import { bundledPackages, NOTICES, noticesOf } from "./notices.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const compilerVersion = createRequire(import.meta.url)("assemblyscript/package.json").version;

/**
 * Modules that nearly always load together get one chunk, with all that they import and no earlier group has.
 * Left alone, a jar would load three dozen chunks, at a fixed cost for each.
 */
const SHARED_CHUNKS = Object.entries({
  core: ["src/cli/main", "src/world/node-world", "src/world/tuning", "src/schema/schema", "src/schema/slots"],
  resource: ["types/resources/file-resource", "types/resources/resource-attribute", "types/kinds"],
  filesets: [
    "types/resources/fileset",
    "types/resources/path",
    "types/resources/out-of-date",
    "src/cache/earlier-outputs",
  ],
  "zip-reader": ["types/archives/zipfileset", "types/archives/named-entry", "src/formats/manifest/manifest"],
  archives: ["tasks/archive/build-jar", "tasks/archive/jar-schema"],
  macro: ["src/project/macro"],
  effects: ["src/run/effects"],
  hash: ["src/javalike/hash"],
  classpath: ["types/resources/classpath"],
  state: ["src/cache/file-digests", "src/cache/compilations"],
  recorder: ["src/run/recorder"],
  incremental: ["src/cache/incremental"],
  "command-line": ["types/process/sinks", "types/process/command-line"],
  "jdk-tools": [
    "types/java/jdk-tool",
    "types/java/revival/jdk-programs",
    "types/java/revival/revive",
    "types/java/task-path",
    "types/java/system-classpath",
  ],
  javac: ["tasks/java/javac"],
  "class-files": [
    "tasks/java/incremental/source-reader",
    "tasks/java/incremental/leftovers",
    "tasks/java/incremental/ledger",
    "tasks/java/staleness/written-classes",
  ],
  "helper-jvm": ["src/jvm/helper-jvm", "src/jvm/digest", "tasks/java/unicode-environment"],
  "javac-incremental": ["tasks/java/incremental/compile", "tasks/java/javac-arguments"],
}).map(([name, modules]) => ({
  name,
  test: (id) => modules.some((module) => id === join(root, `${module}.ts`)),
}));

function bundle(input) {
  return build({
    cwd: root,
    input,
    platform: "node",
    checks: { ineffectiveDynamicImport: false },
    transform: { target: "node20" },
    output: {
      dir: "dist",
      format: "cjs",
      strict: true,
      dynamicImportInCjs: false,
      // V8 reads a source that is all ASCII faster, and holds it in half the memory.
      charset: "ascii",
      // The single executable tells a worker's files by their names.
      chunkFileNames: input.cli ? "[name]-[hash].js" : "[name]-[hash].worker.js",
      codeSplitting: { groups: input.cli ? SHARED_CHUNKS : [] },
      comments: { legal: true, annotation: false, jsdoc: false },
    },
  });
}

/** Compiles wasm/. That takes longer than all the rest, so the result is kept for as long as its source stands. */
async function compileDeflate() {
  const options = ["-O3", "--runtime", "stub", "--noAssert", "--enable", "simd", "--use", "abort="];
  const sources = readdirSync(join(root, "wasm")).map((name) => readFileSync(join(root, "wasm", name), "utf8"));
  const key = createHash("sha256")
    .update(JSON.stringify([compilerVersion, options, sources]))
    .digest("hex");
  const file = join(root, ".cache", `deflate-${key.slice(0, 16)}.wasm`);
  if (!existsSync(file)) {
    const asc = await import("assemblyscript/asc");
    const { error, stderr } = await asc.main(["wasm/deflate.ts", "--baseDir", root, "-o", file, ...options]);
    if (error) throw new Error(stderr.toString());
  }
  cpSync(file, join(root, "dist/deflate.wasm"));
}

/** Writes the declarations of a module of src/, and of those that they name. With no type checker, this takes no time. */
function declare(name) {
  const source = join(root, "src", `${name}.ts`);
  const { code, errors } = isolatedDeclarationSync(source, readFileSync(source, "utf8"));
  if (errors.length > 0) throw new Error(`${source}: ${errors[0].message}`);
  const file = join(root, "dist/types", `${name}.d.ts`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
  for (const [, other] of code.matchAll(/ from "(\.[^"]+)"/g)) declare(join(dirname(name), other));
}

/** Runs a typical build twice over, so that the code cache covers the functions that most builds need. */
function fillCodeCache() {
  const dir = mkdtempSync(join(tmpdir(), "tsant-warm-up-"));
  const caches = { HOME: dir, XDG_CACHE_HOME: dir, LOCALAPPDATA: dir };
  const env = { ...process.env, ...caches, ANT_ARGS: undefined, TSANT_ARGS: undefined, ANT_OPTS: undefined };
  function run(folder, ...args) {
    const cwd = join(dir, folder);
    if (!existsSync(cwd)) cpSync(join(root, "scripts/warm-up"), cwd, { recursive: true });
    execFileSync(process.execPath, [join(root, "bin/tsant.js"), ...args], { cwd, env, stdio: "pipe" });
  }
  try {
    // A chunk keeps the cache of the first run that loads it, which for --incremental must find an earlier build.
    run("again", "--incremental");
    rmSync(join(root, "dist/cache"), { recursive: true, force: true });
    run("plain", "all", "all");
    run("again", "--incremental");
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

const workers = ["src", "tasks", "types"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(".worker.ts"))
    .map((name) => ({ [basename(name, ".ts")]: `./${join(folder, name)}` })),
);

/** They put code of their own into what they make. */
const compilers = ["assemblyscript", "rolldown"].map((name) => join(root, "node_modules", name));

rmSync(join(root, "dist"), { recursive: true, force: true });
// A worker is bundled by itself, so that what it shares with the command does not split the command's chunks.
const bundles = await Promise.all(
  [{ cli: "./src/cli/start.ts", index: "./src/index.ts" }, { launch: "./src/world/launch.ts" }, ...workers].map(bundle),
);
await compileDeflate();
writeFileSync(join(root, NOTICES), noticesOf([...bundledPackages(bundles), ...compilers]).join(""));
declare("index");
fillCodeCache();
