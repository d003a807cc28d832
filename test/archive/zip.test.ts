import fc from "fast-check";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import unzipper from "unzipper";
import { crc32, joinCrc32, portableCrc32 } from "../../src/formats/compress/crc32";
import { bytesContent, packedContent } from "../../src/formats/zip/content";
import { ZipError, ZipReader } from "../../src/formats/zip/reader";
import { bufferSource } from "../../src/formats/zip/source";
import { writeZip } from "../../src/formats/zip/writer";
import { UTF_8 } from "../../src/javalike/charset";
import { nodeWorld } from "../../src/world/node-world";
import { makeFolder, ROOT } from "../support/rig";

const runs = { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) };
const bytes = fc.uint8Array({ maxLength: 300 }).map((data) => Buffer.from(data));
const file = fc.record({
  name: fc.stringMatching(/^[a-zé日][a-z é日.]{0,6}(\/[a-z]{1,4}){0,2}$/),
  data: fc.tuple(bytes, fc.nat(20)).map(([data, times]) => Buffer.concat(Array(times).fill(data))),
  compress: fc.boolean(),
});
const files = fc.array(file, { maxLength: 8 });
const contents = (list) => list.map(({ name, data }) => [name, data.toString("hex")]);
const open = (archive) => new ZipReader(bufferSource("a.zip", archive));
const readAll = (archive) => {
  const reader = open(archive);
  return contents(reader.entries.map((entry) => ({ name: entry.name, data: reader.read(entry) })));
};

const target = path.join(makeFolder(), "a.zip");
async function write(list, options = {}) {
  const entries = list.map(({ name, data, compress = true, content = bytesContent(data), ...rest }) => {
    return { name, compress, content, time: 1.6e12, mode: 0o100644, extra: [], ...rest };
  });
  const names = { charset: UTF_8, useUtf8Flag: true, fallBackToUtf8: false, unicodeFields: "never" };
  await writeZip(nodeWorld(), target, entries, { ...names, zip64: "as-needed", comment: "", ...options });
  return fs.readFileSync(target);
}

async function readWithUnzipper(archive) {
  const directory = await unzipper.Open.buffer(archive);
  return contents(
    await Promise.all(directory.files.map(async (entry) => ({ name: entry.path, data: await entry.buffer() }))),
  );
}

describe("checksums", () => {
  test("the portable one gives the standard's check value", () => {
    expect(portableCrc32(Buffer.from("123456789"))).toBe(0xcbf43926);
  });

  test("of two pieces join to that of the whole", () => {
    const joins = (a, b) => {
      const whole = crc32(Buffer.concat([a, b]));
      expect([joinCrc32(crc32(a), crc32(b), b.length), portableCrc32(b, crc32(a))]).toEqual([whole, whole]);
    };
    fc.assert(fc.property(bytes, bytes, joins), runs);
  });
});

describe("the writer", () => {
  const options = fc.record({
    level: fc.constantFrom(undefined, 0, 1, 9),
    zip64: fc.constantFrom("never", "always", "as-needed"),
    unicodeFields: fc.constantFrom("never", "always"),
  });

  test("makes archives that unzipper and the reader read", async () => {
    const agrees = async (list, settings) => {
      const archive = await write(list, settings);
      expect(await readWithUnzipper(archive)).toEqual(contents(list));
      expect(readAll(archive)).toEqual(contents(list));
    };
    await fc.assert(fc.asyncProperty(files, options, agrees), runs);
  });

  test.each([2 ** 20, 2 ** 20 + 1, 17 * 2 ** 20 + 5])("joins the pieces of %i bytes into one stream", async (size) => {
    const data = Buffer.alloc(size, "a line that repeats across pieces\n");
    const chunks = () => [data.subarray(0, 7), data.subarray(7)];
    const archive = await write([{ name: "a", content: { size: -1, chunks } }], { zip64: "never" });
    const [entry] = (await unzipper.Open.buffer(archive)).files;
    const reader = open(archive);
    expect([(await entry.buffer()).equals(data), reader.read(reader.entries[0]).equals(data)]).toEqual([true, true]);
  });

  test("copies a deflated entry as it is, unless a level is asked for", async () => {
    const data = Buffer.alloc(5000, "x");
    const reader = open(await write([{ name: "a", data }], { level: 0 }));
    const copy = [{ name: "b", content: { ...bytesContent(data), packed: { reader, entry: reader.entries[0] } } }];
    expect(open(await write(copy)).entries[0].compressedSize).toBe(reader.entries[0].compressedSize);
    expect(open(await write(copy, { level: 9 })).entries[0].compressedSize).toBeLessThan(100);
  });

  test("gives copied entries the bytes that they had when they were packed, in any order and from two archives", async () => {
    const many = fc.array(fc.tuple(file, fc.nat(300), fc.constantFrom(0o100644, 0o100444), fc.nat(2e9)), {
      minLength: 5,
      maxLength: 600,
      size: "max",
    });
    const copies = async (rows, settings) => {
      // A few names are not ASCII, so that some stretches of the archive have one and others none.
      const list = rows.map(([{ data, compress }, luck, mode, second], at) => {
        return { name: `${luck === 1 ? "é" : luck}/${at}`, data, compress, mode, time: second * 1000 };
      });
      const sources = [];
      for (const part of [0, 1]) {
        const source = path.join(path.dirname(target), `source${part}.zip`);
        const own = list.filter(({ data }) => (data.length % 5 === 0) === (part === 0));
        fs.writeFileSync(source, await write(own.reverse()));
        sources.push(ZipReader.open(nodeWorld().files, source));
      }
      const copied = list.map((item) => {
        const reader = sources.find((source) => source.find(item.name));
        return { ...item, content: packedContent({ reader, entry: reader.find(item.name) }) };
      });
      expect((await write(copied, settings)).equals(await write(list, settings))).toBe(true);
    };
    const plain = fc.record({ zip64: fc.constantFrom("never", "always", "as-needed"), useUtf8Flag: fc.boolean() });
    await fc.assert(fc.asyncProperty(many, plain, copies), { ...runs, numRuns: runs.numRuns / 5 });
  });

  test("takes more than 65,535 entries only with Zip64", async () => {
    const list = Array.from({ length: 65536 }, (_, n) => ({ name: `${n}`, data: Buffer.alloc(0), compress: false }));
    await expect(write(list, { zip64: "never" })).rejects.toThrow("archive contains more than 65535 entries.");
    const archive = await write(list);
    expect(archive.includes("PK\x06\x06")).toBe(true);
    expect(open(archive).entries.length).toBe(65536);
  });
});

