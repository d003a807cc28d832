// Answers each batch in turn. One that fails is answered with nothing, and the main thread repeats it to get the error.
import { parentPort } from "node:worker_threads";
import { library } from "../base/library";
import { BatchWorker, type Piece } from "./deflate-batch";

const worker = new BatchWorker(library("node:fs"));

parentPort?.on("message", (pieces: Piece[]) => {
  try {
    const output = worker.run(pieces);
    parentPort?.postMessage(output, [output.data.buffer, output.facts.buffer]);
  } catch {
    parentPort?.postMessage(undefined);
  }
});
