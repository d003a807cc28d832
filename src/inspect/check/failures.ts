import type { BuildError } from "../../base/error";
import { missingPath } from "../rehearsal/certainty";
import type { Failure, Trace } from "../rehearsal/trace";
import { allTraces, type WholeBuild } from "../whole-build";
import { namesIn, type Facts } from "./facts";
import type { Finding } from "./finding";

const IDS: readonly (readonly [RegExp, string])[] = [
  [/^Problem: failed to create|doesn't support the nested/, "unknown-element"],
  [/doesn't support the ".*" attribute/, "unknown-attribute"],
  [/needs the program/, "needs-java"],
  [/needs an installed Ant/, "needs-ant"],
  [/^tsant does not support/, "unsupported"],
  [/^Reference .* not found/, "unknown-reference"],
  [/^Target ".*" does not exist/, "unknown-target"],
  [/^Circular dependency/, "circular-dependency"],
  [/class .* cannot be found|^Class not found/, "missing-class"],
  [/not exist|n't exist|not find|not found|no such file|cannot find/i, "missing-file"],
];

export function idOf({ message, hint = "" }: BuildError): string {
  if (hint.endsWith("no such file or directory")) return "missing-file";
  return IDS.find(([pattern]) => pattern.test(message))?.[1] ?? "failure";
}

/** Ant's message, without the general advice that it gives for an unknown element. */
export function messageOf({ message }: BuildError): string {
  const name = /^Problem: failed to create task or type (.*)/.exec(message)?.[1];
  return name === undefined ? message.trim() : `<${name}> is not a known task or type.`;
}

/** The tasks that NetBeans gives to the builds that it runs. */
export const isIdeTask = (name: string): boolean =>
  /^(nb(jpda|browse|profile|deploy|start|stop|verify)|startprofiler$)/.test(name);

/** A target, other than those of this rehearsal, that makes the path. */
function makerOf(path: string, trace: Trace, build: WholeBuild): string | undefined {
  const { platform, project } = trace.root;
  const own = new Set(trace.runs.map(({ target }) => target.location));
  const covers = (written: string): boolean =>
    platform.contains(path, written) ||
    (platform.contains(written, path) && !platform.contains(written, project.baseDir));
  const others = allTraces(build).flatMap(({ steps }) =>
    steps.filter(({ run }) => run && !own.has(run.target.location)),
  );
  const maker = others.find(({ writes }) => writes.has(path)) ?? others.find(({ writes }) => [...writes].some(covers));
  return maker?.run?.target.name;
}

/** Why a failure is no fault of the build: the target just cannot be run by itself, here and now. */
export function excuseFor({ error, step }: Failure, trace: Trace, build: WholeBuild, facts: Facts): string | undefined {
  if (!step) return undefined;
  if (/^(fail$|throw$|assert|expectfailure$)/.test(step.name)) return messageOf(error);
  if (!step.found && isIdeTask(step.element.name)) return `<${step.element.name}> works only inside NetBeans.`;
  const expected = namesIn(error.message).find((name) => facts.defined.has(name) || facts.tested.has(name));
  if (expected !== undefined) return `It needs the property ${expected}.`;
  const path = missingPath(error, step);
  const maker = path === undefined ? undefined : makerOf(path, trace, build);
  const { platform, project } = trace.root;
  return maker && `It needs ${platform.path.relative(project.baseDir, path ?? "")}, which the target "${maker}" makes.`;
}

export function failureFinding({ error, step, isCertain }: Failure, { root }: Trace): Finding {
  const id = step?.foreseen?.text === error.message ? step.foreseen.id : idOf(error);
  const user =
    /used from target "(.*)"/.exec(error.message)?.[1] ?? /^Circular dependency: (.*?) <-/.exec(error.message)?.[1];
  const location = error.location ?? root.project.targets.get(user ?? "")?.location ?? root.location;
  return { id, severity: isCertain ? "error" : "warning", message: messageOf(error), hint: error.hint, location };
}
