import { splitLines } from "../base/text";
import { UTF_8 } from "../java/charset";
import { Manifest, ManifestError, Section } from "./manifest";

/** The specification allows 72 bytes, with the line ending. */
const MAX_LINE_BYTES = 70;
const VERSION = "Manifest-Version";
const SIGNATURE_VERSION = "Signature-Version";

function splitAttribute(line: string): [name: string, value: string] {
  const at = line.indexOf(": ");
  if (at >= 0) return [line.slice(0, at), line.slice(at + 2)];
  throw new ManifestError(
    `Manifest line "${line}" is not valid as it does not contain a name and a value separated by ': '`,
  );
}

export function misplacedNameWarning(name: string, value: string): string {
  return `"Name" attributes should not occur in the main section and must be the first element in all other sections: "${name}: ${value}"`;
}

/** Reads lines one at a time. A Name starts a section even without a blank line before it. */
class ManifestParser {
  readonly manifest = new Manifest();
  /** Undefined after a blank line. */
  private section: Section | undefined = this.manifest.main;
  private readonly named: { name: string; section: Section }[] = [];
  /** Adds a continuation line to whatever came last. */
  private extend: ((text: string) => void) | undefined;

  line(line: string): void {
    if (line === "") this.section = this.extend = undefined;
    else if (!line.startsWith(" ") || !this.section) this.attribute(...splitAttribute(line));
    else if (this.extend) this.extend(line.slice(1));
    else throw new ManifestError(`Can't start an attribute with a continuation line ${line}`);
  }

  private attribute(name: string, value: string): void {
    const { section } = this;
    if (name.toLowerCase() === "name") {
      section?.warnings.push(misplacedNameWarning(name, value));
      const entry = { name: value, section: (this.section = new Section()) };
      this.named.push(entry);
      this.extend = (text) => (entry.name += text);
      return;
    }
    if (!section) throw new ManifestError(`Manifest sections should start with a "Name" attribute and not "${name}"`);
    section.add(name, value);
    this.extend = (text) => {
      const stored = section.attributes.get(name.toLowerCase());
      if (stored) section.set(stored.name, ...stored.values.slice(0, -1), `${stored.values.at(-1)}${text}`);
    };
  }

  finish(): Manifest {
    const { manifest } = this;
    manifest.version = manifest.main.get(VERSION) ?? manifest.version;
    manifest.main.attributes.delete(VERSION.toLowerCase());
    for (const { name, section } of this.named) manifest.sections.set(name, section);
    return manifest;
  }
}

/** Throws a ManifestError. Any line ending will do, and the last line needs none. */
export function parseManifest(text: string): Manifest {
  const parser = new ManifestParser();
  for (const line of splitLines(text)) parser.line(line);
  return parser.finish();
}

/** Breaks by bytes but between UTF-16 units, so a character of two units can be cut, and each half becomes `?`. */
function wrap(line: string): string[] {
  const bytes = (text: string): number => UTF_8.encode(text).length;
  const lines = [];
  while (line.length > MAX_LINE_BYTES || bytes(line) > MAX_LINE_BYTES) {
    let cut = Math.min(MAX_LINE_BYTES, line.length - 1);
    while (bytes(line.slice(0, cut)) > MAX_LINE_BYTES) cut--;
    lines.push(line.slice(0, cut));
    line = ` ${line.slice(cut)}`;
  }
  return [...lines, line];
}

function attributeLines(name: string, value: string): string[] {
  const length = Buffer.byteLength(name);
  if (length > MAX_LINE_BYTES) throw new ManifestError(`Unable to write manifest line ${name}: ${value}`);
  return length + 2 > MAX_LINE_BYTES ? [`${name}: `, ...wrap(` ${value}`)] : wrap(`${name}: ${value}`);
}

/** With `flatten`, several Class-Path values make one attribute. */
export function formatManifest({ version, main, sections }: Manifest, flatten: boolean = false): Buffer {
  const linesOf = ({ attributes }: Section, except?: string): string[] =>
    [...attributes]
      .filter(([key]) => key !== except)
      .flatMap(([, { name, values }]) =>
        (flatten ? [values.join(" ")] : values).flatMap((value) => attributeLines(name, value)),
      );
  const signatureVersion = main.get(SIGNATURE_VERSION);
  const lines = [
    `${VERSION}: ${version}`,
    ...(signatureVersion === undefined ? [] : [`${SIGNATURE_VERSION}: ${signatureVersion}`]),
    ...linesOf(main, SIGNATURE_VERSION.toLowerCase()),
    "",
    ...[...sections].flatMap(([name, section]) => [...attributeLines("Name", name), ...linesOf(section), ""]),
  ];
  return UTF_8.encode(`${lines.join("\r\n")}\r\n`);
}
