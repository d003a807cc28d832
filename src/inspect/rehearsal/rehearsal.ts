import { asBuildError, BuildError } from "../../base/error";
import { isTrue } from "../../base/text";
import { checkDepth, RunawayError } from "../../project/runaway";
import type { Target } from "../../project/target";
import { NeedsAnt } from "../../run/ant-need";
import type { StandIn } from "../../run/build";
import type { Context } from "../../run/context";
import { isEnabled } from "../../run/guards";
import { findStandalone, undefinedElementError } from "../../run/lookup";
import { bindAndRun, performAll, taskInfo } from "../../run/perform";
import type { Element } from "../../xml/element";
import { inSeries, isCaught, mayFailUnseen, tasksOf } from "./branches";
import { judge } from "./certainty";
import { doubtAboutGuard, doubtAboutGuards, readInputs, type Unknowns } from "./inputs";
import { mentions, settleFiles, settleProperties } from "./outputs";
import type { PlannedFiles } from "./planned-files";
import { builtInName, Step } from "./step";
import { surveyElement } from "./survey";
import type { TargetRun, Trace } from "./trace";
import { SUB_BUILDS } from "./traits";
import { markProperty, OpenProperties, perhapsSet } from "./unknown";

/** An error without the lines that say who called whom. */
function innermost(thrown: unknown): unknown {
  const isWrapped = thrown instanceof BuildError && thrown.message.startsWith("The following error occurred");
  return isWrapped && thrown.cause ? innermost(thrown.cause) : thrown;
}

/** Bounds loops and recursion that hang on something unknown. */
const MAX_STEPS = 500_000;

/**
 * Goes through a build with the real interpreter in a sealed world. Each task runs as far as it can without
 * writing or starting anything, and what it could not work out is marked as unknown for the tasks after it.
 */
export class Rehearsal implements StandIn {
  readonly record: Omit<Trace, "root"> = { top: [], steps: [], runs: [], failures: [], notices: [], unset: new Set() };
  readonly unknowns: Unknowns = {
    properties: new OpenProperties(),
    references: new WeakSet(),
    hasUnreadDefinitions: false,
    hasUnseenReferences: false,
    unreadNames: new Set(),
  };
  /** The innermost running task. */
  step: Step | undefined;
  private run: TargetRun | undefined;
  private list: (Step | TargetRun)[] = this.record.top;
  private isPerhaps = false;
  private readonly processes: Step[] = [];
  private readonly loaded = new Set<string>();
  /** The task whose error is on its way up. */
  private failed: Step | undefined;

  constructor(
    private readonly plan: PlannedFiles,
    /** Carries on after a failure, to find those behind it. */
    private readonly keepGoing: boolean,
  ) {}

  /** Notes an error that ends the rehearsal. */
  end(thrown: unknown): void {
    const step = this.failed;
    this.record.failures.push({ error: step?.error ?? asBuildError(thrown), step, isCertain: true });
  }

  /** Runs tasks that a real run may or may not get to. Their failures stay inside. */
  private async perhaps(action: () => Promise<void>): Promise<void> {
    const outer = this.isPerhaps;
    this.isPerhaps = true;
    try {
      await action();
    } catch (thrown) {
      if (thrown instanceof RunawayError) throw thrown;
      const step = this.failed;
      if (!isCaught(this.step))
        this.record.failures.push({ error: step?.error ?? asBuildError(thrown), step, isCertain: false });
      this.failed = undefined;
    } finally {
      this.isPerhaps = outer;
    }
  }

  async runTarget(target: Target, skipReason: string | undefined, context: Context): Promise<void> {
    const [ifDoubt, unlessDoubt] = [target.if, target.unless].map((raw) =>
      doubtAboutGuard(raw ?? "", context, this.unknowns),
    );
    const isRuledOut =
      (!ifDoubt && !context.allows({ if: context.expand(target.if ?? "") })) ||
      (!unlessDoubt && !context.allows({ unless: context.expand(target.unless ?? "") }));
    const doubt = isRuledOut ? undefined : (ifDoubt ?? unlessDoubt);
    const run = {
      target,
      context,
      caller: this.step,
      skipReason: isRuledOut ? skipReason : undefined,
      doubt,
      steps: [],
    };
    const outer = { run: this.run, list: this.list };
    const isRecursive = this.isPerhaps && this.isInside(target);
    this.list.push(run);
    this.record.runs.push(run);
    if (isRuledOut || isRecursive) return;
    Object.assign(this, { run, list: run.steps });
    const isLoop = this.step?.name === "foreach" && !this.step.isExact;
    const action = (): Promise<void> => performAll(target.tasks, context);
    await (doubt !== undefined || isLoop ? this.perhaps(action) : action()).finally(() => Object.assign(this, outer));
  }

  private isInside({ location }: Target): boolean {
    for (let run = this.run; run; run = run.caller?.run) if (run.target.location === location) return true;
    return false;
  }

