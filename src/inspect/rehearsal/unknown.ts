import type { Context } from "../../run/context";

/**
 * A property whose value only a real run can tell holds a marker made of noncharacters. So whatever is built
 * from it, through any macro, file or call, shows that it is unknown too.
 */
const MARKER = /[\ufdd0\ufdd1]([^\ufdd2]*)\ufdd2?/g;

/** The value of a property that is set, but to something unknown. */
export const unknownValue = (name: string): string => `\ufdd0${name}\ufdd2`;

/** The value of a property that may not even be set. */
export const perhapsSet = (name: string): string => `\ufdd1${name}\ufdd2`;

export const isUnknown = (text: string): boolean => text.search(MARKER) >= 0;

/** The text before the first unknown part. */
export const knownStart = (text: string): string => (isUnknown(text) ? text.slice(0, text.search(MARKER)) : text);

/** The text for a reader, with `?{name}` for each unknown part. */
export const showUnknown = (text: string): string => text.replace(MARKER, "?{$1}");

/** A task that may have set properties of any name. */
export interface OpenSource {
  readonly reason: string;
  /** What each of those names starts with. */
  readonly prefix: string;
  /** Whether it is likely enough to have set this one that a later definition cannot be taken to win. */
  covers(name: string): boolean;
}

/** The tasks so far that may have set properties whose names are unknown. */
export class OpenProperties {
  sources: OpenSource[] = [];

  async inSubBuild(inherits: boolean, action: () => Promise<unknown>): Promise<void> {
    const outer = this.sources;
    this.sources = inherits ? [...outer] : [];
    await action().finally(() => (this.sources = outer));
  }

  /** Why nobody can tell whether a property is set, if that is so. */
  doubtAbout(name: string, context: Context): string | undefined {
    const value = context.property(name);
    if (isUnknown(name) || value === perhapsSet(name)) return `whether ${showUnknown(name)} is set`;
    const source =
      value === undefined && name !== "" ? this.sources.find(({ prefix }) => name.startsWith(prefix)) : undefined;
    return source && `whether ${name} is set by ${source.reason}`;
  }

  /** The same for an `if` or `unless`, which may also be a plain true or false. */
  doubtAboutGuard(text: string, context: Context): string | undefined {
    return /^(true|yes|on|false|no|off)$/i.test(text) ? undefined : this.doubtAbout(text, context);
  }
}

/** Gives a property, or the `<local>` of that name, a marker for its value. */
export function markProperty(name: string, marker: (name: string) => string, context: Context): void {
  const { properties } = context.project;
  if (isUnknown(name) || name === "") return;
  if (context.scope.find(name)) context.overrideProperty(name, marker(name));
  else properties.force(name, marker(name), context.location, properties.get(name)?.rank ?? "plain");
}
