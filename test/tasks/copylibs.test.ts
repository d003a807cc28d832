import fs from "node:fs";
import path from "node:path";
import { build } from "../support/rig";

// The expected values are those of NetBeans' own task under Ant. Its jar is not needed: a folder stands in for it.
const PACKAGE = "task/org/netbeans/modules/java/j2seproject/copylibstask";
const files = {
  [`${PACKAGE}/CopyLibs.class`]: "",
  [`${PACKAGE}/Bundle.properties`]: `TXT_README_FILE_NAME=README.TXT\nTXT_README_FILE_CONTENT=It's '"{0}"`,
  "classes/p/a.txt": "a",
  "library/q/b.txt": "b",
};

function copylibs(attributes, classpath = "task") {
  const xml = `<project>
    <jar destfile="a.jar" basedir="library"><manifest><attribute name="Class-Path" value="../x/b.jar dir/"/></manifest></jar>
    <jar destfile="b.jar" basedir="library"/>
    <mkdir dir="dist"/>
    <taskdef name="copylibs" classname="org.netbeans.modules.java.j2seproject.copylibstask.CopyLibs" classpath="${classpath}"/>
    <copylibs jarfile="dist/app.jar" basedir="classes" ${attributes}>
      <manifest><attribute name="Class-Path" value="lib/a.jar lib/b.jar"/></manifest>
    </copylibs>
    <unzip dest="seen"><fileset dir="dist" includes="app.jar lib/a.jar"/></unzip>
  </project>`;
  return build(xml, { files });
}

test("copies the libraries, flattens their Class-Path and indexes them", () => {
  const { stdout, read, dir } = copylibs(
    'runtimeclasspath="a.jar:b.jar:library:none" excludeFromCopy="b.jar" index="true"',
  );
  expect(stdout.match(/(?<=\[copylibs\] ).*/g)).toEqual([
    "Not copying library <dir>/library , it's a directory.",
    "Not copying library <dir>/none , it can't be read.",
    "Copy libraries to <dir>/dist/lib.",
    "Not copying library <dir>/b.jar, due to exclude.",
    "Building jar: <dir>/dist/app.jar",
  ]);
  expect(fs.readdirSync(path.join(dir, "dist/lib"))).toEqual(["a.jar"]);
  expect(read("dist/README.TXT")).toBe('Its "app.jar"\n');
  expect(read("seen/META-INF/MANIFEST.MF")).toContain("Class-Path: b.jar dir/\r\n");
  expect(read("seen/META-INF/INDEX.LIST")).toBe("JarIndex-Version: 1.0\n\napp.jar\np\n\nlib/a.jar\nq\n\n");
});

test("without rebase, a library is copied as it is", () => {
  const { dir } = copylibs('runtimeclasspath="a.jar" rebase="false"');
  expect(fs.readFileSync(path.join(dir, "dist/lib/a.jar"))).toEqual(fs.readFileSync(path.join(dir, "a.jar")));
});

test("an empty runtimeclasspath copies nothing, and none is an error", () => {
  expect(copylibs('runtimeclasspath=""').stdout).toContain("[copylibs] Nothing to copy.");
  expect(copylibs("").stderr).toContain("RuntimeClassPath must be set.");
});

test("the taskdef fails where its classpath is not set", () => {
  expect(copylibs("", "${libs.CopyLibs.classpath}").stderr).toContain("CopyLibs cannot be found");
});
