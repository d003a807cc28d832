import { formatLocation } from "../../base/error";
import { oneLine } from "../wording";
import type { CheckReport, ReportedFinding, ReportedTarget } from "./check";

function findingLines(finding: ReportedFinding): string[] {
  const { severity, message, id, hint } = finding;
  const first = oneLine(`${formatLocation(finding)}: ${severity}: ${message} [${id}]`);
  return hint === undefined ? [first] : [first, `    ${oneLine(hint)}`];
}

function targetLine({ name, verdict, reason, file, line = 0, needs }: ReportedTarget, width: number): string {
  const place = file === undefined ? "" : `${formatLocation({ file, line })}: `;
  const detail = reason === undefined ? (needs.length > 0 ? `needs ${needs.join(", ")}` : "") : place + reason;
  return `  ${oneLine(name).padEnd(width)}  ${verdict.padEnd(7)}  ${oneLine(detail)}`.trimEnd();
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

export function checkLines({ findings, targets }: CheckReport, withTargets: boolean): string[] {
  const width = targets.reduce((widest, { name }) => Math.max(widest, Math.min(name.length, 40)), 0);
  const [errors = 0, warnings = 0] = ["error", "warning"].map(
    (kind) => findings.filter(({ severity }) => severity === kind).length,
  );
  const clear = targets.filter(({ verdict }) => verdict === "runs").length;
  const sections = [
    findings.flatMap(findingLines),
    withTargets && targets.length > 0 ? ["Targets:", ...targets.map((target) => targetLine(target, width))] : [],
    [
      `${count(errors, "error")}, ${count(warnings, "warning")}. Nothing stands in the way of ${clear} of ${count(targets.length, "target")}.`,
    ],
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : ["", ...lines]));
}
