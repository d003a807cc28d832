import { asBuildError, type BuildError } from "../../src/base/error";
import type { BuildEvent } from "../../src/base/events";
import { RunawayError } from "../../src/project/runaway";
import type { Context } from "../../src/run/context";
import { addBuiltInProperties, loadProject, newSubProject } from "../../src/run/load";
import { runTogether } from "../../src/run/targets";
import { passPropertySets, passReferences, type PassedReference, type PropertySource } from "../flow/inheritance";
import { captureLog } from "./captured-log";
import { AssertionFailure, causesOf } from "./failure";

export interface Problem {
  /** A failed assertion is a failure, and anything else an error. */
  readonly kind: "failure" | "error";
  readonly error: BuildError;
}

export interface TestResult {
  readonly name: string;
  readonly milliseconds: number;
  /** A test and its tearDown can each have one. */
  readonly problems: readonly Problem[];
}

export interface SuiteResult {
  readonly file: string;
  readonly milliseconds: number;
  readonly tests: readonly TestResult[];
  readonly log: readonly (BuildEvent & { kind: "message" })[];
}

export interface SuiteSettings {
  readonly propertySets: readonly PropertySource[];
  readonly references: readonly PassedReference[];
}

export function countProblems(tests: readonly TestResult[], kind: Problem["kind"]): number {
  return tests.flatMap(({ problems }) => problems).filter((problem) => problem.kind === kind).length;
}

async function attempt(action: () => Promise<unknown>): Promise<Problem[]> {
  try {
    await action();
    return [];
  } catch (thrown) {
    if (thrown instanceof RunawayError) throw thrown;
    const error = asBuildError(thrown);
    const failure = causesOf(error).find((cause) => cause instanceof AssertionFailure);
    return [failure ? { kind: "failure", error: failure } : { kind: "error", error }];
  }
}

/** Runs those of `names` that the project has. */
async function runPresent(names: readonly string[], test: Context): Promise<void> {
  const present = names.filter((name) => test.project.targets.has(name));
  if (present.length === 0) return;
  test.project.setInvokedTargets(present);
  await runTogether(present, test);
}

/** Runs each test of one build file in a project of its own. */
export async function runSuite(file: string, settings: SuiteSettings, parent: Context): Promise<SuiteResult> {
  const { world } = parent;
  const log: SuiteResult["log"][number][] = [];
  const tests: TestResult[] = [];
  async function load(): Promise<Context> {
    // A test's log goes to the listeners of <antunit> only, but tsant's own warnings are shown.
    const test = newSubProject(parent, file, [(event) => void (event.kind === "notice" && parent.emit(event))]);
    addBuiltInProperties(test);
    passPropertySets(settings.propertySets, parent, test);
    passReferences(settings.references, false, parent, test);
    await loadProject(test);
    test.frame.listeners.push((event) => void (event.kind === "message" && log.push(event)));
    captureLog(test);
    return test;
  }
  async function record(name: string, run: () => Promise<Problem[]>, isTest: boolean): Promise<boolean> {
    const start = world.now();
    const problems = await run();
    if (isTest || problems.length > 0) tests.push({ name, milliseconds: world.now() - start, problems });
    return problems.length === 0;
  }
  const start = world.now();
  let unused: Context | undefined = await load();
  const { targets } = unused.project;
  async function fresh(): Promise<Context> {
    const test = unused ?? (await load());
    unused = undefined;
    return test;
  }
  const runFixture = async (name: string): Promise<boolean> =>
    !targets.has(name) || record(name, () => attempt(async () => runPresent([name], await fresh())), false);
  async function runTest(name: string): Promise<Problem[]> {
    const test = await fresh();
    const problems = await attempt(() => runPresent(["setUp", name], test));
    return [...problems, ...(await attempt(() => runPresent(["tearDown"], test)))];
  }
  const names = [...targets.keys()].filter((name) => name.startsWith("test") && name !== "test");
  if (await runFixture("suiteSetUp")) for (const name of names) await record(name, () => runTest(name), true);
  await runFixture("suiteTearDown");
  return { file, milliseconds: world.now() - start, tests, log };
}
