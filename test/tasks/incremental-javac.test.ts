import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { javaTokens, outlineOf } from "../../src/javalike/java-source";
import { parseOptions } from "../../tasks/java/javac-arguments";
import { differingClasses } from "../support/random-project";
import { describeNeeding, makeFolder, tsant } from "../support/rig";
import { zipTexts } from "../support/zip-entries";

const BUILD = `<project default="all"><target name="all">
  <mkdir dir="out"/>
  <!-- NetBeans passes this to every compilation, with or without a processor. -->
  <mkdir dir="empty"/>
  <javac srcdir="src" destdir="out" includeantruntime="false" listfiles="true">
    <compilerarg value="-processorpath"/><compilerarg path=":empty"/>
  </javac>
  <javac srcdir="more" destdir="out" includeantruntime="false" listfiles="true"/>
  <copy file="out/p/Alone.class" tofile="out/p/Generated.class"/>
</target></project>`;

const SOURCES = {
  "src/p/K.java":
    "public class K { public static final int N = 1; public static void f(int i) {} int body() { return 1; } }",
  "src/p/Label.java": "class Label { void l(int i) { switch (i) { case K.N: } } } class Secondary {}",
  "src/p/Alone.java": "class Alone { K k; int N; }",
  "src/p/Gone.java": "class Gone { class Inner {} }",
  "more/p/Caller.java": "class Caller { void c() { K.f(1); } }",
};

function project(changes = {}) {
  const sources = Object.entries({ ...SOURCES, ...changes }).filter(([, text]) => text !== null);
  return makeFolder({
    "build.xml": BUILD,
    ...Object.fromEntries(sources.map(([name, text]) => [name, `package p; ${text}`])),
  });
}

/** Dates each changed source `age` seconds ago, and its classes 10 seconds ago. */
function edit(dir, changes, age) {
  const date = (file, seconds) => fs.utimesSync(file, Date.now() / 1000 - seconds, Date.now() / 1000 - seconds);
  for (const [name, text] of Object.entries(changes)) {
    const file = path.join(dir, name);
    if (text === null) fs.rmSync(file);
    else fs.writeFileSync(file, `package p; ${text}`);
    if (text !== null) date(file, age);
    if (text !== null && age === 0) date(path.join(dir, name.replace(/^\w+/, "out").replace(/java$/, "class")), 10);
  }
}

const BREAKING = {
  "src/p/K.java": SOURCES["src/p/K.java"].replace("N = 1", "N = 2").replace("int i", "long i"),
  "src/p/Gone.java": null,
};
const compiled = ({ stdout }) => stdout.match(/\w+(?=\.java$)/gm)?.sort() ?? [];
const notices = ({ stderr }) => stderr.match(/^tsant: .*/gm)?.map((line) => line.replace(/^tsant: \S+ /, "")) ?? [];

