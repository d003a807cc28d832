import { MessageChannel, parentPort, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import { describeError } from "../base/error";
import { packageFile } from "../base/library";

interface Call {
  readonly request: unknown;
  readonly port: MessagePort;
  /** Becomes 1 when the reply is on the port. */
  readonly done: Int32Array;
}

type Reply = { readonly result: unknown } | { readonly failure: string };

/** Runs in the worker before its module does. The waiting thread sees no events, so it must be woken at a crash too. */
const GUARD = `
  const { workerData: { file, done } } = require("node:worker_threads");
  process.on("exit", () => { Atomics.store(done, 0, 1); Atomics.notify(done, 0); });
  require(file);`;

/** Lets synchronous code wait for asynchronous work in `dist/NAME.worker.js`, which calls `answerCalls`. */
export class BlockingWorker<Request, Result> {
  private worker: Worker | undefined;
  private readonly done = new Int32Array(new SharedArrayBuffer(4));

  constructor(private readonly name: string) {}

  call(request: Request): Result {
    const { done } = this;
    const { port1, port2: port } = new MessageChannel();
    Atomics.store(done, 0, 0);
    (this.worker ??= this.start()).postMessage({ request, port, done } satisfies Call, [port]);
    Atomics.wait(done, 0, 0);
    const reply = receiveMessageOnPort(port1)?.message as Reply | undefined;
    port1.close();
    if (reply && "result" in reply) return reply.result as Result;
    if (!reply) this.worker = undefined;
    throw new Error(reply?.failure ?? `The ${this.name} worker ended without an answer.`);
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }

  private start(): Worker {
    const workerData = { file: packageFile(`dist/${this.name}.worker.js`), done: this.done };
    const worker = new Worker(GUARD, { eval: true, workerData });
    // By the time that this event arrives, `call` has reported the crash.
    worker.on("error", () => {}).unref();
    return worker;
  }
}

/** The worker's side of a `BlockingWorker`. */
export function answerCalls<Request, Result>(answer: (request: Request) => Promise<Result>): void {
  parentPort?.on("message", async ({ request, port, done }: Call) => {
    try {
      port.postMessage({ result: await answer(request as Request) } satisfies Reply);
    } catch (error) {
      port.postMessage({ failure: describeError(error) } satisfies Reply);
    }
    Atomics.store(done, 0, 1);
    Atomics.notify(done, 0);
  });
}
