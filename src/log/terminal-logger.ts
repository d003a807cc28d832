import { Chalk, type ChalkInstance } from "chalk";
import type { BuildEvent, Level } from "../base/events";
import { DefaultLogger, type LoggerSettings } from "./default-logger";

const CLEAR_LINE = "\r\x1b[K";
/** Work that ends sooner than this shows no progress line. */
const QUIET_MILLISECONDS = 300;
const REDRAW_MILLISECONDS = 80;

/** The default logger's text, with colour and a progress line. Used when standard output is a terminal. */
export class TerminalLogger extends DefaultLogger {
  private readonly chalk: ChalkInstance;
  private progress: { nextDraw: number; isDrawn: boolean } | undefined;

  constructor(settings: LoggerSettings, colour: boolean) {
    super(settings);
    this.chalk = new Chalk({ level: colour ? 1 : 0 });
  }

  override handle(event: BuildEvent): void {
    if (event.kind === "progress") return this.showProgress(event);
    if (event.kind === "task-finished") {
      this.clearProgress();
      this.progress = undefined;
    }
    super.handle(event);
  }

  private showProgress({ label, done, total }: BuildEvent & { kind: "progress" }): void {
    const now = this.settings.now();
    const progress = (this.progress ??= { nextDraw: now + QUIET_MILLISECONDS, isDrawn: false });
    if (now < progress.nextDraw || this.settings.level === "warn") return;
    const percent = Math.floor((100 * done) / Math.max(total, 1));
    this.settings.out.write(CLEAR_LINE + this.chalk.dim(`${String(percent).padStart(10)}% ${label.slice(-60)}`));
    Object.assign(progress, { nextDraw: now + REDRAW_MILLISECONDS, isDrawn: true });
  }

  private clearProgress(): void {
    if (!this.progress?.isDrawn) return;
    this.settings.out.write(CLEAR_LINE);
    this.progress.isDrawn = false;
  }

  protected override print(text: string, level: Level): void {
    this.clearProgress();
    super.print(level === "error" && !this.settings.err.isTerminal ? text : this.paint(text, level), level);
  }

  private paint(text: string, level: Level): string {
    const { chalk } = this;
    if (/^\n.*:$/.test(text)) return chalk.bold(text);
    return text
      .replace(/^ *\[[^\]\n]+\] /gm, (label) => (level === "error" ? chalk.red(label) : chalk.dim(label)))
      .replace(/^BUILD SUCCESSFUL$/m, (line) => chalk.green.bold(line))
      .replace(/^BUILD FAILED$/m, (line) => chalk.red.bold(line))
      .replace(/^tsant:/gm, (word) => chalk.yellow(word));
  }
}
