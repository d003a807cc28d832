import { makeElement } from "../../../src/project/make-element";
import type { Target } from "../../../src/project/target";
import type { Context } from "../../../src/run/context";
import { findStandalone } from "../../../src/run/lookup";
import { performAll } from "../../../src/run/perform";
import { runTarget, runTogether } from "../../../src/run/targets";
import { attributeOf } from "../../../src/xml/element";
import { ElementHandle } from "./element";
import { JavaFile } from "./file";
import { HostObject, ListCopy } from "./host-object";
import { levelNumbered } from "./self";
import type { Session } from "./session";

export class TargetHandle extends HostObject {
  readonly #session: Session;
  readonly #name: string;

  constructor(session: Session, name: string) {
    super();
    this.#session = session;
    this.#name = name;
  }

  #target(): Target {
    return this.#session.context.project.targets.get(this.#name) as Target;
  }

  getName = (): string => this.#name;
  override toString = (): string => this.#name;
  getDescription = (): string | undefined => this.#target().description;
  getIf = (): string | undefined => this.#target().if;
  getUnless = (): string | undefined => this.#target().unless;
  getDependencies = (): ListCopy => new ListCopy(this.#target().depends);
  /** Runs the tasks alone, with no heading in the log. */
  execute = (): Promise<void> =>
    this.#session.project.running(async (context) => {
      const { if: required = "", unless = "", tasks } = this.#target();
      if (context.allows({ if: context.expand(required), unless: context.expand(unless) }))
        await performAll(tasks, context.inNewScope());
    });
  performTasks = (): Promise<void> => this.#session.project.running((context) => runTarget(this.#target(), context));
}

/** `project`. */
export class ProjectHandle extends HostObject {
  readonly #session: Session;

  constructor(session: Session) {
    super();
    this.#session = session;
  }

  get #context(): Context {
    return this.#session.context;
  }

  getName = (): string | undefined => this.#context.project.name;
  getDescription = (): string | undefined => this.#context.project.description;
  getDefaultTarget = (): string | undefined => this.#context.project.defaultTarget;
  getBaseDir = (): JavaFile => this.resolveFile(".");
  resolveFile = (name: unknown): JavaFile => new JavaFile(this.#context, this.#context.resolve(String(name)));
  log = (message: unknown, level?: unknown): void => this.#context.logPlain(String(message), levelNumbered(level));

  getProperty = (name: unknown): string | undefined => this.#context.property(String(name));
  getProperties = (): Map<string, string> => this.#context.allProperties();
  getUserProperty = (name: unknown): string | undefined => this.getUserProperties().get(String(name));
  replaceProperties = (value: unknown): string => this.#context.expand(String(value));
  setNewProperty = (name: unknown, value: unknown): void => this.#context.setProperty(String(name), String(value));
  setUserProperty = (name: unknown, value: unknown): void => this.#force(name, value, "user");
  setInheritedProperty = (name: unknown, value: unknown): void => this.#force(name, value, "inherited");

  #force(name: unknown, value: unknown, rank: "user" | "inherited"): void {
    this.#context.project.properties.force(String(name), String(value), this.#context.location, rank);
  }

  setProperty(name: unknown, value: unknown): void {
    if (value !== null) this.#context.overrideProperty(String(name), String(value));
  }

  getUserProperties(): Map<string, string> {
    const all = [...this.#context.project.properties.all()];
    return new Map(all.filter(([, { rank }]) => rank !== "plain").map(([name, { value }]) => [name, value]));
  }

  getReferences = (): Map<string, unknown> =>
    new Map([...this.#context.project.references.keys()].map((id) => [id, this.getReference(id)]));
  hasReference = (id: unknown): boolean => this.#context.project.references.has(String(id));

  getReference(name: unknown): unknown {
    const id = String(name);
    const reference = this.#context.project.references.get(id);
    if (!reference) return this.#taskWithId(id);
    if (reference.value instanceof Stored) return reference.value.value;
    const handle = this.#session.wrap(reference.value, reference.element);
    this.#keep(id, handle, false);
    return handle;
  }

  addReference(name: unknown, value: unknown): void | Promise<void> {
    const id = String(name);
    this.#session.updates.delete(id);
    if (!(value instanceof ElementHandle)) return this.#context.setReference(id, new Stored(value));
    this.#session.needWorker("add a reference to a type");
    return this.#keep(id, value, true)();
  }

  /** Keeps a reference in step with later changes to its value. */
  #keep(id: string, handle: ElementHandle, isNew: boolean): () => Promise<void> {
    let seen = isNew ? undefined : ElementHandle.elementOf(handle);
    const update = async (): Promise<void> => {
      const element = ElementHandle.elementOf(handle);
      if (JSON.stringify(element) === JSON.stringify(seen)) return;
      seen = element;
      this.#context.project.references.set(id, { value: await ElementHandle.contentOf(handle), element });
    };
    if (!this.#session.updates.has(id)) this.#session.updates.set(id, update);
    return update;
  }

  /** A task that has not run yet. What the script sets on it counts when its target runs. */
  #taskWithId(id: string): ElementHandle | undefined {
    const { targets } = this.#context.project;
    for (const [name, { tasks }] of targets) {
      const index = tasks.findIndex((task) => attributeOf(task, "id") === id);
      const task = tasks[index];
      if (!task) continue;
      const handle = this.#session.wrap(task, task);
      this.#session.updates.set(id, () => {
        const target = targets.get(name) as Target;
        targets.set(name, {
          ...target,
          tasks: target.tasks.map((it, at) => (at === index ? ElementHandle.elementOf(handle) : it)),
        });
      });
      return handle;
    }
    return undefined;
  }

  getTargets = (): Map<string, TargetHandle> =>
    new Map([...this.#context.project.targets.keys()].map((name) => [name, new TargetHandle(this.#session, name)]));
  executeTarget = (name: unknown): Promise<void> => this.running((context) => runTogether([String(name)], context));

  createTask(type: unknown): Promise<ElementHandle | undefined> {
    this.#session.needWorker("create a task or type");
    const element = makeElement(String(type), {}, this.#context.location);
    return findStandalone(this.#context, element).then((found) => found && new ElementHandle(this.#session, element));
  }

  createDataType = (type: unknown): Promise<ElementHandle | undefined> => this.createTask(type);

  /** Runs tasks for the script, which see all that it has changed so far. */
  running(work: (context: Context) => Promise<void>): Promise<void> {
    this.#session.needWorker("run a task or target");
    return this.#session.settle().then(() => work(this.#context));
  }

  override methodNames(): string[] {
    return super.methodNames().filter((name) => name !== "running");
  }
}

/** A script's own string, number, list or map, kept as a reference. */
class Stored {
  constructor(readonly value: unknown) {}

  toString(): string {
    return this.value instanceof ListCopy ? `[${this.value.items.join(", ")}]` : String(this.value);
  }
}
