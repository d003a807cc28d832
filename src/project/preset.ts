import { javaTrim } from "../base/text";
import type { Element, XmlAttribute } from "../xml/element";

function isSameAttribute(a: XmlAttribute, b: XmlAttribute): boolean {
  return a.uri === b.uri && a.localName === b.localName;
}

/** A use of a preset, completed: its own attributes and text win, and its children follow the preset's.
 * Ant compares names by letter case here, so the preset wins over an attribute that is spelt differently. */
export function applyPreset(preset: Element, use: Element): Element {
  const inherited = preset.attributes.filter((a) => !use.attributes.some((b) => isSameAttribute(a, b)));
  return {
    ...use,
    attributes: [...use.attributes, ...inherited],
    children: [...preset.children, ...use.children],
    text: preset.text !== "" && javaTrim(use.text) === "" ? preset.text : use.text,
  };
}
