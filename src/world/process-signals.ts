import type { ChildProcess } from "node:child_process";

export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Signals belong to the whole process, so this is shared by every build in it. */
const running = new Set<ChildProcess>();

function stopAll(): void {
  for (const child of running) child.kill();
}

function onSignal(signal: NodeJS.Signals): void {
  stopAll();
  listen("off");
  // With no handler left, the signal ends this process as it would have without children.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function listen(action: "on" | "off"): void {
  for (const signal of SIGNALS) process[action](signal, onSignal);
  process[action]("exit", stopAll);
}

/**
 * Starts a child that does not outlive this process. The handlers are in place only while a child runs, but from before
 * its start: a signal that came between the two would end this process at once and leave the child behind.
 */
export function stopWithThisProcess<T extends ChildProcess>(spawn: () => T): T {
  if (running.size === 0) listen("on");
  try {
    const child = spawn();
    if (child.pid !== undefined) running.add(child);
    return child.once("exit", () => {
      running.delete(child);
      stopListeningIfIdle();
    });
  } finally {
    stopListeningIfIdle();
  }
}

function stopListeningIfIdle(): void {
  if (running.size === 0) listen("off");
}
