// Follows docs/migrating.md: runs its commands, saves its POM and applies its change to it.
import fs from "node:fs";
import path from "node:path";
import { describeNeeding, folderWithCommand, ROOT, runCommand } from "../support/rig";

const REPOSITORY = "/usr/share/maven-repo";
const page = fs.readFileSync(path.join(ROOT, "docs/migrating.md"), "utf8");
const plugins = [...page.matchAll(/<artifactId>(maven-.*)<\/artifactId>\s*<version>(.*)</g)].map(
  ([, name, version]) => `${REPOSITORY}/org/apache/maven/plugins/${name}/${version}`,
);

/** The output that the page shows, where a line `...` stands for any lines. */
function pattern(shown) {
  const escaped = shown.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`^${escaped.replace(/^\\\.\\\.\\\.\n/gm, "[^]*")}$`);
}

function applyChange(file, change) {
  const without = (mark) => change.replace(new RegExp(`^[${mark}].*\n`, "gm"), "").replace(/^./gm, "");
  const text = fs.readFileSync(file, "utf8");
  expect(text).toContain(without("+"));
  fs.writeFileSync(file, text.replace(without("+"), without("-")));
}

const needs = ["javac", "ant", "mvn", `${REPOSITORY}/junit/junit/4.13.2`, ...new Set(plugins)];

describeNeeding(needs, "docs/migrating.md", () => {
  test("does what it says", () => {
    const { dir: home, env } = folderWithCommand({
      "app/.mvn/maven.config": `--offline\n-Dmaven.repo.local=${REPOSITORY}\n`,
    });
    const dir = path.join(home, "app");
    for (const name of ["build.xml", "src", "test"]) {
      fs.cpSync(path.join(ROOT, "samples/java-app", name), path.join(dir, name), { recursive: true });
    }
    let commands = 0;
    for (const [, language, block] of page.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
      if (language === "xml") fs.writeFileSync(path.join(dir, "pom.xml"), block);
      else if (language === "diff") applyChange(path.join(dir, "pom.xml"), block);
      for (const [, command, shown] of block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const result = { command, ...runCommand(["sh", "-c", command], dir, { env }) };
        expect(result).toEqual({ ...result, status: 0, stdout: expect.stringMatching(pattern(shown)) });
        commands++;
      }
    }
    expect(commands).toBe(9);
  }, 300_000);
});
