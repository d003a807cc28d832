import { BuildError } from "../../src/base/error";
import { expandProperties } from "../../src/project/expand";
import type { Context } from "../../src/run/context";

const MAX_CHAIN = 500;
const MAX_LENGTH = 20_000_000;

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
  const open = new Set<string>();
  const resolved = new Map<string, string>();
  function valueOf(key: string): string | undefined {
    const raw = entries.get(key);
    if (raw === undefined || resolved.has(key)) return resolved.get(key);
    if (open.has(key)) throw new BuildError(`Property ${key} was circularly defined.`);
    if (open.add(key).size > MAX_CHAIN)
      throw new BuildError(`Property ${key} ends a chain of more than ${MAX_CHAIN} references.`);
    const value = expandProperties(raw, (name) => {
      const found = context.property(prefixValues ? prefix + name : name) ?? fromFile(name);
      if (found === undefined) context.noteUnset(name);
      return found;
    });
    if (value.length > MAX_LENGTH)
      throw new BuildError(`Property ${key} expands to more than ${MAX_LENGTH} characters.`);
    open.delete(key);
    resolved.set(key, value);
    return value;
  }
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
