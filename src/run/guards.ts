import { BuildError } from "../base/error";
import { isTrue } from "../base/text";
import type { Element } from "../xml/element";
import type { Context } from "./context";

/** Whether an element's `if:` and `unless:` attributes, from the namespaces `ant:if` and `ant:unless`, let it count. */
export function isEnabled(element: Element, context: Context): boolean {
  for (const { uri, localName, value } of element.attributes) {
    if (uri !== "ant:if" && uri !== "ant:unless") continue;
    const text = context.expand(value);
    let holds: boolean;
    if (localName === "true") holds = isTrue(text);
    else if (localName === "blank") holds = text === "";
    else if (localName === "set") holds = context.property(text) !== undefined;
    else throw new BuildError(`Unsupported attribute ${uri}:${localName}`, { hint: "use true, blank or set" });
    if (holds !== (uri === "ant:if")) return false;
  }
  return true;
}
