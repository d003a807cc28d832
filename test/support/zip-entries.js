const path = require("node:path");
const unzipper = require("unzipper");

/** The files of a ZIP archive in order, by a reader that is not ours. */
async function zipFiles(dir, name) {
  const { files } = await unzipper.Open.file(path.join(dir, name), { tailSize: 22 });
  const describe = async (entry) => ({
    name: entry.path,
    text: (await entry.buffer()).toString(),
    mode: ((entry.externalFileAttributes >>> 16) & 0o777).toString(8),
    time: entry.lastModifiedDateTime.toISOString(),
  });
  return Promise.all(files.filter(({ path }) => !path.endsWith("/")).map(describe));
}

/** The content of each entry with this name. */
async function zipTexts(dir, archive, name) {
  return (await zipFiles(dir, archive)).filter((entry) => entry.name === name).map(({ text }) => text);
}

/** What tsant's own lines report, such as "warning executable-bit". */
function findings({ stderr }) {
  return [...stderr.matchAll(/^tsant: \S+:\d+: (warning|repaired) \[([\w-]+)\]/gm)].map(
    ([, what, id]) => `${what} ${id}`,
  );
}

module.exports = { findings, zipFiles, zipTexts };
