// Answers each batch in turn. One that fails is answered with nothing, and the main thread repeats it to get the error.
import fs from "node:fs";
import { parentPort } from "node:worker_threads";
import { deflateBatch, type Piece } from "./deflate-batch";

parentPort?.on("message", (pieces: Piece[]) => {
  try {
    const output = deflateBatch(fs, pieces);
    parentPort?.postMessage(output, [output.data.buffer, output.facts.buffer]);
  } catch {
    parentPort?.postMessage(undefined);
  }
});
