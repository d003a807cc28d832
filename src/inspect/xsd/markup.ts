import { escapeXml } from "../../base/xml-text";

/** One element of the schema language. Attributes without a value are left out. */
export function xs(name: string, attributes: Record<string, string | undefined>, ...children: string[]): string {
  const pairs = Object.entries(attributes).map(([key, it]) => (it === undefined ? "" : ` ${key}="${escapeXml(it)}"`));
  const body = children.filter((child) => child !== "");
  const start = `<xs:${name}${pairs.join("")}`;
  return body.length === 0 ? `${start}/>` : `${start}>\n${body.join("\n").replace(/^/gm, " ")}\n</xs:${name}>`;
}

export function documentation(help: string | undefined): string {
  return help ? `<xs:annotation><xs:documentation>${escapeXml(help)}</xs:documentation></xs:annotation>` : "";
}

/** Whether the schema language can declare an element or attribute of this name. */
export const isDeclarable = (name: string): boolean => /^[A-Za-z_][\w.-]*$/.test(name) && name !== "xmlns";