describeNeeding(["javac"], "stale classes", () => {
  // The cache of results would answer for the compiler.
  const incremental = (dir, cache = makeFolder()) => tsant(dir, ["--incremental"], { env: { TSANT_CACHE: cache } });
  let clean;
  beforeAll(() => expect(incremental((clean = project(BREAKING))).status).toBe(0));

  test("--incremental compiles what an edit can reach, whatever the dates, and deletes only what it wrote", () => {
    const dir = project();
    expect(compiled(incremental(dir))).toEqual(["Alone", "Caller", "Gone", "K", "Label"]);
    expect(compiled(incremental(dir))).toEqual([]);
    edit(dir, { "src/p/K.java": SOURCES["src/p/K.java"].replace("return 1", "return 2") }, 1000);
    expect(compiled(incremental(dir))).toEqual(["K"]);

    // The second task's class lies in the folder, but would not in a clean build.
    edit(dir, { "src/p/Alone.java": "class Alone { Caller c; }" }, 1000);
    const before = fs.readFileSync(path.join(dir, "out/p/Alone.class"));
    expect(incremental(dir)).toMatchObject({ status: 1, stdout: expect.stringContaining("cannot find symbol") });
    expect(fs.readFileSync(path.join(dir, "out/p/Alone.class"))).toEqual(before);

    fs.writeFileSync(path.join(dir, "out/p/notes.txt"), "mine");
    edit(dir, { ...BREAKING, "src/p/Alone.java": "class Alone { K k; int N; }" }, 1000);
    expect(compiled(incremental(dir))).toEqual(expect.arrayContaining(["Caller", "K", "Label"]));
    expect(differingClasses(dir, clean)).toEqual([]);
    expect(fs.readFileSync(path.join(dir, "out/p/notes.txt"), "utf8")).toBe("mine");
  });

  test("--incremental compiles the subclasses when a parameter becomes final, which their bridges show from JDK 21 on", () => {
    const parent = (parameter) => ({ "src/p/Parent.java": `class Parent { public void f(${parameter}) {} }` });
    const dir = project({ ...parent("int x"), "src/p/Heir.java": "public class Heir extends Parent {}" });
    incremental(dir);
    edit(dir, parent("final int x"), 1000);
    expect(compiled(incremental(dir))).toEqual(["Heir", "Parent"]);
  });

  test("--incremental gives a bridge to an inherited method the variables of a clean build, which JDK 8 varies", () => {
    const files = (body) => ({
      "build.xml": BUILD.replace(`srcdir="src"`, `srcdir="src" debug="true"`),
      "src/p/Alone.java": "package p; class Alone { public void f(int x) {} }",
      "src/p/Heir.java": `package p; public class Heir extends Alone { ${body} }`,
      "src/p/Other.java": "package p; class Other {}",
      "more/p/Caller.java": "package p; class Caller {}",
    });
    const [dir, fresh] = [makeFolder(files("")), makeFolder(files("int n;"))];
    incremental(dir);
    fs.copyFileSync(path.join(fresh, "src/p/Heir.java"), path.join(dir, "src/p/Heir.java"));
    expect(compiled(incremental(dir))).not.toContain("Other");
    incremental(fresh);
    expect(differingClasses(dir, fresh)).toEqual([]);
  });

  test("--incremental compiles only the edited source, though one that it uses was touched too", () => {
    const dir = project();
    incremental(dir);
    for (const number of [1, 2, 3]) {
      edit(dir, { "src/p/Alone.java": `class Alone { K k; int f() { return ${number}; } }` }, 1000);
      edit(dir, { "src/p/K.java": SOURCES["src/p/K.java"] }, -0.001);
      expect(compiled(incremental(dir))).toEqual(["Alone"]);
    }
  });

  test("an edit among many classes is cached as its difference, which serves only with the rest", () => {
    const many = Array.from({ length: 200 }, (_, index) => `interface I${index} {}`).join(" ");
    const dir = makeFolder({
      "build.xml": '<project><mkdir dir="out"/><javac srcdir="src" destdir="out" includeantruntime="false"/></project>',
      "src/p/Many.java": `package p; ${many}`,
      "src/p/K.java": `package p; ${SOURCES["src/p/K.java"]}`,
      "src/p/Gone.java": `package p; ${SOURCES["src/p/Gone.java"]}`,
    });
    const [cache, out] = [makeFolder(), path.join(dir, "out/p")];
    const classes = () => fs.readdirSync(out).map((name) => name + fs.readFileSync(path.join(out, name), "hex"));
    incremental(dir, cache);
    const [whole] = fs.readdirSync(cache);
    edit(dir, { "src/p/K.java": SOURCES["src/p/K.java"].replace("return 1", "return 2") }, 1000);
    incremental(dir, cache);
    edit(dir, { "src/p/Gone.java": null, "src/p/New.java": "class New {}" }, 1000);
    incremental(dir, cache);
    const expected = classes();
    for (const taken of [2, 0]) {
      fs.rmSync(out, { recursive: true });
      const { stdout } = tsant(dir, ["--incremental", "-v"], { env: { TSANT_CACHE: cache } });
      expect(stdout.match(/Taking result/g) ?? []).toHaveLength(taken);
      if (taken > 0) expect(stdout).not.toContain("warm compiler");
      expect(classes()).toEqual(expected);
      fs.rmSync(path.join(cache, whole), { force: true });
    }
  });

  describe("--incremental removes what a build without the flag compiled", () => {
    const build = (options) => `<project default="all"><target name="all">
      <mkdir dir="out"/>
      <javac srcdir="src" destdir="out" includeantruntime="false" ${options}/>
      <javac srcdir="src" destdir="out" includeantruntime="false" includes="Second.java"/>
    </target></project>`;
    const files = {
      "build.xml": build(`sourcepath="near" excludes="Second.java"`),
      "src/A.java": "class A { q.Near near; }",
      "src/B.java": "class B {}",
      "src/Second.java": "class Second {}",
      "near/q/Near.java": "package q; public class Near {} class Beside {}",
    };
    const classes = (dir) => fs.readdirSync(path.join(dir, "out"), { recursive: true }).sort();
    const write = (dir, name, text) => fs.writeFileSync(path.join(dir, name), text);

    test("through the sourcepath", () => {
      const dir = makeFolder(files);
      tsant(dir, []);
      expect(classes(dir)).toContain(path.join("q", "Beside.class"));
      write(dir, "src/A.java", "class A {}");
      expect(notices(incremental(dir))).toEqual([]);
      expect(classes(dir)).toEqual(["A.class", "B.class", "Second.class"]);
    });

    test("but takes no class of the next task for its own", () => {
      const dir = makeFolder(files);
      tsant(dir, []);
      expect(notices(tsant(dir, ["--repair"]))).toEqual([]);
    });

    test("of a source that is no longer selected", () => {
      const dir = makeFolder(files);
      tsant(dir, []);
      write(dir, "src/A.java", "class A {}");
      write(dir, "build.xml", build(`sourcepath="near" excludes="Second.java,B.java"`));
      expect(notices(incremental(dir))).toEqual([]);
      expect(classes(dir)).toEqual(["A.class", "Second.class"]);
    });

    test("before it failed", () => {
      const dir = makeFolder({ ...files, "src/C.java": "class C { int f() {} }" });
      expect(tsant(dir, []).status).toBe(1);
      expect(classes(dir)).toContain("B.class");
      for (const name of ["B", "C"]) fs.rmSync(path.join(dir, `src/${name}.java`));
      write(dir, "src/A.java", "class A {}");
      expect(notices(incremental(dir))).toEqual([]);
      expect(classes(dir)).toEqual(["A.class", "Second.class"]);
    });
  });

  test.each([`sourcepath="near"`, `sourcepath="near" classpath="near"`, `sourcepath="" classpath="near"`])(
    "with no destdir and %s, --incremental keeps the classes of a source that was only found beside it",
    (paths) => {
      const dir = makeFolder({
        "build.xml": `<project><javac srcdir="src" ${paths} includeantruntime="false"/></project>`,
        "src/A.java": "class A { q.Near near; }",
        "near/q/Near.java": "package q; public class Near {} class Beside {}",
        "near/A.class": "a library's",
      });
      const classes = () =>
        fs.readdirSync(dir, { recursive: true, encoding: "utf8" }).filter((it) => /\.class$/.test(it));
      const after = (body, args) => {
        fs.writeFileSync(path.join(dir, "src/A.java"), `class A { ${body} }`);
        fs.rmSync(path.join(dir, "src/A.class"), { force: true });
        expect(tsant(dir, args).status).toBe(0);
        return classes().sort();
      };
      const all = ["near/A.class", "near/q/Beside.class", "near/q/Near.class", "src/A.class"];
      expect(after("q.Near a;", [])).toEqual(all);
      expect(after("", ["--incremental"])).toEqual(["near/A.class", "src/A.class"]);
      expect(after("q.Near b;", ["--incremental"])).toEqual(all);
      expect(after("q.Near c;", ["--incremental"])).toEqual(all);
      expect(after("", ["--incremental"])).toEqual(["near/A.class", "src/A.class"]);
    },
  );

  test("a class that an earlier task makes stays when a later one no longer compiles it through its sourcepath", () => {
    const dir = makeFolder({
      "build.xml": `<project><javac srcdir="near" includeantruntime="false"/>
        <javac srcdir="src" sourcepath="near" includeantruntime="false"/></project>`,
      "src/A.java": "class A { Near near; }",
      "near/Near.java": "class Near {}",
    });
    incremental(dir);
    fs.writeFileSync(path.join(dir, "src/A.java"), "class A {}");
    expect(incremental(dir).status).toBe(0);
    expect(fs.readdirSync(path.join(dir, "near")).sort()).toEqual(["Near.class", "Near.java"]);
  });

  test("no warning stays once an edit is taken back, nor comes of a source that the build itself deletes", () => {
    const generated = '<echo file="more/G.java">class G {}</echo><javac srcdir="more" destdir="out"';
    const again = '<delete file="more/G.java"/><javac srcdir="more" destdir="out" includeantruntime="false"/><copy';
    const dir = project();
    fs.writeFileSync(
      `${dir}/build.xml`,
      BUILD.replace('<javac srcdir="more" destdir="out"', generated).replace("<copy", again),
    );
    expect(notices(tsant(dir))).toEqual([]);
    edit(dir, { "src/p/K.java": BREAKING["src/p/K.java"] }, 0);
    expect(notices(tsant(dir)).join()).toMatch(/Label.class is stale.*Caller.class is stale/);
    edit(dir, { "src/p/K.java": SOURCES["src/p/K.java"] }, 0);
    expect(notices(tsant(dir))).toEqual([]);
    // Now G is older than its class and stays as it is, while the second task has H to compile.
    const undated = fs
      .readFileSync(`${dir}/build.xml`, "utf8")
      .replace("</echo>", '$&<touch file="more/G.java" millis="1"/>')
      .replace('<delete file="more/G.java"/>', '$&<echo file="more/H.java">class H {}</echo>');
    fs.writeFileSync(`${dir}/build.xml`, undated);
    expect(notices(tsant(dir))).toEqual([]);
  });

  test("a build without the flag keeps Ant's result and warns until --repair mends it", () => {
    const dir = project();
    expect(notices(tsant(dir))).toEqual([]);
    edit(dir, BREAKING, 0);
    const broken = tsant(dir);
    expect(compiled(broken)).toEqual(["K"]);
    const advice = "Make a clean build, or run with --incremental or --repair.";
    const warnings = [
      "warning [class-without-source]: Gone.class stays in <dir>/out/p, though its source is gone. Make a clean build. Or run with --repair.",
      `warning [stale-class]: out/p/Label.class is stale: Ant does not compile it again, though the constant K.N has changed. ${advice}`,
      `warning [stale-class]: out/p/Caller.class is stale: Ant does not compile it again, though K.f has changed or is gone. ${advice}`,
    ];
    expect(notices(broken)).toEqual(warnings);
    expect(notices(tsant(dir))).toEqual(warnings);
    expect(notices(tsant(dir, ["--repair"])).join()).toMatch(
      /repaired \[stale-class\].*repaired \[class-without-source\]/,
    );
    expect(differingClasses(dir, clean)).toEqual([]);
    expect(notices(tsant(dir))).toEqual([]);
  });
});

