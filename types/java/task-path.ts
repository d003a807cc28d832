import type { Context } from "../../src/run/context";
import { Path } from "../resources/path";

/**
 * One of a task's paths, from its attributes in the order in which they were written, and then its nested elements.
 * `attributes` maps names in lower case to values. Undefined if the task has none of them.
 */
export function taskPath(
  attributes: Readonly<Record<string, Path | undefined>>,
  nested: readonly Path[],
  context: Context,
): Path | undefined {
  const written = context.element.attributes.map(({ name }) => name.toLowerCase());
  const parts = [
    ...written.filter((name) => Object.hasOwn(attributes, name)).map((name) => attributes[name]),
    ...nested,
  ];
  return parts.length === 0 ? undefined : Path.join(context, ...parts);
}
