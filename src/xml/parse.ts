import { XMLParser } from "fast-xml-parser";
import { BuildError, type Location } from "../base/error";
import type { Element, XmlAttribute, XmlName } from "./element";
import { characterOf, Entities, type ReadFile } from "./entities";
import { decodeXml, type Source } from "./source";
import { checkWellFormed, MAX_DEPTH } from "./well-formed";

/** One node of fast-xml-parser's ordered output: a single key for the tag, text or CDATA, and maybe attributes. */
type Node = Readonly<Record<string, unknown>>;
type Namespaces = ReadonlyMap<string, string>;

/** Put before every name, because the parser refuses names such as `constructor`. */
const MARK = "@";

interface Content {
  text: string;
  readonly children: Element[];
}

function parseNodes(markup: string): Node[] {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: MARK,
    transformTagName: (name) => (name.startsWith(MARK) ? name : MARK + name),
    cdataPropName: "#cdata",
    processEntities: false,
    trimValues: false,
    parseTagValue: false,
    jPath: false,
    maxNestedTags: MAX_DEPTH + 2,
  });
  const [wrapper] = parser.parse(`<all>${markup}</all>`) as Node[];
  return wrapper?.[`${MARK}all`] as Node[];
}

function resolveName(name: string, namespaces: Namespaces, isAttribute: boolean, location: Location): XmlName {
  const colon = name.indexOf(":");
  if (colon < 0) return { name, localName: name, uri: isAttribute ? "" : (namespaces.get("") ?? "") };
  const prefix = name.slice(0, colon);
  const uri = namespaces.get(prefix);
  if (uri === undefined) {
    throw new BuildError(`The prefix "${prefix}" of "${name}" is not bound: declare xmlns:${prefix}.`, { location });
  }
  return { name, localName: name.slice(colon + 1), uri };
}

/** Builds elements from the parser's nodes, adding what it leaves out: entities, namespaces and lines. */
class TreeBuilder {
  private depth = 0;

  constructor(private readonly entities: Entities) {}

  read(source: Source, isDocument: boolean, namespaces: Namespaces, content: Content): void {
    const { markup, tagEnds } = checkWellFormed(source, this.entities, isDocument);
    let index = 0;
    const nextLocation = (): Location => source.locate(tagEnds[index++] ?? 0);
    this.addNodes(parseNodes(markup), source.locate(0), nextLocation, namespaces, content);
  }

  private addNodes(
    nodes: Node[],
    location: Location,
    next: () => Location,
    namespaces: Namespaces,
    content: Content,
  ): void {
    for (const node of nodes) {
      const key = Object.keys(node)[0] ?? "";
      if (key === "#text") this.addText(node[key] as string, location, namespaces, content);
      else if (key === "#cdata") content.text += ((node[key] as Node[])[0]?.["#text"] as string | undefined) ?? "";
      else {
        location = next();
        content.children.push(this.element(key.slice(1), node, location, next, namespaces));
      }
    }
  }

  private addText(text: string, location: Location, namespaces: Namespaces, content: Content): void {
    let line = location.line;
    for (const [index, part] of text.split(/&([^;]+);/).entries()) {
      if (index % 2 === 0) {
        content.text += part;
        if (part.length < text.length) line += part.split("\n").length - 1;
        continue;
      }
      const here = { file: location.file, line };
      const character = characterOf(part, here);
      if (character !== undefined) content.text += character;
      else this.entities.expand(part, here, (source) => this.read(source, false, namespaces, content));
    }
  }

  private element(name: string, node: Node, location: Location, next: () => Location, outer: Namespaces): Element {
    if (++this.depth > MAX_DEPTH + 1) {
      throw new BuildError(`Elements are nested deeper than the limit of ${MAX_DEPTH}.`, { location });
    }
    let namespaces = outer;
    const plain: [string, string][] = [];
    for (const [marked, raw] of Object.entries((node[":@"] ?? {}) as Record<string, string>)) {
      const [key, value] = [marked.slice(1), this.entities.attributeValue(raw, location)];
      if (key === "xmlns" || key.startsWith("xmlns:")) namespaces = new Map(namespaces).set(key.slice(6), value);
      else plain.push([key, value]);
    }
    const attributes = plain.map(([key, value]): XmlAttribute => ({
      ...resolveName(key, namespaces, true, location),
      value,
    }));
    const content: Content = { text: "", children: [] };
    this.addNodes(node[MARK + name] as Node[], location, next, namespaces, content);
    this.depth--;
    return { ...resolveName(name, namespaces, false, location), attributes, ...content, location };
  }
}

/** Reads an XML document. `readFile` fetches the files that its `SYSTEM` entities name. */
export function parseXml(bytes: Buffer, file: string, readFile: ReadFile): Element {
  const content: Content = { text: "", children: [] };
  const namespaces = new Map([["xml", "http://www.w3.org/XML/1998/namespace"]]);
  const entities = new Entities(readFile);
  new TreeBuilder(entities).read(decodeXml(bytes, file), true, namespaces, content);
  return { ...(content.children[0] as Element), warnings: entities.warnings };
}
