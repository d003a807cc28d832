import fc from "fast-check";
import { BuildError } from "../../src/base/error";
import { escapeXml } from "../../src/base/xml-text";
import { parseXml } from "../../src/xml/parse";
import { build } from "../support/rig";

const parse = (text) =>
  parseXml(Buffer.from(text), "/a.xml", (path) => {
    throw new Error(`ENOENT: no ${path}`);
  });
const shape = ({ name, attributes, text, children }) => ({
  name,
  attributes: Object.fromEntries(attributes.map((attribute) => [attribute.name, attribute.value])),
  text,
  children: children.map(shape),
});

describe("encodings", () => {
  const xml = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n<project><echo>größe</echo></project>`;
  const utf16 = Buffer.from(`\ufeff${xml("UTF-16")}`, "utf16le");
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${xml("UTF-8")}`)],
    ["UTF-16LE", utf16],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
    ["Latin-1", Buffer.from(xml("ISO-8859-1"), "latin1")],
    ["Windows-1252", Buffer.from(xml("windows-1252"), "latin1")],
  ])("%s", (_, bytes) => expect(build(bytes).stdout).toContain("     [echo] größe\n"));

  test("Latin-1 bytes in a UTF-8 file are named with their line", () => {
    const { status, stderr } = build(Buffer.from("<project>\n\n<!-- größe -->\n</project>", "latin1"));
    expect([status, stderr]).toEqual([1, expect.stringContaining("<dir>/build.xml:3: This line is not valid UTF-8.")]);
  });
});

// Each line number is the one that Ant reports for the same file.
test.each([
  ["", 1, "Premature end of file."],
  ["\n<?xml version='1.0'?><project/>", 2, "must be the very first thing"],
  ["x<project/>", 1, "Content is not allowed in prolog."],
  ["<project/>\n<project/>", 2, "Only one root element"],
  ["<project>\n<echo>\n</project>", 3, "Found </project>, but the element <echo> from line 2 is still open."],
  ["<project>\n<echo/>\n", 3, "The file ends inside the element <project> from line 1."],
  ["<project>\n<echo message='a<b'/></project>", 2, '"<" must be written "&lt;" in the attribute "message"'],
  ["<project>\n<echo message='a && b'/></project>", 2, '"&" must be written "&amp;"'],
  ["<project>\n<echo>a\n& b</echo></project>", 3, '"&" must be written "&amp;" in text.'],
  ["<project>\n<echo>\n&nbsp;</echo></project>", 3, 'The entity "nbsp" was referenced, but not declared.'],
  ["<project>\n<echo a='1'\na='2'/></project>", 3, 'Attribute "a" was already specified'],
  ["<project>\n<echo a=1/></project>", 2, "must go on with"],
  ["<project>\n<!-- a -- b --></project>", 2, 'The string "--" is not permitted within comments.'],
  ["<project>\n<x:echo/></project>", 2, 'The prefix "x"'],
  ["<project>\n<echo>&#0;</echo></project>", 2, "is an invalid XML character"],
])("%j is refused", (xml, line, message) => {
  const { status, stderr } = build(xml);
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`^\\nBUILD FAILED\\n<dir>/build.xml:${line}: [^\\n]*\\n\\nTotal time`));
  expect(stderr).toContain(message);
});

describe("entities", () => {
  test("are never read from the network", () => {
    const { status, stderr } = build(
      '<!DOCTYPE p [<!ENTITY e SYSTEM "http://127.0.0.1:9/e.xml">]>\n<project>&e;</project>',
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("build.xml:2: The entity at http://127.0.0.1:9/e.xml is not read"),
    ]);
  });

  test("an external DTD on the network is not needed", () => {
    expect(
      build('<!DOCTYPE project SYSTEM "http://127.0.0.1:9/ant.dtd"><project><echo>ok</echo></project>').stdout,
    ).toContain("[echo] ok");
  });

  test("cannot expand without end", () => {
    const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join("");
    for (const use of ["<echo>&e12;</echo>", '<echo message="&e12;"/>']) {
      expect(build(`<!DOCTYPE p [<!ENTITY e0 "ha">${levels}]><project>${use}</project>`).stderr).toContain(
        "expands past the limit",
      );
    }
    expect(build('<!DOCTYPE p [<!ENTITY a "&b;"><!ENTITY b "&a;">]><project>&a;</project>').stderr).toContain(
      "a -> b -> a",
    );
  });
});

test("nesting has a limit", () => {
  expect(build(`<project>${"<a>".repeat(100_000)}`).stderr).toContain("nested deeper than the limit of 500");
});

describe("properties", () => {
  const name = fc.constantFrom("a", "b-c", "constructor", "__proto__", "toString", "é.1");
  const text = fc.string({ unit: fc.constantFrom(..."ab <>&\"'/\t\n\r]=é;#-?!", "🚀") });
  const { tree } = fc.letrec((tie) => ({
    tree: fc.record({
      name,
      attributes: fc.dictionary(
        name.filter((key) => key !== "__proto__"),
        text,
        { maxKeys: 3, noNullPrototype: true },
      ),
      text,
      children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("tree"), { maxLength: 3 })),
    }),
  }));
  const write = ({ name, attributes, text, children }) =>
    `<${name}${Object.entries(attributes)
      .map(([key, value]) => `\n ${key} = "${escapeXml(value).replaceAll("&gt;", ">")}"`)
      .join("")}>` + `<!-- <x> -->${escapeXml(text)}<?pi ' ?>${children.map(write).join("")}</${name} >`;

  test("a written tree reads back the same", () => {
    fc.assert(
      fc.property(tree, (node) => expect(shape(parse(write(node)))).toEqual(node)),
      { seed: 1, numRuns: 200 },
    );
  });

  test("a damaged document is read or refused with a line", () => {
    const document = `<?xml version="1.0"?><!DOCTYPE p [<!ENTITY e "<b c='1'/>t"><!-- c -->]><p x:y="1" xmlns:x="u">&e;<![CDATA[<]]>&#65;<q/></p>`;
    const edit = fc.tuple(fc.nat(document.length), fc.nat(3), fc.constantFrom("", ..."<>&\"'/![]-?;% ", "<a>", "&e;"));
    const check = (edits) => {
      const damaged = edits.reduce((xml, [at, cut, put]) => xml.slice(0, at) + put + xml.slice(at + cut), document);
      try {
        expect(parse(damaged).location.line).toBe(1);
      } catch (error) {
        expect(error).toBeInstanceOf(BuildError);
        expect(error.location).toEqual({ file: "/a.xml", line: 1 });
      }
    };
    fc.assert(fc.property(fc.array(edit, { maxLength: 3 }), check), { seed: 2, numRuns: 2000 });
  });
});
