import { BuildError } from "../base/error";
import type { Element } from "../xml/element";
import { isAntNamespace } from "./build-file";
import { escapeProperties } from "./expand";
import { makeAttribute } from "./make-element";

export const DEFINERS = ["typedef", "taskdef", "componentdef", "macrodef", "presetdef", "scriptdef"];

/** The classpath resource that an `antlib:` namespace stands for. */
export function antlibResource(uri: string): string {
  if (!uri.startsWith("antlib://")) return `${uri.slice("antlib:".length).replaceAll(".", "/")}/antlib.xml`;
  const path = uri.slice("antlib://".length);
  return path.endsWith(".xml") ? path : `${path}/antlib.xml`;
}

function inNamespace(element: Element, uri: string): Element {
  const children = element.children.map((child) => inNamespace(child, uri));
  return { ...element, uri: element.uri === "ant:current" ? uri : element.uri, children };
}

/** The definitions of an antlib, each made to define its name in `uri`, which `ant:current` stands for. */
export function antlibDefinitions(root: Element, uri: string): Element[] {
  if (root.localName !== "antlib") {
    throw new BuildError(`Unexpected tag ${root.localName} expecting antlib`, { location: root.location });
  }
  return inNamespace(root, uri).children.map((child) => {
    if (isAntNamespace(child.uri) && !DEFINERS.includes(child.localName)) {
      throw new BuildError(
        `Invalid task in antlib ${child.localName} does not extend org.apache.tools.ant.taskdefs.AntlibDefinition`,
        { hint: `${child.location.file}:${child.location.line}: an antlib holds only ${DEFINERS.join(", ")}` },
      );
    }
    const others = child.attributes.filter(({ name }) => name.toLowerCase() !== "uri");
    return { ...child, attributes: [...others, makeAttribute("uri", escapeProperties(uri))] };
  });
}
