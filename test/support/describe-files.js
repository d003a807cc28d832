// Turns the files that a build leaves into lines of text, looking inside archives with readers that are not ours.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const zlib = require("node:zlib");
const unzipper = require("unzipper");

/** Times after this come from the clock, and are not compared. Cases that set a time must use an earlier one. */
const RECENT = Date.UTC(2026, 0, 1);
const TOOL_STAMP = /^(Ant-Version|Created-By): .*\r?\n( .*\n)*/gm;

const timeOf = (milliseconds) => (milliseconds < RECENT ? new Date(milliseconds).toISOString() : "now");

function extraFieldIds(extra) {
  const ids = [];
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2))
    ids.push(extra.readUInt16LE(at).toString(16));
  return ids.sort();
}

function dosTime(date, time) {
  return Date.UTC(1980 + (date >> 9), ((date >> 5) & 15) - 1, date & 31, time >> 11, (time >> 5) & 63, (time & 31) * 2);
}

async function describeZip(data, tidy) {
  const archive = await unzipper.Open.buffer(data, { tailSize: Math.min(data.length, 4096) });
  const lines = archive.comment ? [`comment: ${archive.comment}`] : [];
  let header = archive.offsetToStartOfCentralDirectory;
  for (const entry of archive.files) {
    const extraStart = header + 46 + entry.fileNameLength;
    const extra = extraFieldIds(data.subarray(extraStart, extraStart + entry.extraFieldLength));
    header = extraStart + entry.extraFieldLength + entry.fileCommentLength;
    const mode = (entry.externalFileAttributes >>> 16).toString(8);
    // A folder with an absolute name gets the time of that folder on the machine.
    const time = /^\/(.*\/)?$/.test(entry.path)
      ? "any time"
      : timeOf(dosTime(entry.lastModifiedDate, entry.lastModifiedTime));
    const utf8 = entry.flags & 0x800 ? " utf8" : "";
    lines.push(`${entry.path}: method ${entry.compressionMethod} mode ${mode}${utf8} extra [${extra}] ${time}`);
    lines.push(...(await describeContent(entry.path, await entry.buffer(), tidy)).map((line) => `  ${line}`));
  }
  return lines;
}

async function describeTar(data, tidy) {
  const lines = [];
  for (let at = 0; at + 512 <= data.length && data[at] !== 0;) {
    const field = (start, length) => data.toString("utf8", at + start, at + start + length).replace(/\0.*/s, "");
    const octal = (start, length) => parseInt(field(start, length), 8);
    const size = octal(124, 12) || 0;
    const owner = `${field(265, 32)}:${field(297, 32)} ${octal(108, 8)}:${octal(116, 8)}`;
    lines.push(
      `${field(0, 100)}: type ${field(156, 1)} mode ${octal(100, 8).toString(8)} ${owner} ${timeOf(octal(136, 12) * 1000)}`,
    );
    lines.push(
      ...(await describeContent(field(0, 100), data.subarray(at + 512, at + 512 + size), tidy)).map(
        (line) => `  ${line}`,
      ),
    );
    at += 512 + Math.ceil(size / 512) * 512;
  }
  return lines;
}

async function describeContent(name, data, tidy) {
  const magic = data.toString("latin1", 0, 4);
  if (magic === "PK\x03\x04" || magic === "PK\x05\x06")
    return describeZip(data, tidy).catch(() => ["(damaged archive)"]);
  if (magic.startsWith("\x1f\x8b\x08"))
    return ["gzip of:", ...(await describeContent(name, zlib.gunzipSync(data), tidy))];
  if (data.toString("latin1", 257, 262) === "ustar") return describeTar(data, tidy);
  // These depend on the compressor, the compiler's version or a random key.
  if (magic.startsWith("BZh") || magic === "\xca\xfe\xba\xbe" || /\.(SF|RSA|DSA|EC|p12|jks)$/.test(name))
    return ["(not compared)"];
  const text = data.toString();
  const isText = !text.includes("\0") && Buffer.from(text).equals(data);
  if (!isText && data.length <= 200) return [`hex ${data.toString("hex")}`];
  const tidied = isText && tidy(/\.MF$/i.test(name) ? text.replace(TOOL_STAMP, "$1: *\n") : text);
  if (isText && tidied.length <= 4000) return tidied.match(/[^\n]*\n|[^\n]+/g) ?? [];
  return [
    `sha1 ${createHash("sha1")
      .update(isText ? tidied : data)
      .digest("hex")}`,
  ];
}

/** Every path below `dir`, without following links. */
function listTree(dir, prefix = "") {
  return fs.readdirSync(path.join(dir, prefix), { withFileTypes: true }).flatMap((entry) => {
    const name = prefix + entry.name;
    return entry.isDirectory() ? [name, ...listTree(dir, `${name}/`)] : [name];
  });
}

async function describeFile(file, tidy) {
  const stats = fs.lstatSync(file);
  if (stats.isSymbolicLink()) return [`link to ${tidy(fs.readlinkSync(file))}`];
  if (stats.isDirectory()) return ["folder"];
  const head = `mode ${(stats.mode & 0o777).toString(8)} ${timeOf(Math.floor(stats.mtimeMs))}`;
  return [head, ...(await describeContent(file, fs.readFileSync(file), tidy))];
}

module.exports = { describeFile, describeZip, listTree };
