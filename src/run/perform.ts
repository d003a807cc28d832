import { asBuildError, type BuildError } from "../base/error";
import { attributeOf, type Element } from "../xml/element";
import { bindArguments, createValue } from "./bind";
import type { Context } from "./context";
import { isEnabled } from "./guards";
import { findStandalone, undefinedElementError } from "./lookup";
import { checkDepth } from "../project/runaway";

async function bindAndRun(context: Context): Promise<void> {
  checkDepth(context.depth);
  const found = await findStandalone(context, context.element);
  if (!found) throw undefinedElementError(context, context.element);
  const { definition, rewrite } = found;
  if (rewrite) {
    const element = rewrite(context.element);
    const label = attributeOf(element, "taskname");
    const task = label === undefined ? context.task : { name: context.expand(label), location: element.location };
    context = context.with({ element, task });
  }
  if (definition.is === "type") return void (await createValue(definition, context));
  const id = attributeOf(context.element, "id");
  const args = await bindArguments(definition, context);
  if (id !== undefined && !definition.attributes?.id && !definition.anyAttributes) context.setReference(id, args);
  await definition.run(args, context);
}

/** Runs one element that stands where a task does, inside `parent`. */
export async function perform(element: Element, parent: Context): Promise<void> {
  const { location } = element;
  const { project, target } = parent;
  const task = { name: element.name, location };
  let error: BuildError | undefined;
  try {
    parent.signal?.throwIfAborted();
    if (!isEnabled(element, parent)) return;
    const label = attributeOf(element, "taskname");
    if (label !== undefined) task.name = parent.expand(label);
  } catch (thrown) {
    throw asBuildError(thrown, location);
  }
  parent.emit({ kind: "task-started", project, target, task });
  try {
    await bindAndRun(parent.with({ element, task, depth: parent.depth + 1 }));
  } catch (thrown) {
    throw (error = asBuildError(thrown, location));
  } finally {
    parent.emit({ kind: "task-finished", project, target, task, error });
  }
}

/** Runs elements one after the other, in the scope of `parent`. */
export async function performAll(elements: readonly Element[], parent: Context): Promise<void> {
  for (const element of elements) await perform(element, parent);
}
