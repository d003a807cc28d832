import { formatLocation } from "../base/error";
import type { Level } from "../base/events";
import { compareText } from "../base/text";
import type { Project } from "../project/project";
import type { Target } from "../project/target";
import type { Context } from "../run/context";
import { readXmlFile } from "../run/load";

/** An imported target has two names. Ant keeps the shortest for each line, so of targets that share a line only one is listed. */
function listedTargets(project: Project, projectLine: string): [string, Target][] {
  const byLine = new Map<string, [string, Target]>();
  for (const [name, target] of project.targets) {
    const line = formatLocation(target.location);
    const other = byLine.get(line);
    if (line !== projectLine && (!other || other[0].length > name.length)) byLine.set(line, [name, target]);
  }
  return [...byLine.values()].sort(([a], [b]) => compareText(a, b));
}

/** Prints what `-projecthelp` does. */
export function printProjectHelp(context: Context, level: Level): void {
  const { project } = context;
  const targets = listedTargets(project, formatLocation(readXmlFile(context.build, project.file).location));
  const main = targets.filter(([, { description }]) => description !== undefined);
  const width = Math.max(0, ...main.map(([name]) => name.length)) + 2;
  const print = (heading: string, listed: [string, Target][]): void => {
    const rows = listed.map(([name, { description, depends }]) => {
      const row = description === undefined ? ` ${name}\n` : ` ${name.padEnd(width)}${description}\n`;
      return level === "debug" && depends.length > 0 ? `${row}   depends on: ${depends.join(", ")}\n` : row;
    });
    context.logPlain(`${heading}\n\n${rows.join("")}`, "warn");
  };
  context.logPlain(project.description ?? "");
  print("Main targets:", main);
  if (level === "verbose" || level === "debug" || main.length === 0) {
    print(
      "Other targets:",
      targets.filter(([, { description }]) => description === undefined),
    );
  }
  if (project.defaultTarget !== undefined) context.logPlain(`Default target: ${project.defaultTarget}`);
}
