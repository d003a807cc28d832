import { testCases } from "../support/cases";
import { build, describeNeeding } from "../support/rig";

testCases("xml-tools");

describeNeeding(["javac 17"], "beyond the recordings", () => {
  const style = (body) =>
    `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
      <xsl:output method="text"/><xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`;

  test("a failed transformation keeps the earlier result", () => {
    const files = { "in.xml": "<a>", "out.txt": "earlier", "s.xsl": style("new") };
    const { status, read } = build('<project><xslt in="in.xml" out="out.txt" style="s.xsl" force="true"/></project>', {
      files,
    });
    expect([status, read("out.txt")]).toEqual([1, "earlier"]);
  });

  test("an OASIS catalog finds a DTD", () => {
    const files = {
      "in.xml": '<!DOCTYPE a PUBLIC "-//Shop//A" "absent.dtd"><a>&name;</a>',
      "a.dtd": '<!ENTITY name "Shop">',
      "catalog.xml":
        '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><public publicId="-//Shop//A" uri="a.dtd"/></catalog>',
      "s.xsl": style('<xsl:value-of select="a"/>'),
    };
    const catalog = '<xmlcatalog><catalogpath location="catalog.xml"/></xmlcatalog>';
    const { read } = build(`<project><xslt in="in.xml" out="out.txt" style="s.xsl">${catalog}</xslt></project>`, {
      files,
    });
    expect(read("out.txt")).toBe("Shop");
  });
});
