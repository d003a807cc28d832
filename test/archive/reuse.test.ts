// A rebuild takes unchanged entries' compressed bytes from the old archive. It must give what a clean build gives.
import fs from "node:fs";
import path from "node:path";
import { makeFolder, OLD, tsant } from "../support/rig";

const text = (seed, lines) =>
  Array.from({ length: lines }, (_, line) => `${seed} ${(line * line * 7919) % 10007} of some text\n`).join("");

function project() {
  const small = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`in/f${n}.class`, text(n, 600)]));
  const xml =
    '<project><property name="level" value="-1"/><zip destfile="a.zip" basedir="in" level="${level}"/></project>';
  const dir = makeFolder({ "build.xml": xml, ...small, "in/large.txt": text("large", 120_000) });
  const at = (name) => path.join(dir, name);
  const write = (name, content, time = OLD) => {
    fs.writeFileSync(at(name), content);
    fs.utimesSync(at(name), time, time);
  };
  for (const name of fs.readdirSync(at("in"))) fs.utimesSync(at(`in/${name}`), OLD, OLD);
  const zip = (...args) => {
    expect(tsant(dir, args)).toMatchObject({ status: 0, stdout: expect.stringContaining("Building zip") });
    return fs.readFileSync(at("a.zip"));
  };
  const expectSameAsClean = () => {
    write("in/new.txt", "makes the archive stale");
    const rebuilt = zip();
    fs.rmSync(at("a.zip"));
    expect(rebuilt.equals(zip())).toBe(true);
  };
  return { at, write, zip, expectSameAsClean };
}

test("files that changed but kept their size and time come out right", () => {
  const { at, write, zip, expectSameAsClean } = project();
  zip();
  for (const name of ["in/f7.class", "in/large.txt"])
    write(name, fs.readFileSync(at(name), "utf8").replace(/text\n$/, "TEXT\n"));
  expectSameAsClean();
});

test("an archive of another level is not reused", () => {
  const { zip, expectSameAsClean } = project();
  zip("-Dlevel=1");
  expectSameAsClean();
});

test("an archive with a damaged entry header is not reused", () => {
  const { at, zip, expectSameAsClean } = project();
  const bytes = zip();
  fs.writeFileSync(at("a.zip"), bytes.fill(0, bytes.indexOf("f33.class") - 30, bytes.indexOf("f33.class")));
  expectSameAsClean();
});

test("the old bytes really are what is written", () => {
  const { at, write, zip } = project();
  const bytes = zip();
  // The bits after the end of a deflate stream mean nothing, so a change there survives only by being copied.
  const [entry, next] = ["f33.class", "f34.class"].map((name) => bytes.indexOf(name) - 30);
  bytes[next - 1] ^= 0x80;
  fs.writeFileSync(at("a.zip"), bytes);
  write("in/z.txt", "makes the archive stale");
  expect(zip().subarray(entry, next).equals(bytes.subarray(entry, next))).toBe(true);
});
