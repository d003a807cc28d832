import { BuildError } from "../../src/base/error";
import { LATIN_1 } from "../../src/java/charset";
import { parseProperties } from "../../src/java/properties";
import { expandProperties } from "../../src/project/expand";
import { readsFile, setsProperty, flag, text } from "../../src/run/attributes";
import type { Context } from "../../src/run/context";
import { defineTask } from "../../src/run/schema";
import { setVariable } from "./setter";

function load(file: string, context: Context): void {
  // The grammar is ant-contrib's.
  if (!context.files.exists(file)) throw new BuildError(`${file} does not exists.`);
  const loaded = parseProperties(LATIN_1.decode(context.files.read(file)), file);
  const resolved = new Map<string, string>();
  const open = new Set<string>();
  function resolve(name: string): string | undefined {
    const written = loaded.get(name);
    if (written === undefined || resolved.has(name)) return resolved.get(name);
    if (open.has(name)) throw new BuildError(`Property ${name} was circularly defined.`);
    open.add(name);
    const value = expandProperties(written, (other) => context.property(other) ?? resolve(other));
    resolved.set(name, value);
    return value;
  }
  for (const name of loaded.keys()) resolve(name);
  for (const [name, value] of resolved) setVariable(name, value, context);
}

export default defineTask({
  help: "Sets, changes or removes a property. It does not reach one that <local> declared.",
  touches: "nothing",
  attributes: {
    name: setsProperty("The property."),
    value: text("Its new value.", { default: "" }),
    unset: flag("Removes the property."),
    file: readsFile("A properties file to set variables from, in place of name."),
  },
  run({ name, value, unset, file }, context) {
    if (file !== undefined && !unset) return load(file, context);
    if (!name) throw new BuildError("The 'name' attribute is required.");
    // The value is expanded a second time.
    if (unset) context.project.properties.remove(name);
    else setVariable(name, context.expand(value), context);
  },
});
