import { counted } from "../../base/text";
import { differenceCount, differenceLines } from "../diff/report";
import type { Run, Verification } from "./verify";

function runLines(name: string, { status, made, log = [] }: Run): string[] {
  return [`${name}: exit status ${status}, ${counted(made, "file")} made`, ...log.map((line) => `  | ${line}`)];
}

function verdictLine({ verdict, ant, tsant, differences }: Verification): string {
  if (verdict === "both-failed")
    return "Both builds failed, so nothing is proven. What they made until then is the same.";
  if (verdict === "same" && ant.made > 0) return "Ant and tsant made the same artifacts.";
  if (verdict === "same")
    return "Both builds passed, but made no file. If all is up to date, name a cleaning target first.";
  const status = ant.status === tsant.status ? [] : ["another exit status"];
  const files = differences.length === 0 ? [] : [differenceCount(differences)];
  return `Ant and tsant differ: ${[...status, ...files].join(" and ")}.`;
}

export function verificationLines(result: Verification): string[] {
  return [
    ...runLines("Ant", result.ant),
    ...runLines("tsant", result.tsant),
    ...differenceLines(result.differences, ["Ant's build", "tsant's build"]),
    ...result.varying.map((path) => `changes from one run of Ant to the next, and is not held against tsant: ${path}`),
    verdictLine(result),
  ];
}
