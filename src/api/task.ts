// The library's promises about tasks written in JavaScript.
import type { Location } from "../base/error";
import type { Level } from "../base/events";

/** One attribute of a task. A list of words as `type` allows just those, and a "file" arrives as an absolute path. */
export type TaskAttribute = { readonly required?: boolean } & (
  | { readonly type: "text" | "file" | readonly string[]; readonly default?: string }
  | { readonly type: "boolean"; readonly default?: boolean }
  | { readonly type: "integer"; readonly default?: number }
);

export type TaskAttributes = Readonly<Record<string, TaskAttribute>>;

type ValueOf<T> = T extends "boolean"
  ? boolean
  : T extends "integer"
    ? number
    : T extends readonly string[]
      ? T[number]
      : string;

/** The attributes of one use, with properties expanded. */
export type TaskArguments<A extends TaskAttributes> = {
  readonly [K in keyof A]:
    | ValueOf<A[K]["type"]>
    | (A[K] extends { readonly required: true } | { readonly default: NonNullable<unknown> } ? never : undefined);
};

/** A file, an archive entry or another member of a nested resource collection. */
export interface TaskResource {
  /** Relative to the collection's base, with `/` between folders. */
  readonly name: string;
  /** The absolute path, if it is on disk. */
  readonly file: string | undefined;
  readonly isDirectory: boolean;
  read(): Uint8Array;
}

export interface TaskContext {
  readonly baseDir: string;
  readonly location: Location;
  /** The element's text, with properties expanded. */
  readonly text: string;
  /** Logs under the task's label. The default level is "info". */
  log(text: string, level?: Level): void;
  property(name: string): string | undefined;
  /** As everywhere in Ant, a property that is set keeps its value. */
  setProperty(name: string, value: string): void;
  /** The members of the nested resource collections. */
  resources(): TaskResource[];
  /** Runs the nested tasks. */
  runTasks(): Promise<void>;
  /** Replaces a file whole or not at all, and makes its folder. A relative name starts at `baseDir`. */
  writeFile(name: string, content: string | Uint8Array): void;
}

export interface Task<A extends TaskAttributes = TaskAttributes> {
  readonly attributes?: A;
  /** What the element may hold. Anything else in it fails the build. */
  readonly nested?: readonly ("text" | "resources" | "tasks")[];
  /** Whatever this throws fails the build. */
  run(args: TaskArguments<A>, context: TaskContext): void | Promise<void>;
}
