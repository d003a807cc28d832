import type { Platform } from "../../src/world/platform";

/** The leeway that Ant gives file times, in milliseconds. */
export function defaultGranularity(platform: Platform): number {
  return platform.isWindows ? 2000 : 1000;
}

/** Ant's rule for copies. A time is undefined for what does not exist, and a missing source outdates nothing. */
export function isOutOfDate(source: number | undefined, target: number | undefined, granularity: number): boolean {
  return source !== undefined && (target === undefined || source - granularity > target);
}
