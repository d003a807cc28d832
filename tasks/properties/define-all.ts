import { BuildError } from "../../src/base/error";
import { expandProperties } from "../../src/project/expand";
import type { Context } from "../../src/run/context";

const MAX_CHAIN = 500;
const MAX_LENGTH = 20_000_000;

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
      if (found === undefined) context.logPlain(`Property "${name}" has not been set`, "verbose");
      return found;
    });
    if (value.length > MAX_LENGTH)
      throw new BuildError(`Property ${key} expands to more than ${MAX_LENGTH} characters.`);
    open.delete(key);
    resolved.set(key, value);
    return value;
  }
  // Without prefixValues, a value names its neighbours with the prefix.
  const fromFile = (name: string): string | undefined =>
    prefixValues ? valueOf(name) : name.startsWith(prefix) ? valueOf(name.slice(prefix.length)) : undefined;
  const values = [...entries].map(([key, raw]) => [
    prefix + key,
    context.property(prefix + key) === undefined ? valueOf(key) : raw,
  ]);
  for (const [name = "", value = ""] of values) context.setProperty(name, value);
}
