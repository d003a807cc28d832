import type { Context } from "../../src/run/context";

export function logDeprecated(name: string, successor: string, context: Context): void {
  context.log(`DEPRECATED - The ${name} task is deprecated.  Use ${successor} instead.`);
}
