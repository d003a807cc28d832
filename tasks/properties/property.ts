import { BuildError } from "../../src/base/error";
import { javaTrim } from "../../src/base/text";
import { LATIN_1 } from "../../src/java/charset";
import { parseProperties } from "../../src/java/properties";
import { file, flag, readsFile, referenceId, setsProperty, text } from "../../src/run/attributes";
import type { Context } from "../../src/run/context";
import { defineTask, type Args } from "../../src/run/schema";
import { content } from "../../src/run/slots";
import { defineAll } from "./define-all";

/** Also the attributes of `<param>` and of `<property>` in a call to a sub-build. */
export const propertyAttributes = {
  name: setsProperty("The property to set."),
  value: text("Its value."),
  location: file("A file whose absolute path is the value."),
  refid: referenceId("A reference whose text is the value."),
  file: readsFile("A properties file to load. A missing one is no error."),
  environment: text("Sets a property for each environment variable, with this prefix."),
  prefix: text("Put before each name from a file."),
  prefixValues: flag("Names in the file's values get the prefix too."),
};
export const propertySlots = { body: content("The value, in place of the attribute.", { expand: true }) };
export type PropertyArgs = Args<typeof propertyAttributes, typeof propertySlots>;

const dotted = (prefix: string): string => (prefix.endsWith(".") ? prefix : `${prefix}.`);

function loadFile(path: string, args: PropertyArgs, context: Context): void {
  context.log(`Loading ${path}`, "verbose");
  if (!context.files.exists(path)) return context.log(`Unable to find property file: ${path}`, "verbose");
  const entries = parseProperties(LATIN_1.decode(context.files.read(path)), path);
  defineAll(entries, context, args.prefix === undefined ? "" : dotted(args.prefix), args.prefixValues);
}

function loadEnvironment(prefix: string, context: Context): void {
  context.log(`Loading Environment ${prefix}`, "verbose");
  for (const [name, value = ""] of Object.entries(context.world.env)) context.setProperty(prefix + name, value);
}

/** Does what a `<property>` element asks. */
export function applyProperty(args: PropertyArgs, context: Context): void {
  const { name, refid, environment } = args;
  const given = args.location ?? args.value;
  if (given !== undefined && javaTrim(args.body) !== "")
    throw new BuildError("can't combine nested text with value attribute");
  const value = given ?? (context.element.text === "" ? undefined : args.body);
  if (name !== undefined && value === undefined && refid === undefined) {
    throw new BuildError("You must specify value, location or refid with the name attribute");
  }
  if (name === undefined && args.file === undefined && environment === undefined) {
    throw new BuildError(
      "You must specify url, file, resource, environment or runtime when not using the name attribute",
    );
  }
  if (args.prefix !== undefined && args.file === undefined) {
    throw new BuildError("Prefix is only valid when loading from a url, file or resource");
  }
  if (name !== undefined && value !== undefined) context.setProperty(name, value);
  if (args.file !== undefined) loadFile(args.file, args, context);
  if (environment !== undefined) loadEnvironment(dotted(environment), context);
  if (name !== undefined && refid !== undefined) context.setProperty(name, context.reference(refid).toString());
}

export default defineTask({
  help: "Sets one property, or many from a file or the environment. The first definition of a name wins.",
  touches: "nothing",
  attributes: propertyAttributes,
  nested: propertySlots,
  run: applyProperty,
});