describe("the reader", () => {
  /** archiver is an ES module, so it runs in a process of its own. Its streams get data descriptors. */
  const ARCHIVER = `
    import { ZipArchive } from "archiver";
    import { Readable } from "node:stream";
    import { buffer, json } from "node:stream/consumers";
    for (const [list, forceZip64] of await json(process.stdin)) {
      const zip = new ZipArchive({ forceZip64, comment: "PK\\x05\\x06 in a comment of some length" });
      for (const { name, data, compress } of list) zip.append(Readable.from([Buffer.from(data)]), { name, store: !compress });
      zip.finalize();
      console.log((await buffer(zip)).toString("hex"));
    }`;

  test("reads what archiver writes, also behind a launcher script", () => {
    const samples = fc.sample(fc.tuple(files, fc.boolean()), { seed: 1, numRuns: 40 });
    const settings = { cwd: ROOT, input: JSON.stringify(samples), encoding: "utf8", maxBuffer: 1 << 26 } as const;
    const archives = execFileSync(process.execPath, ["--input-type=module", "-e", ARCHIVER], settings).split("\n");
    samples.forEach(([list], index) => {
      const archive = Buffer.from(archives[index], "hex");
      expect(readAll(archive)).toEqual(contents(list));
      expect(readAll(Buffer.concat([Buffer.from("#!/bin/sh\nexit\n"), archive]))).toEqual(contents(list));
    });
  });

  test.each([8000, 8193, 65535])("finds the directory before a comment of %i bytes", async (length) => {
    const list = [{ name: "a", data: Buffer.from("text") }];
    expect(readAll(await write(list, { comment: "c".repeat(length) }))).toEqual(contents(list));
  });

  test("takes a name that is not UTF-8 for code page 437", async () => {
    const archive = await write([{ name: "gr?n", data: Buffer.alloc(0) }], { useUtf8Flag: false });
    archive[archive.lastIndexOf("gr?n") + 2] = 0x81;
    expect(open(archive).entries[0].name).toBe("grün");
  });

  test.each([
    [8, 1, "is encrypted"],
    [10, 12, "uses compression method 12"],
    [16, 0, "has a wrong checksum"],
    [21, 99, "is cut short"],
    [24, 1, "is larger than its stated size"],
    [25, 99, "is smaller than its stated size"],
    [42, 1, "has a damaged header"],
  ])("names the entry when byte %i of its record is %i", async (at, value, fault) => {
    const archive = await write([{ name: "a.txt", data: Buffer.alloc(200, "x") }]);
    archive[archive.indexOf("PK\x01\x02") + at] = value;
    expect(() => readAll(archive)).toThrow(`Cannot read a.zip: entry a.txt ${fault}`);
  });

  test("refuses entries that share their bytes", async () => {
    const archive = await write([
      { name: "a", data: Buffer.alloc(1000), compress: false },
      { name: "b", data: Buffer.alloc(0), compress: false },
    ]);
    const [first, second] = [archive.indexOf("PK\x01\x02"), archive.lastIndexOf("PK\x01\x02")];
    archive.copy(archive, second, first, first + 46);
    expect(() => open(archive)).toThrow("its entries overlap");
  });

  test("notices that its file was replaced", async () => {
    const list = [{ name: "a", data: Buffer.alloc(1 << 20), compress: false }];
    await write(list);
    const reader = ZipReader.open(nodeWorld().files, target);
    await write(list);
    expect(() => reader.read(reader.entries[0])).toThrow("changed while it was being read");
  });

  test("gives the right content or its own error, whatever the damage", async () => {
    const list = ["a", "b"].map((name, index) => ({ name, data: Buffer.alloc(99, "text"), compress: index === 0 }));
    const archives = [await write(list), await write(list, { zip64: "always", unicodeFields: "always" })];
    const changes = fc.array(fc.tuple(fc.nat(999), fc.oneof(fc.constantFrom(0, 255), fc.nat(255))), { maxLength: 4 });
    const survives = (original, edits, cut) => {
      const archive = Buffer.from(original);
      for (const [at, value] of edits) archive[at % archive.length] = value;
      let read;
      try {
        read = readAll(archive.subarray(0, cut));
      } catch (error) {
        return expect(error).toBeInstanceOf(ZipError);
      }
      for (const [, data] of read) expect(data).toBe(list[0].data.toString("hex"));
    };
    const cut = fc.option(fc.nat(400), { nil: undefined, freq: 2 });
    fc.assert(fc.property(fc.constantFrom(...archives), changes, cut, survives), {
      ...runs,
      numRuns: runs.numRuns * 20,
    });
  });
});
