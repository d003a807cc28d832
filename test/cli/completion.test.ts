import fs from "node:fs";
import path from "node:path";
import { describeNeeding, folderWithCommand, runCommand, tsant } from "../support/rig";

const { dir, env: withCommand } = folderWithCommand({
  "build.xml": `<project>
    <property name="part" value="common"/>
    <import file="\${part}.xml"/>
    <touch file="ran"/>
    <exec executable="touch"><arg value="ran"/></exec>
    <target name="jar" description="Makes&#10;the jar"/>
    <target name="test:unit"/><target name="two words"/><target name="x$(touch ran)"/><target name="-hidden"/>
  </project>`,
  "common.xml": `<project name="common"><target name="imported"/></project>`,
  "my dir/other.xml": `<project><target name="elsewhere"/><import file="missing.xml"/></project>`,
});
const env = { ...withCommand, HOME: dir, TERM: "xterm" };

afterEach(() => expect(fs.existsSync(path.join(dir, "ran"))).toBe(false));

test.each([
  ["tsant |", ["jar", "test:unit", "two words", "x$(touch ran)", "imported"]],
  ["tsant -nonsense --check j|", ["jar"]],
  ['tsant "two |', ["two words"]],
  ["tsant -Dpart=none i|", []],
  ["tsant | -f ~/my\\ dir/other.xml", ["elsewhere"]],
  ["tsant -f none.xml |", []],
  ["tsant --rep|", ["--repair", "--reproducible"]],
  ["tsant --graph m|", ["mermaid"]],
  ["tsant --completion |", ["bash", "zsh", "fish"]],
  ["tsant --also order,t|", ["order,times"]],
])("completes %s", (line, expected) => {
  const { status, stdout } = tsant(dir, ["--completion", "answer"], { input: line.replace("|", "\0"), env });
  const rows = stdout.split("\n").slice(1, -1);
  expect([status, rows.map((row) => row.split("\t")[0])]).toEqual([0, expected]);
});

test("refuses an unknown shell", () => {
  const stderr = "--completion needs one of bash, zsh, fish.\n";
  expect(tsant(dir, ["--completion", "csh"])).toEqual({ status: 2, stdout: "", stderr });
});

/** What is typed before Tab, and the arguments that the command then gets. */
const TYPED = [
  ["j", "jar"],
  ["test:u", "test:unit"],
  ["tw", "two words"],
  ["x", "x$(touch ran)"],
  ["'tw", "two words"],
  ["--stri", "--strict"],
  ["-f comm", "-f|common.xml"],
  ["-f 'my dir/other.xml' e", "-f|my dir/other.xml|elsewhere"],
];

const SHELLS = {
  bash: ["bash --norc -i", 'source <(tsant --completion bash); tsant() { local IFS="|"; echo "<$*>"; }'],
  zsh: [
    "zsh -f -i",
    'autoload compinit; compinit -Du; source <(tsant --completion zsh); tsant() { print -r "<${(j:|:)@}>" }',
  ],
  fish: [
    "fish --no-config -i",
    'tsant --completion fish | source; function tsant; echo "<"(string join "|" -- $argv)">"; end',
  ],
};

/** Types each line into a shell on a terminal, and waits for its answer before the next. */
const TYPIST = `zmodload zsh/zpty; zpty shell $1; shift
  for keys in "$@"; do zpty -w shell $keys; zpty -r shell text '*>'$'\\r\\n''*DONE'$'\\r\\n'; print -r -- $text; done; zpty -d shell`;

for (const [shell, [start, setUp]] of Object.entries(SHELLS)) {
  describeNeeding([shell, "zsh"], shell, () => {
    test("completes flags, files and targets at Tab", () => {
      const lines = [`${setUp}; tsant ready`, ...TYPED.map(([keys]) => `tsant ${keys}\t`)];
      const { stdout } = runCommand(
        ["zsh", "-fc", TYPIST, "typist", start, ...lines.map((it) => `${it} ; echo DO''NE`)],
        dir,
        { env },
      );
      const answers = [...stdout.matchAll(/<([^<>\r\n]*)>\r\nDONE/g)].map(([, words]) => words);
      expect(answers).toEqual(["ready", ...TYPED.map(([, words]) => words)]);
    });
  });
}
