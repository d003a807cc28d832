import { posix } from "node:path";
import { BuildError } from "../../src/base/error";
import { makeElement } from "../../src/project/make-element";
import { createValue } from "../../src/run/bind";
import type { Context } from "../../src/run/context";
import { parseOnce, readXmlFile } from "../../src/run/load";
import type { Element } from "../../src/xml/element";
import { FileResource } from "../../types/resources/file-resource";
import type { Resource } from "../../types/resources/resource";

/** The file or jar entry behind a `<javaresource>`. Told by shape, so that a plain import loads no archive code. */
export function located(resource: Resource & { find?(): Resource | undefined }): Resource {
  return resource.find?.() ?? resource;
}

/** How errors and properties name a build file or antlib: by its path, or else by its URL. */
export function sourceName(given: Resource): string {
  const resource: Resource & { reader?: { name: string } } = located(given);
  return (
    resource.file ?? (resource.reader ? `jar:file:${resource.reader.name}!/${resource.name}` : resource.toString())
  );
}

export function readXmlResource(resource: Resource, { build }: Context): Element {
  if (resource.file !== undefined) return readXmlFile(build, resource.file);
  return parseOnce(build, resource.read(), sourceName(resource));
}

async function createResource(type: string, values: Record<string, string>, context: Context): Promise<Resource> {
  const definition = await context.build.registry.find("resources", type);
  if (definition?.is !== "type") throw new BuildError(`<${type}> is not available.`);
  const literal = Object.entries(values).map(([name, value]) => [name, value.replaceAll("$", "$$$$")] as const);
  const element = makeElement(type, Object.fromEntries(literal), context.location);
  return (await createValue(definition, context.with({ element }))) as Resource;
}

/** What `name` stands for in the build file that the element of `context` is in, which was read from `source`. */
export async function beside(source: Resource | undefined, name: string, context: Context): Promise<Resource> {
  const { platform, location } = context;
  if (source && source.file === undefined && !platform.path.isAbsolute(name)) {
    const [, zipfile, entry = ""] = /^jar:file:(.*?)!\/(.*)$/s.exec(location.file) ?? [];
    if (zipfile !== undefined) {
      return createResource("zipentry", { zipfile, name: posix.join(posix.dirname(entry), name) }, context);
    }
    if (URL.canParse(name, location.file))
      return createResource("url", { url: new URL(name, location.file).href }, context);
  }
  return FileResource.at(context, platform.resolve(platform.path.dirname(location.file), name));
}
