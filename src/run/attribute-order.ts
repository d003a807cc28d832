import type { Context } from "./context";

/** Ant applies attributes in order, so one can undo another. Names are in lower case; an absent one counts as first. */
export function isWrittenAfter(name: string, other: string, { element }: Context): boolean {
  const names = element.attributes.map((attribute) => attribute.name.toLowerCase());
  return names.indexOf(name) > names.indexOf(other);
}
