import { library, packageFile } from "../base/library";
import { Files } from "./files";
import { StatTable, type FileFacts } from "./stat-table";
import type { World } from "./world";

/** A worker takes about as long to start as this many files take to look at. */
const COST_OF_A_WORKER = 8000;

/** A worker sees the real disk, which a rehearsal or a watched build does not show as it is. */
function seesTheDisk({ fs, stat }: Files): boolean {
  return fs === library("node:fs") && stat === Files.prototype.stat;
}

function startWorker(paths: readonly string[]): StatTable {
  const { Worker } = library<typeof import("node:worker_threads")>("node:worker_threads");
  const table = StatTable.create(paths.length);
  const workerData = { buffer: table.buffer, joinedPaths: paths.join("\0") };
  // Nothing waits for the worker, so its failure only costs time.
  new Worker(packageFile("dist/stat.worker.js"), { workerData }).on("error", () => {}).unref();
  return table;
}

/**
 * Hands what `files.stat` says of each path to `use`, in order.
 * A long list is shared with a second core, and then `meanwhile` runs first, while that one starts.
 */
export function statMany<T>(
  world: World,
  paths: readonly string[],
  use: (facts: FileFacts | undefined, index: number) => T,
  meanwhile?: () => void,
): T[] {
  const isShared = paths.length > COST_OF_A_WORKER && seesTheDisk(world.files) && world.os().availableParallelism() > 1;
  const table = isShared ? startWorker(paths) : undefined;
  if (table) meanwhile?.();
  return paths.map((path, index) => use(table?.take(index) ?? world.files.stat(path), index));
}
