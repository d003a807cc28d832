import type { MessagePort, Worker } from "node:worker_threads";
import { library, packageFile } from "../base/library";
import { endTuning } from "../world/tuning";
import type { World } from "../world/world";
import type { BatchOutput, Piece } from "../formats/compress/deflate-batch";
import type { SharedBatch } from "./stat-batch";

/** Beyond this, the one thread that writes an archive cannot keep up. */
const MAX_HELPERS = 5;

/** Is given nothing if the helper could not do the work. */
type Answer = (output?: BatchOutput) => void;

export function workerThreads(): typeof import("node:worker_threads") {
  return library("node:worker_threads");
}

/** A thread that runs helper.worker.ts. It keeps the process alive only while it owes an answer. */
export class Helper {
  isAlive = true;
  private readonly worker: Worker;
  private readonly answers: Answer[] = [];

  constructor() {
    endTuning();
    // Unless a worker has output streams of its own, Node sets up those of the process, which takes milliseconds.
    this.worker = new (workerThreads().Worker)(packageFile("dist/helper.worker.js"), { stdout: true, stderr: true });
    this.worker.on("message", (output?: BatchOutput) => this.answer(output));
    this.worker.on("error", () => {
      this.isAlive = false;
      while (this.answers.length > 0) this.answer();
    });
    this.worker.unref();
  }

  /** How many batches it has yet to deflate. */
  get load(): number {
    return this.answers.length;
  }

  stat(batch: SharedBatch): void {
    this.worker.postMessage(batch);
  }

  deflate(pieces: readonly Piece[], answer: Answer): void {
    if (this.answers.push(answer) === 1) this.worker.ref();
    this.worker.postMessage(pieces);
  }

  /** A port of its own for batches to inflate, whose answers can be fetched without a turn of the event loop. */
  inflater(): MessagePort {
    const { port1, port2 } = new (workerThreads().MessageChannel)();
    this.worker.postMessage(port2, [port2]);
    return port1;
  }

  stop(): void {
    void this.worker.terminate();
  }

  private answer(output?: BatchOutput): void {
    if (this.answers.length === 1) this.worker.unref();
    this.answers.shift()?.(output);
  }
}

/** The threads for the other cores. Each is started when it is first needed, and then serves every later archive. */
export class Helpers {
  private readonly started: Helper[] = [];

  constructor(private readonly world: World) {}

  /** Starts threads until there are `count`, if there are cores for them. Returns all that run, which may be more. */
  atLeast(count: number): Helper[] {
    const { started } = this;
    const wanted =
      count > started.length ? Math.min(count, MAX_HELPERS, this.world.os().availableParallelism() - 1) : 0;
    while (started.length < wanted) started.push(new Helper());
    return started.filter(({ isAlive }) => isAlive);
  }

  close(): void {
    for (const helper of this.started.splice(0)) helper.stop();
  }
}
