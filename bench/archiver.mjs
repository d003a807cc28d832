// The peer that packs a folder with plain archiver: node archiver.mjs OUT FOLDER
import { ZipArchive } from "archiver";
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";

const archive = new ZipArchive().directory(process.argv[3], false);
await Promise.all([pipeline(archive, createWriteStream(process.argv[2])), archive.finalize()]);
