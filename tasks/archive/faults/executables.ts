import { EXECUTABLE_MODE, losesBit, shouldKeepBit } from "../../../types/archives/executable-bit";
import type { ArchiveJob } from "../job";
import type { MemberGroup } from "../sources";
import type { Entries } from "./entries";

export function settleExecutables(
  entries: Entries,
  notable: Entries,
  sources: readonly MemberGroup[],
  job: ArchiveJob,
): Entries {
  const suspects = notable.filter(({ name, member, mode }) => member && losesBit(name, member.stat, mode));
  if (suspects.length === 0) return entries;
  const stated = new Set(
    sources.flatMap(({ placement, members }) => (placement.fileMode === undefined ? [] : members)),
  );
  const lost = new Set(suspects.filter(({ member }) => member && !stated.has(member)));
  const names = [...lost].map(({ name }) => name);
  if (!shouldKeepBit(names, job.destination, "zipfileset", job.context)) return entries;
  return entries.map((entry) => (lost.has(entry) ? { ...entry, mode: EXECUTABLE_MODE } : entry));
}
