import type { Context } from "../../src/run/context";

/** Puts a task's result into a property, or into the log if none is named. */
export function report(result: string, property: string | undefined, context: Context): void {
  if (property === undefined) context.log(result);
  else context.setProperty(property, result);
}
