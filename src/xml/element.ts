import type { Location } from "../base/error";

export interface XmlName {
  /** As written, with any prefix. */
  readonly name: string;
  readonly localName: string;
  /** The namespace, or "" for none. */
  readonly uri: string;
}

export interface XmlAttribute extends XmlName {
  readonly value: string;
}

/** An XML element with entities resolved. Elements are never changed: macros and presets make new ones. */
export interface Element extends XmlName {
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly Element[];
  /** All character data directly inside, joined. */
  readonly text: string;
  /** As in Ant, the line is the one on which the start tag ends. */
  readonly location: Location;
  /** On a root element: the warnings that Ant logs each time it parses this document. */
  readonly warnings?: readonly string[];
}

/** The unexpanded value of an attribute without a prefix, in any letter case. `name` is in lower case. */
export function attributeOf(element: Element, name: string): string | undefined {
  return element.attributes.find((attribute) => attribute.name.toLowerCase() === name)?.value;
}