  async perform(element: Element, parent: Context): Promise<void> {
    const outer = this.step;
    // A branch that was picked by something unknown is not the one to follow.
    if (outer && !outer.isSettled && outer.undecided.length > 0) outer.block("which of its tasks run");
    const doubt = doubtAboutGuards(element, parent, this.unknowns);
    if (doubt !== undefined) return this.perhaps(() => this.performStep(element, parent));
    if (isEnabled(element, parent)) return this.performStep(element, parent);
  }

  private async performStep(use: Element, parent: Context): Promise<void> {
    const found = await findStandalone(parent, use);
    const element = inSeries(found?.rewrite?.(use) ?? use, builtInName(found, use));
    const context = parent.with({ element, task: taskInfo(element, parent), depth: parent.depth + 1 });
    const step = new Step(context, found, this.step, context.target && this.run, this.isPerhaps);
    checkDepth(context.depth);
    if (this.record.steps.push(step) > MAX_STEPS) throw new RunawayError(`The build runs more than ${MAX_STEPS} tasks`);
    const outer = { step: this.step, list: this.list };
    const known = context.project.properties.all().size;
    this.list.push(step);
    Object.assign(this, { step, list: step.children, failed: undefined });
    try {
      await this.evaluate(step);
      settleProperties(step, known, this.unknowns);
      settleFiles(step, this.plan);
      if (step.touches === "processes" && !step.isExact) this.processes.push(step);
    } finally {
      Object.assign(this, outer);
    }
    if (step.error) this.fail(step, step.error);
  }

  private fail(step: Step, error: BuildError): void {
    const isHandled = isCaught(step.parent);
    const isCertain = step.isErrorReal;
    if (isCertain && (isHandled || step.isPerhaps || step.name === "fail" || !this.keepGoing)) {
      this.failed = step;
      throw error;
    }
    if (!isHandled) this.record.failures.push({ error, step, isCertain });
  }

  private async prepare(step: Step): Promise<void> {
    const { context, found } = step;
    if (!found) return;
    const counts = (child: Element): boolean => {
      const doubt = doubtAboutGuards(child, context, this.unknowns);
      if (doubt !== undefined) step.doubts.add(doubt);
      return doubt !== undefined || isEnabled(child, context);
    };
    const place = `${context.location.file}:${context.location.line}`;
    // Each call reads the build file's top level again, and nobody expects that to have changed.
    const isReload = !context.target && this.loaded.size === this.loaded.add(place).size;
    const isElsewhere = (path: string): boolean =>
      !context.platform.contains(context.project.baseDir, path) && this.plan.kindOf(path) !== "absent";
    step.trusts = (path, { kind }) =>
      kind === "process" &&
      (isReload || step.isCall || isElsewhere(path) || (step.readsProperties && this.plan.kindOf(path) === "file")) &&
      !this.processes.some((process) => mentions(process, context.platform.path.basename(path)));
    step.survey = await surveyElement(found.definition, context, counts);
    step.antNeed = step.survey.antNeed;
    readInputs(step, this.unknowns);
  }

  /** Runs the task's own code, unless that might reach outside by a way that the sealed world does not see. */
  private async attempt(step: Step): Promise<void> {
    const { context, found, survey } = step;
    if (!found && (this.unknowns.hasUnreadDefinitions || this.unknowns.unreadNames.has(context.element.localName)))
      step.block("what it does");
    if (!found) throw undefinedElementError(context, context.element);
    if (step.name === "parallel") return performAll(survey?.bodies.flatMap(({ tasks }) => tasks) ?? [], context);
    if (step.antNeed) throw new NeedsAnt(step.antNeed);
    if (step.isOpaque || step.touches === "network") {
      if (survey?.faults[0]) throw survey.faults[0];
      step.block(step.touches === "network" ? "what the network gives" : "what it does");
    }
    const action = async (): Promise<unknown> => bindAndRun({ ...found, rewrite: undefined }, context);
    if (!SUB_BUILDS.has(step.name)) return void (await action());
    const inherits = isTrue(step.text("inheritall") ?? String(step.name === "ant" || step.name === "antcall"));
    await this.unknowns.properties.inSubBuild(inherits, action);
  }

  private async evaluate(step: Step): Promise<void> {
    let error: BuildError | undefined;
    try {
      await this.prepare(step);
      await this.attempt(step);
    } catch (thrown) {
      if (thrown instanceof RunawayError || (this.failed && this.failed !== step)) throw thrown;
      error = asBuildError(innermost(thrown), step.element.location);
    }
    this.failed = undefined;
    await judge(step, error, this.unknowns);
    if (!step.error) await this.tryBranches(step);
  }

  /** Goes through the nested tasks that something unknown decides about. */
  private async tryBranches(step: Step): Promise<void> {
    let bodies = step.undecided;
    if (
      step.name === "trycatch" &&
      !step.children.some((child) => child instanceof Step && child.error) &&
      mayFailUnseen(step)
    ) {
      bodies = step.survey?.bodies.filter(({ element }) => element.localName === "catch") ?? [];
      for (const [name, value] of step.before) if (value === undefined) markProperty(name, perhapsSet, step.context);
    }
    step.isSettled = true;
    for (const body of bodies) await this.perhaps(() => performAll(tasksOf(body, step), step.context.inNewScope()));
  }
}
