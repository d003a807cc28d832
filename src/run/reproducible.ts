// The time that `--reproducible` puts in place of the clock's.
import { BuildError } from "../base/error";
import type { Context } from "./context";

/** A month after the first day that a ZIP archive can hold, so that it is valid in every time zone. */
const DEFAULT_TIME = Date.UTC(1980, 1, 1);

/** In place of the machine's zone and locale. `ANT_OPTS` still wins. */
export const REPRODUCIBLE_PROPERTIES = { "user.timezone": "UTC", "user.language": "en", "user.country": "US" };

/** The time of everything that a reproducible build makes. Undefined for any other build. */
export function reproducibleTime({ build, world }: Context): number | undefined {
  if (!build.options.reproducible) return undefined;
  const epoch = world.env.SOURCE_DATE_EPOCH;
  if (!epoch) return DEFAULT_TIME;
  if (/^\d{1,12}$/.test(epoch)) return Number(epoch) * 1000;
  throw new BuildError(`SOURCE_DATE_EPOCH is "${epoch}", and --reproducible needs whole seconds since 1970.`);
}

/** The present, for a date that goes into a file or a property. */
export function stampTime(context: Context): number {
  return reproducibleTime(context) ?? context.world.now();
}
