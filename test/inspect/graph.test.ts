import * as fs from "node:fs";
import * as path from "node:path";
import { describeNeeding, makeFolder, tsant } from "../support/rig";

const ODD = '</script><img src=x onerror="document.title=1">';
const escaped = ODD.replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const files = {
  "build.xml": `<project name="demo" default="dist">
  <import file="common.xml"/>
  <target name="dist" depends="init" description="Packs it">
    <!-- the archive -->
    <zip destfile="\${out}/a.zip" basedir="sub"/>
    <ant dir="sub"/>
  </target>
  <target name="${escaped}" if="never"><antcall target="init"/></target>
</project>`,
  "common.xml":
    '<project name="c"><target name="init"><property name="out" value="o"/><mkdir dir="${out}"/></target></project>',
  "sub/build.xml": '<project default="s"><target name="s"><touch file="t"/></target></project>',
};

test("gives targets, calls and files as JSON", () => {
  const { targets } = JSON.parse(tsant(makeFolder(files), ["--graph", "--json"]).stdout);
  expect(targets.map(({ id, depends, calls, makes }) => [id, depends, calls, makes])).toEqual([
    ["dist", ["init"], ["sub/build.xml:s"], ["o/a.zip"]],
    [ODD, [], ["init"], []],
    ["init", [], [], ["o/"]],
    ["sub/build.xml:s", [], [], ["sub/t"]],
  ]);
});

test("draws Mermaid by default, and only what a named target leads to", () => {
  const dir = makeFolder(files);
  expect(tsant(dir, ["--graph", "init"]).stdout).toBe('flowchart LR\n  t0("init")\n  f0[/"o/"/]\n  t0 --o f0\n');
  expect(tsant(dir, ["--graph", "mermaid"]).stdout).toContain('t1("#60;/script#62;#60;img src#61;x onerror#61;#34;');
  expect(tsant(dir, ["--graph", "nope"])).toMatchObject({ status: 1, stdout: "" });
});

test("draws DOT", () => {
  const { stdout } = tsant(makeFolder(files), ["--graph", "dot"]);
  expect(stdout).toContain(`t1 [label="${ODD.replaceAll('"', '\\"')}"];`);
  expect(stdout).toContain('  t0 -> t2;\n  t0 -> t3 [style=dashed, label="calls"];');
});

describeNeeding(["/usr/bin/chromium"], "the page", () => {
  let browser;
  beforeAll(async () => {
    const { chromium } = await import("playwright-core");
    browser = await chromium.launch({ executablePath: "/usr/bin/chromium" });
  }, 60_000);
  afterAll(() => browser?.close(), 60_000);

  async function open(content) {
    const dir = makeFolder(content);
    const file = path.join(dir, "graph.html");
    fs.writeFileSync(file, tsant(dir, ["--graph", "html"]).stdout);
    const page = await browser.newPage();
    const events = [];
    page.on("request", (request) => request.url().endsWith("graph.html") || events.push(request.url()));
    page.on("pageerror", (error) => events.push(error.message));
    await page.goto(`file://${file}`);
    return { page, events };
  }

  test("shows a target's source on a click, loads nothing, and keeps the build's text as text", async () => {
    const { page, events } = await open(files);
    await page.locator(".box", { hasText: "o/a.zip" }).click();
    await page.waitForSelector("h2");
    expect(await page.locator("#source div").allTextContents()).toEqual(
      files["build.xml"]
        .split("\n")
        .slice(2, 7)
        .map((line) => line.slice(2)),
    );
    expect(await page.locator(".arrow.calls").count()).toBe(2);
    await page.locator("#list button", { hasText: "onerror" }).click();
    await page.locator("h2", { hasText: "onerror" }).waitFor();
    expect(await page.textContent("h2")).toBe(ODD);
    expect([await page.locator("img").count(), await page.title(), events]).toEqual([0, "demo: targets", []]);
  }, 60_000);

  test("opens a large build on its main targets, and finds a hidden one by its file", async () => {
    const helpers = Array.from({ length: 40 }, (_, n) => `<target name="-h${n}"><touch file="f${n}.txt"/></target>`);
    const mains = [0, 1, 2, 3].map((n) => `<target name="m${n}" description="d" depends="-h${n}"/>`);
    const { page, events } = await open({ "build.xml": `<project>${[...helpers, ...mains].join("\n")}</project>` });
    expect(await page.locator(".box text").allTextContents()).toEqual(
      [0, 1, 2, 3].flatMap((n) => [`m${n}`, `f${n}.txt`]),
    );
    await page.fill("#search", "f2.txt");
    await page.press("#search", "Enter");
    expect(await page.textContent("h2")).toBe("-h2");
    expect([await page.locator(".box").count(), events]).toEqual([2, []]);
  }, 60_000);
});
