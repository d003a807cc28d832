import { asBuildError, BuildError } from "../../src/base/error";
import { charsetNamed } from "../../src/java/charset";
import { flag, setsProperty, text } from "../../src/run/attributes";
import type { Context } from "../../src/run/context";
import { defineTask, type Args } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import { applyFilters, filterChains } from "../../types/filters/filterchain";
import { RESOURCES, type ResourceCollection } from "../../types/kinds";
import type { Resource } from "../../types/resources/resource";

export const loadAttributes = {
  property: setsProperty("The property to set. It stays unset if the text is empty."),
  encoding: text("The encoding to read in."),
  failonerror: flag("Fails if the source cannot be read.", true),
  quiet: flag("Neither fails nor says so if the source cannot be read."),
};
export const loadSlots = { filters: filterChains, sources: many(RESOURCES) };
type LoadArgs = Args<typeof loadAttributes, typeof loadSlots>;

/** The one member of a collection. */
export function onlyResource(collection: ResourceCollection): Resource {
  const [resource, another] = collection.resources();
  if (!resource || another) throw new BuildError("only single-element resource collections are supported");
  return resource;
}

/** Ant takes the attributes in order, and `quiet` turns off only a `failonerror` that stands before it. */
function failsOnError({ quiet, failonerror }: LoadArgs, { element }: Context): boolean {
  const names = element.attributes.map(({ name }) => name.toLowerCase());
  return failonerror && !(quiet && names.indexOf("failonerror") < names.indexOf("quiet"));
}

function readText(source: Resource, args: LoadArgs, context: Context): string {
  const charset = args.encoding === undefined ? context.defaultCharset : charsetNamed(args.encoding);
  const size = source.size();
  context.log(`resource size = ${size < 0 ? "unknown" : size}`, "debug");
  if (size !== 0) return applyFilters(args.filters, charset.decode(source.read()));
  context.log(`Do not set property ${args.property} as its length is 0.`, args.quiet ? "verbose" : "info");
  return "";
}

export function loadResource(args: LoadArgs, context: Context): void {
  const { property, quiet } = args;
  const source = args.sources.map(onlyResource).at(-1);
  const fails = failsOnError(args, context);
  if (!source) throw new BuildError("source resource not defined");
  if (property === undefined) throw new BuildError("output property not defined");
  if (quiet && fails) throw new BuildError("quiet and failonerror cannot both be set to true");
  if (!source.exists()) {
    const message = `${source.toString()} doesn't exist`;
    if (fails) throw new BuildError(message);
    return context.log(message, quiet ? "warn" : "error");
  }
  context.log(`loading ${source.toString()} into property ${property}`, "verbose");
  try {
    const value = readText(source, args, context);
    if (value === "") return;
    context.setProperty(property, value);
    context.log(`loaded ${value.length} characters`, "verbose");
    context.log(`${property} := ${value}`, "debug");
  } catch (thrown) {
    const error =
      thrown instanceof BuildError
        ? thrown
        : new BuildError(`Unable to load resource: ${asBuildError(thrown).message}`);
    if (fails) throw error;
    context.log(error.message, quiet ? "verbose" : "error");
  }
}

export default defineTask({
  help: "Sets a property to the text of a resource.",
  touches: "nothing",
  attributes: loadAttributes,
  nested: loadSlots,
  run: loadResource,
});
