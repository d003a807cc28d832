import { BuildError, calledFrom, type Location } from "../base/error";

/** Tasks inside tasks, through macros, imports and sub-builds. Only runaway recursion gets this deep. */
const MAX_CALL_DEPTH = 2000;

/** Builds inside builds. Ant runs out of stack sooner. */
const MAX_BUILD_NESTING = 500;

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

const MAX_REFERENCE_DEPTH = 500;
/** Only the uses of references below this depth are counted, since one near the top may serve each of many files. */
const SHALLOW = 12;
const MAX_DEEP_USES = 500_000;

/** Follows references that use other references, which can take time that doubles with each level. */
export class ReferenceNesting {
  private depth = 0;
  private deepUses = 0;

  /** Each call that returns must be followed by one of `leave`. */
  enter(): void {
    if (this.depth === 0) this.deepUses = 0;
    if (this.depth >= MAX_REFERENCE_DEPTH) {
      throw new RunawayError(`References lead more than ${MAX_REFERENCE_DEPTH} levels deep`, "a long chain of refids");
    }
    if (this.depth >= SHALLOW && ++this.deepUses > MAX_DEEP_USES) {
      const cause = "elements that each refer twice to the one before";
      throw new RunawayError(`One reference leads to more than ${MAX_DEEP_USES} uses of others`, cause);
    }
    this.depth++;
  }

  leave(): void {
    this.depth--;
  }
}

/** An error as the caller of a macro, import or sub-build reports it. A runaway does not list its many callers. */
export function callFailure(error: unknown, caller: Location): BuildError {
  return error instanceof RunawayError ? error : calledFrom(error, caller);
}
