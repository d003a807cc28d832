import { formatLocation, BuildError } from "../../../src/base/error";
import { LEVELS, type Level } from "../../../src/base/events";
import { HostObject } from "./host-object";
import type { ProjectHandle, TargetHandle } from "./project";
import type { Session } from "./session";

/** Ant numbers its levels from 0, for errors. */
export function levelNumbered(level: unknown): Level {
  return LEVELS[Number(level ?? 2)] ?? "debug";
}

/** `self`: the element that holds the script. */
export class Self extends HostObject {
  readonly #session: Session;
  readonly #isTask: boolean;

  constructor(session: Session, isTask: boolean = true) {
    super();
    this.#session = session;
    this.#isTask = isTask;
  }

  log(message: unknown, level?: unknown): void {
    this.#session.context[this.#isTask ? "log" : "logPlain"](String(message), levelNumbered(level));
  }

  fail(message: unknown): never {
    throw new BuildError(String(message), { location: this.#session.context.location });
  }

  getProject(): ProjectHandle {
    return this.#session.project;
  }

  getOwningTarget(): TargetHandle | undefined {
    return this.#session.project.getTargets().get(this.#session.context.target?.name ?? "");
  }

  getTaskName(): string | undefined {
    return this.#session.context.task?.name;
  }

  getLocation(): string {
    return `${formatLocation(this.#session.context.location)}: `;
  }

  getText(): string | undefined {
    const { context } = this.#session;
    return context.element.text === "" ? undefined : context.expand(context.element.text);
  }
}
