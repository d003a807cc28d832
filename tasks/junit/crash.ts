import type { Context } from "../../src/run/context";
import type { Formatter } from "./formatter";
import { Reports } from "./reports";
import type { Suite } from "./suite";
import type { TestClass } from "./test-elements";

export type Death = "timeout" | "crashed";

const MESSAGES: Readonly<Record<Death, string>> = {
  timeout: "Timeout occurred. Please note the time in the report does not reflect the time until the timeout.",
  crashed:
    "Forked Java VM exited abnormally. Please note the time in the report does not reflect the time until the VM exit.",
};

/** The one test that stands for a JVM's death. `testName` is the test that started last. */
function deathSuite(name: string, testName: string, death: Death, context: Context): Suite {
  const [type, message, at] = ["junit.framework.AssertionFailedError", MESSAGES[death], context.world.now()];
  const test = { at, label: `${name}:${testName}`, name: testName, type: name };
  const events = [
    { ...test, event: "start" },
    { ...test, event: "error", thrown: { type, message, trace: `${type}: ${message}\n` } },
  ] as const;
  return { name, startedAt: at, milliseconds: 0, events, properties: context.allProperties(), thread: 0 };
}

/** What Ant files the death of a JVM under when several classes shared it. */
export function asBatch(last: TestClass): TestClass {
  return { ...last, name: last.name.replace(/[^.]*$/, "Batch-With-Multiple-Tests"), outfile: "IGNORETHIS" };
}

/** Writes each report in turn, whole. One whose folder is missing goes to the log. */
export function reportDeath(
  { test, testName, death }: { test: TestClass; testName: string; death: Death },
  formatters: readonly Formatter[],
  context: Context,
): void {
  const suite = deathSuite(test.name, testName, death, context);
  const screen = {
    charset: context.defaultCharset,
    print: (text: string) =>
      text
        .split("\n")
        .slice(0, -1)
        .forEach((line) => context.log(line)),
  };
  const hasFolder = context.files.isDirectory(test.todir ?? context.project.baseDir);
  for (const formatter of formatters) {
    const reports = new Reports([hasFolder ? formatter : { kind: formatter.kind }], test, screen, context);
    reports.start(0);
    reports.finish(suite);
  }
}
