import type { Location } from "../../base/error";
import { isTrue } from "../../base/text";
import { isCaught } from "../rehearsal/branches";
import type { Step } from "../rehearsal/step";
import type { Failure, Trace } from "../rehearsal/trace";
import { JDK_TASKS, RUN_ANYTHING } from "../rehearsal/traits";
import { namesIn } from "./facts";
import { failureFinding, messageOf } from "./failures";
import type { Finding } from "./finding";

export type Need = "Java" | "Ant" | "programs" | "network";

export interface Verdict {
  /**
   * `runs`: nothing is seen to stand in its way. `fails`: a fault does. `stops`: it ends on purpose, or for want of
   * a property or of another target's files. `unknown`: whether it fails hangs on something unknown.
   */
  readonly verdict: "runs" | "fails" | "stops" | "unknown";
  readonly reason?: string | undefined;
  readonly location?: Location | undefined;
  readonly needs: Need[];
  readonly findings: Finding[];
}

function needsOf(step: Step): Need[] {
  if (step.antNeed) return ["Java", "Ant"];
  if (JDK_TASKS.has(step.name)) return ["Java"];
  if (step.touches === "network" || step.blocked?.includes("the network")) return ["network"];
  return /^(exec|execon|apply)$/.test(step.name) ? ["programs"] : [];
}

/** Whether the build passes or fails by what a program of its own choosing, a server or a person does. */
function decidesOutcome(step: Step): boolean {
  if (step.isExact || isCaught(step) || isTrue(step.text("ignoreerrors") ?? "")) return false;
  const halts = step.values.some(({ name, text }) => /^(haltonfailure|haltonerror)$/.test(name) && isTrue(text));
  const isChecked = RUN_ANYTHING.has(step.name) && isTrue(step.text("failonerror") ?? "");
  return (
    halts ||
    isChecked ||
    step.isOpaque ||
    step.antNeed !== undefined ||
    step.touches === "network" ||
    /^(input$|assert|expectfailure$)/.test(step.name)
  );
}

/** What a compiler's classpath names and lacks, such as a property that an IDE defines. The sources may not need it. */
function lostEntry({ name, isExact, values, missing, context }: Step): string | undefined {
  if (name !== "javac" || isExact) return undefined;
  const paths = values.filter(({ spec, element }) => spec?.type === "path" && element.localName !== "compilerarg");
  const [unset] = paths.flatMap(({ text }) => namesIn(text));
  if (unset !== undefined) return `\${${unset}}, which is not set`;
  const { platform, project } = context;
  const jar = [...missing].find((path) => path.endsWith(".jar") && platform.contains(project.baseDir, path));
  return jar && `${platform.path.relative(project.baseDir, jar)}, which does not exist`;
}

function leftOpen({ steps }: Trace): Pick<Verdict, "verdict" | "reason" | "location"> | undefined {
  const step = steps.find((it) => lostEntry(it) !== undefined || decidesOutcome(it));
  if (!step) return undefined;
  const lost = lostEntry(step);
  const reason =
    lost === undefined
      ? `Only a real run can tell whether <${step.element.name}> succeeds.`
      : `It compiles without ${lost}.`;
  return { verdict: "unknown", reason, location: step.element.location };
}

/** Judges one target's rehearsal. `excuse` says why a failure is no fault of the build. */
export function verdictOf(trace: Trace, excuse: (failure: Failure) => string | undefined): Verdict {
  const all = new Set(trace.steps.flatMap(needsOf));
  const needs = (["Java", "Ant", "programs", "network"] as const).filter((need) => all.has(need));
  const findings: Finding[] = [];
  let outcome: Pick<Verdict, "verdict" | "reason" | "location"> | undefined;
  let risk: Failure | undefined;
  for (const failure of trace.failures) {
    const { isCertain, step } = failure;
    const reason = excuse(failure);
    const finding = failureFinding(failure, trace);
    if (reason === undefined && (isCertain || step?.isErrorReal)) findings.push(finding);
    if (isCertain)
      outcome ??= {
        verdict: reason === undefined ? "fails" : "stops",
        reason: reason ?? finding.message,
        location: finding.location,
      };
    else risk ??= failure;
    // What comes after a stop was never meant to run.
    if (isCertain && reason !== undefined) break;
  }
  const open = risk && {
    verdict: "unknown" as const,
    reason: `It may fail: ${messageOf(risk.error)}`,
    location: risk.error.location,
  };
  return { ...(outcome ?? open ?? leftOpen(trace) ?? { verdict: "runs" }), needs, findings };
}