test("the compiler's options are known by any spelling, and unknown if they may hide others", () => {
  const words = "--class-path=a -cp b --release 8 -Xbootclasspath/p:c -g:none --new=1 -encoding @more -d".split(" ");
  expect(
    parseOptions(words)
      .map(({ name, kind }) => `${name} ${kind}`)
      .join(", "),
  ).toBe(
    "-classpath path, -classpath path, --release word, -Xbootclasspath/p platform, -g:none flag, " +
      "--new unknown, -encoding unknown, -d unknown",
  );
});

test("a source's outline names its top-level classes, and ignores bodies, comments and literals", () => {
  const noise = fc.constantFrom(
    "/* class X { */",
    "// }\n",
    '"class Y {"',
    "'}'",
    '"""\n} \\""" class Z"""',
    "{ }",
    "A.class",
  );
  const source = (body) =>
    `package a.b; @N({1}) class \\u0041 { enum In { X { } } void f() { ${body} } } record R(int i) {}`;
  const expected = outlineOf(javaTokens(source("")));
  expect(expected.classes).toEqual(["a/b/A", "a/b/R"]);
  const isIgnored = (parts) => void expect(outlineOf(javaTokens(source(parts.join(" "))))).toEqual(expected);
  fc.assert(fc.property(fc.array(noise), isIgnored), { seed: 1 });
});

