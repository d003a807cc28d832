// Files that share a name: registries belong together, and of anything else a JVM reads the last.
import { listed } from "../../../src/base/text";
import { isSameContent } from "../../../src/formats/zip/same-content";
import { reportRepair, shouldRepair } from "../../../src/run/warnings";
import type { ArchiveJob } from "../job";
import type { OldArchive } from "../old-archive";
import type { Plan, PlannedEntry } from "../plan";
import { archiveName, filesInMetaInf, type Entries } from "./entries";
import { settleRegistries, type Group } from "./registries";

/** What libraries say about themselves, which no program reads. */
const PAPERS =
  /licen[cs]e|notice|readme|dependencies|copyright|\.(md|html)$|^META-INF\/(maven\/|INDEX\.LIST$|MANIFEST\.MF$)/i;

function groupsOf({ duplicates }: Plan, leftOut: ReadonlySet<string>): Group[] {
  const groups = new Map<PlannedEntry, Group>();
  for (const { first, again } of duplicates) groups.set(first, [...(groups.get(first) ?? [first]), again]);
  return [...groups.values()].filter(([{ name }]) => !leftOut.has(name));
}

function isUniform([{ content: first }, ...others]: Group): boolean {
  return others.every(({ content }) => first && content && isSameContent(first, content));
}

/** Of two versions of a class, or of what a framework looks for in META-INF, the last need not be the one that works. */
function isChoiceSafe([first]: Group): boolean {
  return !first.name.endsWith(".class") && (filesInMetaInf([first]).length === 0 || PAPERS.test(first.name));
}

function conflictIn(conflicts: readonly Group[], job: ArchiveJob): string {
  const names = listed(conflicts.map(([{ name }]) => name));
  const sources = listed((conflicts[0] ?? []).map(({ member }) => member?.resource.toString() ?? `<${job.type}>`));
  return `${archiveName(job)} gets different files for ${names} (${sources}).`;
}

function reportConflicts(conflicts: readonly Group[], job: ArchiveJob): void {
  const { context } = job;
  const unsafe = context.build.options.repair ? conflicts.filter((group) => !isChoiceSafe(group)) : [];
  const others = conflicts.filter((group) => !unsafe.includes(group));
  if (others.length > 0) {
    const problem = conflictIn(others, job);
    const remedy = 'Tools disagree on which counts: exclude all but one, or set duplicate="preserve".';
    const repaired = "Only the last is kept, which is the one that a JVM reads.";
    if (others.some(isChoiceSafe)) shouldRepair({ id: "conflicting-entries", problem, remedy, repaired }, context);
    else context.warn("conflicting-entries", `${problem} ${remedy}`);
  }
  if (unsafe.length === 0) return;
  const remedy = "tsant cannot join them, and a JVM reads only the last: exclude all but the one that is right.";
  context.warn("conflicting-entries", `${conflictIn(unsafe, job)} ${remedy}`);
}

/** Each name once, where it first stood. */
function collapsed(entries: Entries, joined: Entries): Entries {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  for (const { name, content } of joined) byName.set(name, { ...(byName.get(name) as PlannedEntry), content });
  return [...byName.values()];
}

/** `entries` are those of the plan that earlier repairs have left, and `settled` the names that they dealt with. */
export function settleDuplicates(
  entries: Entries,
  notable: Entries,
  settled: ReadonlySet<string>,
  plan: Plan,
  old: OldArchive,
): Entries {
  const { job } = plan;
  const differing = groupsOf(plan, settled).filter((group) => !isUniform(group));
  const { joined, names, unreadable } = settleRegistries(differing, notable, job, old);
  // With "preserve" the build has chosen the first.
  const conflicts = job.args.duplicate === "add" ? differing.filter(([{ name }]) => !names.has(name)) : [];
  reportConflicts(conflicts, job);
  if (!job.context.build.options.repair) return entries;
  const single = collapsed(entries, joined);
  if (single.length < entries.length && joined.length + unreadable.length + conflicts.length === 0) {
    reportRepair("conflicting-entries", `${archiveName(job)} gets each of its duplicate entries once.`, job.context);
  }
  return single;
}
