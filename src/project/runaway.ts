import { BuildError, calledFrom, type Location } from "../base/error";

/** Tasks inside tasks, through macros, imports and sub-builds. Only runaway recursion gets this deep. */
export const MAX_CALL_DEPTH = 2000;

/** Builds inside builds. Ant runs out of stack sooner. */
export const MAX_BUILD_NESTING = 500;

/** A limit was passed. Nothing goes on after it or tries again, because that would pass the limit again. */
export class RunawayError extends BuildError {
  constructor(what: string, cause: string = "a macro, import or call that never ends") {
    super(`${what}. Look for ${cause}.`);
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_CALL_DEPTH) throw new RunawayError(`Tasks call each other more than ${MAX_CALL_DEPTH} levels deep`);
}

export function checkNesting(builds: number): void {
  if (builds > MAX_BUILD_NESTING)
    throw new RunawayError(`Builds call each other more than ${MAX_BUILD_NESTING} levels deep`);
}

/** An error as the caller of a macro, import or sub-build reports it. A runaway does not list its many callers. */
export function callFailure(error: unknown, caller: Location): BuildError {
  return error instanceof RunawayError ? error : calledFrom(error, caller);
}
