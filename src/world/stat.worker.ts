// Looks at files from the end of a list until it meets the main thread. What fails here is left to that thread.
import { statSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { StatTable } from "./stat-table";

const { buffer, joinedPaths } = workerData as { buffer: SharedArrayBuffer; joinedPaths: string };
const [table, paths] = [new StatTable(buffer), joinedPaths.split("\0")];
const UNKNOWN = { size: 0, mtimeMs: 0, mode: 0 };

let row = paths.length - 1;
while (row >= 0 && table.put(row, statSync(paths[row] ?? "", { throwIfNoEntry: false }) ?? UNKNOWN)) row--;
