import { isShown, type Level } from "../base/events";
import type { DryRun, PlannedElement, PlannedStep, PlannedTask } from "./dry-run";
import { oneLine } from "./wording";

/** How many paths of one task are listed without `-verbose`. */
const FEW = 8;

function tag({ name, attributes, text }: PlannedElement): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${oneLine(value)}"`);
  return `<${name}${written.join("")}>${text === undefined ? "" : ` ${oneLine(text)}`}`;
}

function paths(verb: string, all: readonly string[], level: Level): string[] {
  const shown = isShown("verbose", level) || all.length <= FEW + 1 ? all : all.slice(0, FEW);
  const more = all.length - shown.length;
  return [...shown.map((path) => `${verb} ${oneLine(path)}`), ...(more > 0 ? [`${verb} ${more} more`] : [])];
}

function taskLines(task: PlannedTask, level: Level): string[] {
  const { fails, attributes } = task;
  const isBrief = !isShown("info", level);
  const effects = [
    ...paths("writes", task.writes, level),
    ...paths("deletes", task.deletes, level),
    ...(fails ? [`${fails.certain ? "FAILS" : "may fail"}: ${oneLine(fails.message)}`] : []),
  ];
  const inner = task.steps.flatMap((step) => stepLines(step, level));
  if (isBrief && effects.length + inner.length + task.unknown.length === 0) return [];
  const sets = Object.entries(task.sets).filter(
    ([name, value]) => attributes.name !== name || attributes.value !== value,
  );
  const details = [
    ...(isBrief ? [] : task.nested.map(tag)),
    ...(isBrief
      ? []
      : paths(
          "sets",
          sets.map(([name, value]) => `${name} = ${value}`),
          level,
        )),
    ...effects,
    ...(task.unknown.length > 0 ? [`? unknown: ${oneLine(task.unknown.join("; "))}`] : []),
  ];
  return [
    `${task.perhaps ? "? " : ""}${tag(task)}`,
    ...details.map((line) => `    ${line}`),
    ...inner.map((line) => `  ${line}`),
  ];
}

function stepLines(step: PlannedStep, level: Level): string[] {
  if (step.kind === "task") return taskLines(step, level);
  const inner = step.steps.flatMap((child) => stepLines(child, level));
  if (inner.length === 0 && !isShown("info", level)) return [];
  const note = step.skipped ?? (step.unknown.length > 0 ? `? runs or not by ${step.unknown.join(" and ")}` : "");
  return [oneLine(`${step.name}: ${note}`), ...inner.map((line) => `  ${line}`)];
}

export function dryRunLines({ steps, failure }: DryRun, level: Level): string[] {
  const place = failure?.file === undefined ? "" : `${failure.file}:${failure.line}: `;
  const end = failure ? `The build would fail: ${place}${oneLine(failure.message)}` : "No failure is foreseen.";
  return [...steps.flatMap((step) => stepLines(step, level)), "", `${end} Nothing was changed.`];
}
