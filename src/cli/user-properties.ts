import { LATIN_1 } from "../java/charset";
import { parseProperties } from "../java/properties";
import { chainedValues } from "../project/chained-values";
import type { Context } from "../run/context";
import { propertiesText, repairedPropertiesText } from "../run/properties-text";
import type { World } from "../world/world";
import type { Options } from "./options";

/** The properties of `-D` and `-propertyfile`. The first file to define a name wins, and `-D` wins over all. */
export function readUserProperties(options: Options, world: World): Map<string, string> {
  const properties = new Map(options.properties);
  for (const name of options.propertyFiles) {
    const path = world.platform.path.resolve(world.cwd, name);
    if (!world.files.isFile(path) || !world.files.can("read", path)) {
      world.stdout.write(`Could not load property file ${name}: ${name}\n`);
      continue;
    }
    const bytes = world.files.read(path);
    const text = options.repair ? repairedPropertiesText(bytes) : LATIN_1.decode(bytes);
    for (const [key, value] of parseProperties(text, path)) {
      if (!properties.has(key)) properties.set(key, value);
    }
  }
  return properties;
}

/** Reports faults in the encoding of those files, which are read before there is a log. */
export function checkPropertyFiles({ propertyFiles }: Options, context: Context): void {
  const { files, platform, cwd } = context.world;
  for (const path of propertyFiles.map((name) => platform.path.resolve(cwd, name))) {
    if (files.isFile(path) && files.can("read", path)) propertiesText(files.read(path), path, context);
  }
}

/** Sets them on the project. Their values may refer to each other, but not to built-in properties. */
export function setUserProperties(properties: ReadonlyMap<string, string>, context: Context): void {
  const resolve = chainedValues(
    properties,
    (name): string | undefined => resolve(name) ?? void context.build.unsetProperties.add(name),
  );
  const resolved = [...properties.keys()].map((name) => [name, resolve(name) ?? ""] as const);
  for (const [name, value] of resolved) context.project.properties.force(name, value, "command line");
}
