// Bundles the source into dist/. Every `import()` becomes a file of its own, so a build loads only what it uses.
// esbuild splits only ES modules, and Node starts CommonJS faster, so the chunks are converted afterwards.
import { build, transform } from "esbuild";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const workers = ["src", "tasks", "types"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(".worker.ts"))
    .map((name) => [basename(name, ".ts"), join(folder, name)]),
);

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: { cli: "src/cli/start.ts", index: "src/index.ts", ...Object.fromEntries(workers) },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  write: false,
  logLevel: "warning",
});

const chunks = await Promise.all(
  outputFiles.map(async ({ path, text }) => {
    const { code } = await transform(text, {
      format: "cjs",
      platform: "node",
      target: "node20",
      supported: { "dynamic-import": false },
      banner: '"use strict";',
    });
    return { path, code };
  }),
);
rmSync(join(root, "dist"), { recursive: true, force: true });
mkdirSync(join(root, "dist"));
for (const { path, code } of chunks) writeFileSync(path, code);
