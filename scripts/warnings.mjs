// Writes the table in docs/warnings.md from the catalogue. With --check, fails if the table is out of date.
import { transformSync } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";

const page = new URL("../docs/warnings.md", import.meta.url);
const source = readFileSync(new URL("../src/base/warning-catalog.ts", import.meta.url), "utf8");
const { code } = transformSync(source, { loader: "ts", format: "esm" });
const { WARNINGS } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const rows = Object.entries(WARNINGS)
  .sort(([a], [b]) => a.localeCompare(b, "en"))
  .map(([id, { when, repair = "" }]) => `| \`${id}\` | ${when} | ${repair} |`);
const table = ["| ID | when | under `--repair` |", "| --- | --- | --- |", ...rows].join("\n");
const old = readFileSync(page, "utf8");
const wanted = old.replace(
  /(?<=<!-- prettier-ignore-start -->\n).*(?=<!-- prettier-ignore-end -->)/s,
  () => `${table}\n`,
);

if (!process.argv.includes("--check")) writeFileSync(page, wanted);
else if (wanted !== old) {
  console.error("docs/warnings.md is out of date. Run npm run docs.");
  process.exitCode = 1;
}