describeNeeding(["javac", "dd"], "a class that is changed right after it was compiled", () => {
  const patches = {
    "by a program, in place":
      '<exec executable="dd"><arg line="if=patch of=out/A.class conv=notrunc status=none"/></exec>',
    "by a task, through a link": '<concat destfile="link/A.class" binary="true"><file file="patch"/></concat>',
  };

  test.each(Object.entries(patches))("%s goes into the jar as it is then", async (_, patch) => {
    const others = Array.from({ length: 99 }, (_, index) => `class B${index} {}`).join(" ");
    const dir = makeFolder({
      "build.xml": `<project default="all" xmlns:if="ant:if"><target name="all">
        <javac srcdir="src" destdir="out" includeantruntime="false"/>
        ${patch.replace(" ", ' if:set="patches" ')}
        <jar destfile="a.jar" basedir="out"/>
      </target></project>`,
      "src/A.java": `class A {} ${others}`,
      "out/readme": "",
      patch: "patched",
    });
    fs.symlinkSync("out", path.join(dir, "link"));
    const isPatched = async (...args) => {
      expect(tsant(dir, ["--incremental", ...args]).status).toBe(0);
      return (await zipTexts(dir, "a.jar", "A.class"))[0].startsWith("patched");
    };
    expect([await isPatched(), await isPatched("-Dpatches=1"), await isPatched()]).toEqual([false, true, false]);
    for (const name of fs.readdirSync(path.join(dir, "out")).filter((name) => name.endsWith(".class")))
      fs.rmSync(path.join(dir, "out", name));
    expect(await isPatched("-Dpatches=1")).toBe(true);
  });
});

