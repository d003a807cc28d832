import type { Sink } from "../../types/process/sinks";

function parseEvent(line: string): object | undefined {
  try {
    return JSON.parse(line) as object;
  } catch {
    // A process that a test started has written into the middle of the event.
    return undefined;
  }
}

/**
 * Takes the runner's events out of a JVM's standard output. An event is `marker` and the JSON up to the end of the
 * line. All else, such as what the JVM itself or native code prints, goes to `other`.
 */
export function eventStream(marker: string, onEvent: (event: object) => void, other: Sink): Sink {
  let pending = "";
  const pass = (text: string): void => void (text !== "" && other.write(Buffer.from(text, "latin1")));
  function takeLine(line: string): void {
    const start = line.indexOf(marker);
    const event = start < 0 ? undefined : parseEvent(line.slice(start + marker.length));
    pass(event ? line.slice(0, start) : `${line}\n`);
    if (event) onEvent(event);
  }
  return {
    write(chunk) {
      const lines = chunk.toString("latin1").split("\n");
      lines[0] = pending + lines[0];
      pending = lines.pop() ?? "";
      lines.forEach(takeLine);
    },
    end() {
      // A JVM that is killed may leave half an event.
      pass(pending.split(marker)[0] ?? "");
      other.end();
    },
  };
}
