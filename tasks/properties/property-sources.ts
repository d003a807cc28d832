import type { Context } from "../../src/run/context";
import { findResource } from "../../types/conditions/class-lookup";
import { urlAttribute } from "../../types/net/url";
import { UrlResource } from "../../types/net/url-resource";
import { Path, pathReference } from "../../types/resources/path";
import type { PropertyArgs, PropertySource } from "./property";

export function readUrl(text: string, context: Context): PropertySource {
  const url = urlAttribute("", { required: "" }).parse(text, context, text);
  context.log(`Loading ${url.shown}`, "verbose");
  return { name: url.shown, bytes: new UrlResource(url, context).read() };
}

export function readResource(name: string, args: PropertyArgs, context: Context): PropertySource | undefined {
  const { classpath, classpathref: id, classpaths } = args;
  const listed = classpath === undefined ? undefined : Path.parse(classpath, context);
  const referred = id === undefined ? undefined : pathReference("").parse(id, context, id);
  context.log(`Resource Loading ${name}`, "verbose");
  const found = findResource(name, Path.join(context, listed, referred, ...classpaths), context);
  if (!found) context.log(`Unable to find resource ${name}`, "warn");
  return found && { name, bytes: found.read() };
}
