import { BuildError } from "../base/error";
import { expandProperties } from "./expand";

const MAX_CHAIN = 500;

type LookUp = (name: string) => string | undefined;

/**
 * The values of properties that are defined together and may refer to each other in any order.
 * `lookUp` gives what `${name}` stands for in a value, and may call the result to do so.
 */
export function chainedValues(written: ReadonlyMap<string, string>, lookUp: LookUp): LookUp {
  const open = new Set<string>();
  const resolved = new Map<string, string>();
  return (key) => {
    const raw = written.get(key);
    if (raw === undefined || resolved.has(key)) return resolved.get(key);
    if (open.has(key)) throw new BuildError(`Property ${key} was circularly defined.`);
    if (open.add(key).size > MAX_CHAIN)
      throw new BuildError(`Property ${key} ends a chain of more than ${MAX_CHAIN} references.`);
    const value = expandProperties(raw, lookUp);
    open.delete(key);
    resolved.set(key, value);
    return value;
  };
}