describeNeeding(["javac"], "the classes of a compilation", () => {
  test("are hidden until it runs, and go when it leaves the build", () => {
    const javac = (from, to, more = "") =>
      `<javac srcdir="${from}" destdir="${to}" includeantruntime="false" ${more}/>`;
    const dir = makeFolder({
      "build.xml": `<project default="all" xmlns:unless="ant:unless">
        <target name="clean"><delete dir="out"/></target>
        <target name="all">
          <mkdir dir="out/c"/><copy todir="out/c"><fileset dir="src" excludes="**/*.java"/></copy>
          <pathconvert><fileset dir="out/c" includes="**/*.class"/></pathconvert>
          ${javac("src", "out/c")}${javac("more", "out/c", 'unless:set="lean"')}
          <move todir="out/moved"><fileset dir="out/c" includes="M*"/></move>
          <copy todir="out/seen"><fileset dir="out/c"/></copy>
        </target></project>`,
      "src/A.java": "class A {}",
      "src/M.java": "class M {}",
      "src/p/B.java": "package p; class B {}",
      "more/q/E.java": "package q; class E {}",
    });
    const names = () => fs.readdirSync(path.join(dir, "out"), { recursive: true }).sort().join(" ");
    expect(tsant(dir, ["--incremental"]).status).toBe(0);
    expect(names()).toContain("seen/q/E.class");
    for (const name of ["src/M.java", "src/p/B.java"]) fs.rmSync(path.join(dir, name));
    expect(tsant(dir, ["--incremental", "-Dlean=1"]).stdout).not.toMatch(/pathconvert.*class/);
    expect(names()).toBe("c c/A.class c/p seen seen/A.class seen/p");
  });
});
