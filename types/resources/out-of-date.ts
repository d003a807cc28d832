import type { Platform } from "../../src/world/platform";
import type { Resource } from "../../types/resources/resource";

/** The leeway that Ant gives file times, in milliseconds. */
export function defaultGranularity(platform: Platform): number {
  return platform.trustsTimes ? 0 : platform.timeGranularity;
}

/** Ant's rule for copies. A time is undefined for what does not exist, and a missing source outdates nothing. */
export function isOutOfDate(source: number | undefined, target: number | undefined, granularity: number): boolean {
  return source !== undefined && (target === undefined || source - granularity > target);
}

/** A source's time for `isOutOfDate`. One that does not know its time, such as a string, is newer than anything. */
export function timeOf(source: Resource): number | undefined {
  const time = source.stat()?.lastModified;
  return time === 0 && source.file === undefined ? Infinity : time;
}
