// Archives that other programs write, made anew by each program that is installed.
import fs from "node:fs";
import path from "node:path";
import { describeNeeding, makeFolder, runCommand, tsant } from "../support/rig";

const FILES = { "a.txt": "text\n".repeat(999), "d e/größe 日本.txt": "other", empty: "" };

const python = (code) => `python3 -c 'import sys, zipfile, tarfile, zipapp; names = sys.argv[1:]\n${code}' "$@"`;
const pythonZip = (target, options = "") =>
  python(`with zipfile.ZipFile(${target}, "w", zipfile.ZIP_DEFLATED) as z:
  for name in names:
    with z.open(name, "w"${options}) as entry: entry.write(open(name, "rb").read())`);
const pythonTar = (format) =>
  python(`with tarfile.open("../a", "w", format=tarfile.${format}_FORMAT) as t: [t.add(name) for name in names]`);

/** The program, what is special, the format, and a command that packs its arguments into `../a`. */
const WRITERS = [
  ["zip", "plain", "zip", "zip -qr ../a.zip . && mv ../a.zip ../a"],
  ["zip", "Zip64", "zip", "zip -qr -fz ../a.zip . && mv ../a.zip ../a"],
  ["zip", "data descriptors", "zip", "zip -qr - . | cat > ../a"],
  ["zip", "a script in front", "zip", "{ echo '#!/bin/sh'; zip -qr - .; } | cat > ../a"],
  ["7z", "ZIP", "zip", "7z a -tzip ../a.zip . && mv ../a.zip ../a"],
  ["7z", "tar", "tar", "7z a -ttar ../a.tar . && mv ../a.tar ../a"],
  ["python3", "plain", "zip", pythonZip('"../a"')],
  ["python3", "Zip64 with descriptors", "zip", `${pythonZip("sys.stdout.buffer", ", force_zip64=True")} | cat > ../a`],
  ["python3", "a zipapp", "zip", python('zipapp.create_archive(".", "../a", "/bin/python", "m:f")')],
  ["python3", "PAX", "tar", pythonTar("PAX")],
  ["python3", "GNU", "tar", pythonTar("GNU")],
  ["jar", "plain", "zip", "jar cfM ../a.jar . && mv ../a.jar ../a"],
];

function pack(command, tasks) {
  const inputs = Object.entries(FILES).map(([name, text]) => [`in/${name}`, text]);
  const dir = makeFolder({ "build.xml": `<project>${tasks}</project>`, ...Object.fromEntries(inputs) });
  expect(runCommand(["sh", "-c", command, "sh", ...Object.keys(FILES)], path.join(dir, "in")).status).toBe(0);
  return dir;
}

for (const [program, kind, format, command] of WRITERS) {
  describeNeeding([program], program, () => {
    test(`${kind}: is extracted, and merged into a jar`, () => {
      const merge = `<jar destfile="b.jar"><${format}fileset src="a"/></jar><unzip src="b.jar" dest="merged"/>`;
      const dir = pack(command, `<un${format} src="a" dest="out"/>${merge}`);
      expect(tsant(dir)).toMatchObject({ status: 0, stderr: "" });
      for (const [name, text] of Object.entries(FILES)) {
        for (const out of ["out", "merged"]) expect(fs.readFileSync(path.join(dir, out, name), "utf8")).toBe(text);
      }
    });
  });
}

describeNeeding(["7z"], "what Java cannot read either", () => {
  test.each([
    ["-psecret -mem=AES256", "is encrypted"],
    ["-psecret", "is encrypted"],
    ["-mm=Deflate64", "uses compression method 9"],
    ["-mm=LZMA", "uses compression method 14"],
  ])("7z %s is refused by name", (options, cause) => {
    const dir = pack(`7z a -tzip ${options} ../a.zip a.txt`, '<unzip src="a.zip" dest="out"/>');
    expect(tsant(dir).stderr).toMatch(new RegExp(`<dir>/a.zip\n.*a.txt ${cause}`));
    expect(fs.existsSync(path.join(dir, "out/a.txt"))).toBe(false);
  });
});

describeNeeding(["python3"], "odd archives", () => {
  const extract = (code) => {
    const dir = pack(python(`with zipfile.ZipFile("../a", "w") as z: ${code}`), '<unzip src="a" dest="out"/>');
    return { ...tsant(dir), out: path.join(dir, "out") };
  };

  test("of two entries with one name, the last stays", () => {
    const { out } = extract('z.writestr("d/a", "first"); z.writestr("d/a", "last")');
    expect(fs.readFileSync(path.join(out, "d/a"), "utf8")).toBe("last");
  });

  test("an empty one gives nothing", () => {
    const { status, out } = extract("pass");
    expect([status, fs.existsSync(out)]).toEqual([0, false]);
  });
});
