import { isAntNamespace, isOwnAttribute } from "../../src/project/build-file";
import type { Context } from "../../src/run/context";
import { qualifiedName } from "../../src/run/lookup";
import type { Element } from "../../src/xml/element";
import { placeOf, type SentElement } from "./protocol";

/**
 * An element as Ant's parser would see it, with presets filled in.
 * `keyOf` names each nested element, for when a Java task wants it performed.
 */
export function encode(written: Element, context: Context, keyOf?: (nested: Element) => string): SentElement {
  const preset = context.frame.definitions.get(qualifiedName(written));
  const element = preset?.rewrite?.(written) ?? written;
  const { uri, localName } = preset?.standsFor ?? element;
  return {
    name: element.name,
    localName,
    uri: isAntNamespace(uri) ? "" : uri,
    ...placeOf(element.location),
    attributes: element.attributes.map((attribute) => ({
      name: isOwnAttribute(attribute, element) ? attribute.localName : `${attribute.uri}:${attribute.name}`,
      value: attribute.value,
    })),
    children: element.children.map((child) => ({ ...encode(child, context, keyOf), key: keyOf?.(child) })),
    text: element.text,
  };
}
