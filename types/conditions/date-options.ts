import type { DateOptions } from "../../src/java/date-format";
import type { Context } from "../../src/run/context";

/** The zone, locale and clock that a JVM would use for dates. */
export function dateOptions({ build, world }: Context): DateOptions {
  const { "user.language": language, "user.country": country = "", "user.timezone": zone } = build.systemProperties;
  return { timeZone: zone || undefined, locale: `${language}-${country}`, now: world.now() };
}
