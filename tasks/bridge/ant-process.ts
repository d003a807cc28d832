import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { createInterface } from "node:readline";
import { BuildError, describeError } from "../../src/base/error";
import { drain, type Command } from "../../src/world/process";
import type { World } from "../../src/world/world";
import type { FromHost, ToHost } from "./protocol";

/** Tells a message from what the JVM or a native library writes to the same stream. */
const MARK = "\u0001tsant ";

export interface Receiver {
  receive(message: FromHost): void;
  fail(error: unknown): void;
}

/** The one JVM that runs all that a build hands over. It ends when its input does, so it cannot outlive tsant. */
export class AntProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly calls = new Map<string, Receiver>();
  /** Hears what a thread logs after its task has ended. */
  private latest: Receiver | undefined;
  private readonly ended: Promise<void>;
  private death: (() => BuildError) | undefined;
  private count = 0;
  private readonly ids = new WeakMap<object, string>();

  constructor(
    private readonly world: World,
    { executable, args, dir }: Command,
  ) {
    const child = (this.child = world.processes().spawn(executable, args, { cwd: dir, env: world.env }));
    // A write to a dead host is reported by its exit.
    child.stdin.on("error", () => {});
    child.stderr.on("data", (chunk: Buffer) => world.stderr.write(chunk));
    createInterface({ input: child.stdout }).on("line", (line) => this.read(line));
    this.ended = new Promise<[string, number?]>((resolve) => {
      child.on("error", (error) => resolve([`could not be started: ${describeError(error)}`]));
      child.on("exit", (code, signal) => resolve([`ended with ${signal ?? `status ${code}`}`, code || undefined]));
    }).then(([how, status]) => this.bury(how, status));
  }

  /** A name for one of tsant's objects, the same each time. */
  idOf(value: object): string {
    const id = this.ids.get(value) ?? String(++this.count);
    this.ids.set(value, id);
    return id;
  }

  /** Passes on the messages of one call, until it is done. Returns the call's id. */
  listen(receiver: Receiver): string {
    if (this.death) throw this.death();
    const id = this.idOf(receiver);
    this.calls.set(id, (this.latest = receiver));
    return id;
  }

  send(message: ToHost): void {
    if (this.child.stdin.writable) this.child.stdin.write(`${JSON.stringify(message)}\n`);
  }

  async close(): Promise<void> {
    this.child.stdin.end();
    await this.ended;
  }

  private read(line: string): void {
    const at = line.indexOf(MARK);
    if (at !== 0) this.world.stdout.write(at < 0 ? `${line}\n` : line.slice(0, at));
    if (at < 0) return;
    try {
      const message = JSON.parse(line.slice(at + MARK.length)) as FromHost;
      const receiver = this.calls.get(message.call) ?? this.latest;
      if (message.op === "done") this.calls.delete(message.call);
      receiver?.receive(message);
    } catch (error) {
      for (const receiver of this.calls.values()) receiver.fail(error);
    }
  }

  private async bury(how: string, status: number | undefined): Promise<void> {
    await drain([this.child.stdout, this.child.stderr]);
    const hint = "a task may have called System.exit, or the JVM may have refused ANT_OPTS or run out of memory";
    this.death = () => new BuildError(`The Ant process that runs Java tasks ${how}.`, { hint, status });
    for (const receiver of this.calls.values()) receiver.fail(this.death());
  }
}
