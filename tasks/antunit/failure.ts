import { BuildError } from "../../src/base/error";

/** A test that did not get what it expected, as opposed to one that broke. */
export class AssertionFailure extends BuildError {}

/** An error and the errors that it wraps, outermost first. */
export function causesOf(error: BuildError): BuildError[] {
  const chain: BuildError[] = [];
  for (let next: unknown = error; next instanceof BuildError; next = next.cause) chain.push(next);
  return chain;
}
