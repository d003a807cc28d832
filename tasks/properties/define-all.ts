import { chainedValues } from "../../src/project/chained-values";
import type { Context } from "../../src/run/context";

/** A `prefix` attribute as it stands before a name. */
export function dotted(prefix: string | undefined): string {
  return prefix === undefined ? "" : prefix.replace(/\.?$/, ".");
}

/**
 * Defines the properties read from a file. Their values may refer to each other in any order,
 * and a property that the project has already wins over the file's, there too.
 */
export function defineAll(
  entries: ReadonlyMap<string, string>,
  context: Context,
  prefix: string = "",
  prefixValues: boolean = false,
): void {
  const valueOf = chainedValues(entries, (name) => {
    const found = context.property(prefixValues ? prefix + name : name) ?? fromFile(name);
    if (found === undefined) context.noteUnset(name);
    return found;
  });
  function fromFile(name: string): string | undefined {
    // Without prefixValues, Ant puts the prefix before a name that it looks up in the file, whatever its manual says.
    const value = valueOf(prefixValues ? name : prefix + name);
    if (
      value === undefined &&
      !prefixValues &&
      (entries.has(name) || (name.startsWith(prefix) && entries.has(name.slice(prefix.length))))
    ) {
      context.warn(
        "prefix-values",
        `\${${name}} stays unexpanded because of the prefix; add prefixValues="true" and write names as the file has them`,
      );
    }
    return value;
  }
  const values = [...entries].map(([key, raw]) => [
    prefix + key,
    context.property(prefix + key) === undefined ? valueOf(key) : raw,
  ]);
  for (const [name = "", value = ""] of values) context.setProperty(name, value);
}
