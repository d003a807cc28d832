// All that the package promises to programs. A task's module loads this too, so the interpreter comes on demand.
import type { Build, LoadOptions } from "./api/build";
import type { Task, TaskAttributes } from "./api/task";

export type { Build, BuildEvent, LoadOptions, RunOptions, RunResult, Target } from "./api/build";
export type { Task, TaskContext, TaskResource } from "./api/task";
export { BuildError } from "./base/error";

/** Reads a build file, or the build.xml in a folder, and its imports. It writes nothing and starts no process. */
export async function loadBuild(file: string = "build.xml", options: LoadOptions = {}): Promise<Build> {
  return (await import("./cli/library")).loadBuild(file, options);
}

/** Gives `run` the types of the attributes. Export the result from a module that a `<taskdef>` names. */
export function defineTask<const A extends TaskAttributes = Record<never, never>>(task: Task<A>): Task<A> {
  return task;
}
