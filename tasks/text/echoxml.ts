import { BuildError } from "../../src/base/error";
import { compareText, javaTrim } from "../../src/base/text";
import { UTF_8 } from "../../src/java/charset";
import { choice, flag, writesFile } from "../../src/run/attributes";
import type { Context } from "../../src/run/context";
import { isEnabled } from "../../src/run/guards";
import { defineTask } from "../../src/run/schema";
import { content, elements } from "../../src/run/slots";
import type { Element, XmlName } from "../../src/xml/element";
import { logLines } from "./output";

type Policy = "ignore" | "elementsOnly" | "all";

const ENTITIES: Readonly<Record<string, string>> = {
  "<": "&lt;",
  ">": "&gt;",
  "'": "&apos;",
  '"': "&quot;",
  "&": "&amp;",
};

/** Characters that XML cannot hold are dropped. */
function escapeText(text: string): string {
  return text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd]/g, "").replace(/[<>'"&]/g, (special) => ENTITIES[special] ?? "");
}

function escapeAttribute(value: string): string {
  return escapeText(value).replace(/[\t\n\r]/g, (blank) => `&#x${blank.charCodeAt(0).toString(16)};`);
}

class XmlWriter {
  private nextPrefix = 0;

  constructor(
    private readonly policy: Policy,
    private readonly context: Context,
  ) {}

  /** `outer` has the prefix of each namespace that an enclosing element declares. */
  write(element: Element, indent: string, outer: ReadonlyMap<string, string>): string {
    const { context, policy } = this;
    const eol = context.platform.lineSeparator;
    const prefixes = new Map(outer);
    const qualify = ({ uri, name }: XmlName): string => {
      const prefix = prefixes.get(uri) ?? (prefixes.size === 0 ? "" : `ns${this.nextPrefix++}`);
      prefixes.set(uri, prefix);
      return prefix === "" ? name : `${prefix}:${name}`;
    };
    const name = policy === "ignore" ? element.name : qualify(element);
    const attributes = element.attributes
      .filter(({ uri }) => !/^ant:(if|unless)$/.test(uri))
      .toSorted((a, b) => compareText(a.name, b.name))
      .map((attribute) => {
        const key = policy === "all" ? qualify(attribute) : attribute.name;
        return ` ${key}="${escapeAttribute(context.expand(attribute.value))}"`;
      });
    const declarations = [...prefixes]
      .slice(outer.size)
      .map(([uri, prefix]) => ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri)}"`);
    const start = `${indent}<${name}${attributes.join("")}${declarations.join("")}`;
    const text = javaTrim(context.expand(element.text));
    const children = element.children.filter((child) => isEnabled(child, context));
    if (text === "" && children.length === 0) return `${start} />${eol}`;
    const inner = children.map((child) => this.write(child, `${indent}  `, prefixes)).join("");
    return `${start}>${escapeText(text)}${inner && (text === "" ? eol : "") + inner + indent}</${name}>${eol}`;
  }
}

export default defineTask({
  help: "Writes nested XML to a file or the log, with properties expanded.",
  touches: "files",
  attributes: {
    file: writesFile("The file to write to, in place of the log."),
    append: flag("Adds to the file's content, without an XML declaration."),
    namespacePolicy: choice(["ignore", "elementsOnly", "all"])("Whose namespaces are declared.", { default: "ignore" }),
  },
  nested: {
    roots: elements("The XML. Only the first element is written."),
    body: content("Text, which is not XML.", { expand: true }),
  },
  run({ file, append, namespacePolicy, roots, body }, context) {
    const root = roots.find((element) => isEnabled(element, context));
    if (!root || javaTrim(body) !== "") throw new BuildError("No nested XML specified");
    const declaration = append ? "" : '<?xml version="1.0" encoding="UTF-8"?>\n';
    const xml = declaration + new XmlWriter(namespacePolicy, context).write(root, "", new Map());
    if (file === undefined) logLines(xml, "info", context);
    else context.files[append ? "append" : "write"](file, UTF_8.encode(xml));
  },
});
