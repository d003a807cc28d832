import fs from "node:fs";
import path from "node:path";
import { describeNeeding, makeFolder, ROOT, runCommand, tsant } from "../support/rig";

const OWN = `<project>
  <macrodef name="echo" description="Says &lt;it&gt;"><attribute name="what"/><sequential/></macrodef>
  <presetdef name="sources"><fileset dir="src"/></presetdef>
  <target name="a"><echo what="x"/><copy TODIR="out"><sources/></copy></target>
</project>`;

describeNeeding(["xmllint"], "--xsd", () => {
  const dir = makeFolder({ "own.xml": OWN });
  const generate = (name, ...args) => fs.writeFileSync(path.join(dir, name), tsant(dir, ["--xsd", ...args]).stdout);
  const validate = (xsd, files, input?) =>
    runCommand(["xmllint", "--noout", "--schema", xsd, ...files], dir, { input });
  const check = (tasks) => {
    const xml = `<project xmlns:if="ant:if" xmlns:x="antlib:x"><target name="a">${tasks}</target></project>`;
    return validate("ant.xsd", ["-"], xml);
  };
  beforeAll(() => generate("ant.xsd"));

  test("accepts every sample", () => {
    const samples = fs.readdirSync(path.join(ROOT, "samples"));
    const files = samples.map((name) => path.join(ROOT, "samples", name, "build.xml"));
    expect(validate("ant.xsd", files).stderr).toBe(files.map((file) => `${file} validates\n`).join(""));
  });

  test.each([
    '<jar destFile="a" compress="${c}" level="${l}" duplicate="${d}" update="True"/>',
    '<delete includeEmptyDirs="on" if:set="p"><fileset refid="f"/><x:files any="1"/></delete>',
    '<mine any="1"><include name="*.java"/></mine><x:jar other="1"/>',
    '<macrodef name="m"><sequential><javac debug="@{d}"><more/></javac></sequential></macrodef>',
    '<condition property="p"><and><isset property="a"/><not><os family="unix"/></not></and></condition>',
    '<scp file="a" todir="b"/>',
  ])("accepts %s", (tasks) => {
    expect(check(tasks)).toMatchObject({ status: 0, stderr: "- validates\n" });
  });

  test.each([
    ['<jar destfle="a"/>', "destfle"],
    ['<jar duplicate="merge"/>', "merge"],
    ['<javac debug="flase"/>', "flase"],
    ['<sleep seconds="few"/>', "few"],
    ["<sequential><copy><filset/></copy></sequential>", "filset"],
    ['<mkdir dir="a">text</mkdir>', "Character content"],
  ])("refuses %s", (tasks, word) => {
    expect(check(tasks)).toMatchObject({ status: 3, stderr: expect.stringContaining(word) });
  });

  test("learns a build's own elements and spellings from -f", () => {
    expect(validate("ant.xsd", ["own.xml"]).status).toBe(3);
    generate("own.xsd", "-f", "own.xml");
    expect(validate("own.xsd", ["own.xml"]).status).toBe(0);
    expect(fs.readFileSync(path.join(dir, "own.xsd"), "utf8")).toContain("Says &lt;it&gt;");
  });
});
