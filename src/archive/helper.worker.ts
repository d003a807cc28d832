// A thread that looks at files and deflates them. What fails here is repeated by the main thread, which reports it.
import { parentPort } from "node:worker_threads";
import { library } from "../base/library";
import type { FileSystem } from "../world/files";
import { BatchWorker, type Piece } from "./deflate-batch";
import { fillShared, type SharedBatch } from "./stat-batch";

const fs = library<FileSystem>("node:fs");
const worker = new BatchWorker(fs);

function deflate(pieces: Piece[]): void {
  try {
    const output = worker.run(pieces);
    parentPort?.postMessage(output, [output.data.buffer, output.facts.buffer]);
  } catch {
    parentPort?.postMessage(undefined);
  }
}

function stat(batch: SharedBatch): void {
  try {
    fillShared(batch, (path) => fs.statSync(path, { throwIfNoEntry: false }));
  } catch {
    // The batch is not marked as done.
  }
}

parentPort?.on("message", (work: Piece[] | SharedBatch) => (Array.isArray(work) ? deflate(work) : stat(work)));
