import { formatLocation } from "../../base/error";
import { didYouMean } from "../../base/suggest";
import type { Step, Value } from "../rehearsal/step";
import type { Trace } from "../rehearsal/trace";
import { OVERRIDERS } from "../rehearsal/traits";
import { isUnknown } from "../rehearsal/unknown";
import { namesIn, type Facts } from "./facts";
import { warning, type Finding } from "./finding";

/** Tasks that only ask about a value, or hand it on. Where it is used, it is looked at again. */
const HARMLESS = new Set(["property", "var", "available", "uptodate", "condition", "fail", "basename", "dirname", ""]);

function isUse(value: Value, step: Step): boolean {
  if (value.inCondition || value.role === "tests-property" || value.name === "description") return false;
  if (step.isCall) return value.element === step.element;
  return !HARMLESS.has(step.name) && step.text("optional") === undefined;
}

/** The names that stay unexpanded in a value. One that came inside another property counts if it was not escaped. */
function unexpanded(value: Value, step: Step, trace: Trace): string[] {
  // A path with an unset entry works as it would without it, and IDEs rely on that.
  const isPath = value.spec?.type === "path";
  const inherited = isPath
    ? []
    : namesIn(value.text).filter((name) => trace.unset.has(name) && !value.raw.includes(`$\${${name}}`));
  return [...new Set([...(isPath && step.parent ? [] : value.unset), ...inherited])];
}

/** Properties that are used, though nothing in the build sets them or asks whether they are set. */
export function undefinedProperties(trace: Trace, facts: Facts): Finding[] {
  return trace.steps.flatMap((step) =>
    step.values.flatMap((value) => {
      if (!value.text.includes("${") || !isUse(value, step) || step.mayHaveUnseenProperties) return [];
      const names = unexpanded(value, step, trace).filter(
        (name) => !facts.defined.has(name) && !facts.tested.has(name) && !/^(toString|ant\.refid):/.test(name),
      );
      return names.map((name) => {
        const isVariable = /^env\./.test(name) && facts.defined.has("env.PATH");
        const hint = isVariable
          ? "the environment has no such variable"
          : (didYouMean(name, facts.defined) ?? `define it, or pass -D${name}=...`);
        return warning(
          "undefined-property",
          `The property ${name} is never defined, so \${${name}} stays as it is.`,
          value.element.location,
          hint,
        );
      });
    }),
  );
}

/** Whether a task stands directly in the build file or in a target, so that it runs once for each of them. */
const isDirect = ({ parent, run }: Step): boolean =>
  parent === run?.caller || /^(import|include)$/.test(parent?.name ?? "");

/** The `<property>` that got there first, unless it is one of the usual ways to override a default. */
function needlessWinner(loser: Step, name: string, winners: ReadonlyMap<string, Step>): Step | undefined {
  const winner = winners.get(name);
  const isSameProject = winner?.context.project === loser.context.project;
  if (!winner || !isSameProject || winner.name !== "property" || winner.readsProperties || !isDirect(winner))
    return undefined;
  const isGuarded =
    winner.run?.target.if ??
    winner.run?.target.unless ??
    winner.element.attributes.find(({ uri }) => uri.startsWith("ant:"));
  const isOverride =
    winner.element.location.file !== loser.element.location.file ||
    (winner.run && winner.run.target !== loser.run?.target && loser.run?.target.name.startsWith("-"));
  const [a, b] = [winner, loser].map((step) => step.text("value") ?? step.text("location"));
  return isGuarded || isOverride || winner.element === loser.element || a === b ? undefined : winner;
}

/** Definitions that come too late in every rehearsal that reaches them. */
export function deadDefinitions(traces: readonly Trace[]): Finding[] {
  const verdicts = new Map<string, Finding | undefined>();
  for (const { steps } of traces) {
    const winners = new Map<string, Step>();
    for (const step of steps) {
      for (const [name, old] of step.before) {
        const key = `${formatLocation(step.element.location)}:${name}`;
        const canLose =
          isDirect(step) &&
          !OVERRIDERS.has(step.name) &&
          step.after.get(name) === old &&
          step.name !== "input" &&
          !isUnknown(name);
        if (old === undefined && step.after.get(name) !== undefined) winners.set(name, step);
        if (old !== undefined && step.run?.caller) continue;
        const winner = old !== undefined && canLose ? needlessWinner(step, name, winners) : undefined;
        if (!winner) verdicts.set(key, undefined);
        else if (!verdicts.has(key)) {
          const message = `This definition of ${name} never counts: line ${winner.element.location.line} sets it first.`;
          verdicts.set(
            key,
            warning("dead-definition", message, step.element.location, "a property keeps its first value"),
          );
        }
      }
    }
  }
  return [...verdicts.values()].filter((finding) => finding !== undefined);
}
