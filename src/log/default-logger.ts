import type { BuildError } from "../base/error";
import { formatLocation } from "../base/error";
import { isShown, type BuildEvent, type Level, type Notice } from "../base/events";
import { counted, splitLines } from "../base/text";
import type { Output } from "../world/world";

export interface LoggerSettings {
  readonly out: Output;
  readonly err: Output;
  readonly level: Level;
  /** Leaves out the `[task]` labels. */
  readonly emacs: boolean;
  readonly lineSeparator: string;
  now(): number;
}

export interface Logger {
  handle(event: BuildEvent): void;
}

const LABEL_WIDTH = 12;

/** "1 minute 5 seconds", as Ant spells a duration. */
export function formatDuration(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const minutes = Math.floor(seconds / 60);
  return (minutes > 0 ? `${counted(minutes, "minute")} ` : "") + counted(seconds % 60, "second");
}

/** A message with the task's label before each line, as Ant's log shows it. */
export function labelled(task: string, text: string): string {
  const label = `[${task}] `.padStart(LABEL_WIDTH);
  return label + splitLines(text).join(`\n${label}`);
}

/** Ant's `DefaultLogger`, which the other stock loggers vary. */
export class DefaultLogger implements Logger {
  private started: number;

  constructor(protected readonly settings: LoggerSettings) {
    this.started = settings.now();
  }

  handle(event: BuildEvent): void {
    if (event.kind === "message") this.message(event);
    else if (event.kind === "target-started") this.targetStarted(event);
    else if (event.kind === "notice") this.notice(event);
    else if (event.kind === "build-started") this.started = this.settings.now();
    else if (event.kind === "build-finished") this.buildFinished(event.error);
  }

  /** `level` picks the stream, and the colour where there is any. */
  protected print(text: string, level: Level): void {
    const { out, err, lineSeparator } = this.settings;
    (level === "error" ? err : out).write(
      lineSeparator === "\n" ? `${text}\n` : `${text}\n`.replace(/\r?\n/g, lineSeparator),
    );
  }

  protected message({ level, text, task }: BuildEvent & { kind: "message" }): void {
    if (!isShown(level, this.settings.level)) return;
    const body = text.endsWith("\n") ? text.slice(0, -1) : text;
    this.print(task && !this.settings.emacs ? labelled(task.name, body) : body, level);
  }

  protected targetStarted({ target }: BuildEvent & { kind: "target-started" }): void {
    if (isShown("info", this.settings.level)) this.print(`\n${target.name}:`, "verbose");
  }

  protected notice({ id, text, location }: Notice): void {
    const place = location ? `${formatLocation(location)}: ` : "";
    const line = `${place}${id === undefined ? "" : `warning [${id}]: `}${text}`;
    this.print(`tsant: ${line.replace(/\r?\n/g, " ")}`, "error");
  }

  protected verdict(text: string): string {
    return text;
  }

  protected buildFinished(error: BuildError | undefined): void {
    const total = `Total time: ${formatDuration(this.settings.now() - this.started)}`;
    if (!error) return this.print(`\n${this.verdict("BUILD SUCCESSFUL")}\n${total}`, "verbose");
    const hint = error.hint === undefined ? "" : `tsant: ${error.hint}\n`;
    const trace = this.settings.level === "debug" && error.cause instanceof Error ? `${error.cause.stack}\n` : "";
    this.print(`\n${this.verdict("BUILD FAILED")}\n${error.toString()}\n${hint}${trace}\n${total}`, "error");
  }
}
