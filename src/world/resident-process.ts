import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { drain, exitStatus, start, type Command, type Streams } from "./process";
import type { World } from "./world";

/**
 * A program that takes requests on its standard input, and ends when that is closed: so also when this process dies.
 * It needs no signal handler, which would put off Ctrl-C for as long as the tasks after it do not wait for anything.
 */
export interface ResidentProcess {
  /** The exit status, once the program has ended. */
  readonly ended: Promise<number>;
  write(text: string): void;
  close(): Promise<void>;
}

/** How long the program has to end by itself. */
const GRACE_TIME = 10_000;

/** Throws a `StartError` if the program cannot start. */
export async function startResident(world: World, command: Command, streams: Streams): Promise<ResidentProcess> {
  let child!: ChildProcessWithoutNullStreams;
  await start(
    world,
    command,
    { stdio: "pipe", endsWithInput: true },
    (started) => (child = started as ChildProcessWithoutNullStreams),
  );
  child.stdin.on("error", () => {});
  child.stdout.on("data", streams.onOutput);
  child.stderr.on("data", streams.onError);
  const ended = once(child, "exit").then(async ([code, signal]) => {
    await drain([child.stdout, child.stderr]);
    return exitStatus(world, code, signal);
  });
  return {
    ended,
    write: (text) => void child.stdin.write(text),
    async close() {
      const timer = setTimeout(() => child.kill("SIGKILL"), GRACE_TIME);
      child.stdin.end();
      await ended;
      clearTimeout(timer);
    },
  };
}
