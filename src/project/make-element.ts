import type { Location } from "../base/error";
import type { Element, XmlAttribute } from "../xml/element";

export function makeAttribute(name: string, value: string): XmlAttribute {
  return { name, localName: name, uri: "", value };
}

/** An element that no file holds, for a task that does its work through another. */
export function makeElement(
  name: string,
  values: Readonly<Record<string, string>>,
  location: Location,
  children: readonly Element[] = [],
): Element {
  const attributes = Object.entries(values).map(([key, value]) => makeAttribute(key, value));
  return { name, localName: name, uri: "", attributes, children, text: "", location };
}
