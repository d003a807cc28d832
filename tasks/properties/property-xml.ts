import { BuildError } from "../../src/base/error";
import { attributeOf } from "../../src/xml/element";
import { parseXml } from "../../src/xml/parse";
import type { PropertySource } from "./property";

/** Reads the XML form of `java.util.Properties`, which may not refer to other files. */
export function parseXmlProperties({ name, bytes }: PropertySource): Map<string, string> {
  const invalid = (reason: string): BuildError =>
    new BuildError(`java.util.InvalidPropertiesFormatException: ${name}: ${reason}`, {
      hint: "<xmlproperty> reads XML of any shape",
    });
  const root = parseXml(bytes, name, (path) => {
    throw invalid(`it refers to ${path}`);
  });
  if (root.name !== "properties") throw invalid("the root element must be <properties>");
  const entries = root.children.filter((child) => child.name !== "comment");
  return new Map(
    entries.map((entry) => {
      const key = attributeOf(entry, "key");
      if (entry.name === "entry" && key !== undefined) return [key, entry.text];
      throw invalid(`line ${entry.location.line} must be an <entry> with a key`);
    }),
  );
}
