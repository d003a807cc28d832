import type { Context } from "../../src/run/context";
import { readXmlFile } from "../../src/run/load";
import type { Element } from "../../src/xml/element";
import { parseXml } from "../../src/xml/parse";
import type { Resource } from "../../types/resources/resource";

/** How errors and properties name a build file or antlib. */
export function sourceName(resource: Resource): string {
  return resource.file ?? resource.toString();
}

export function readXmlResource(resource: Resource, { build, files }: Context): Element {
  if (resource.file !== undefined) return readXmlFile(build, resource.file);
  return parseXml(resource.read(), sourceName(resource), (entity) => files.read(entity));
}
