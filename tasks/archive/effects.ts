// What an archive task tells the record of a build.
import type { Staleness } from "../../src/run/effects";
import { originOf } from "../../types/archives/zip-entry";
import type { Decision } from "./build-archive";
import type { Entries } from "./faults/entries";
import type { ArchiveJob } from "./job";

function stalenessOf({ reason, old }: Decision): Staleness | undefined {
  if (!reason || !("member" in reason)) return reason && { kind: reason.kind };
  const { kind, name, member } = reason;
  const before = old.find(name);
  return {
    kind,
    entry: name,
    source: member.resource.file ?? member.resource.toString(),
    sourceTime: member.stat.lastModified || undefined,
    entryTime: before && old.reader.timeOf(before),
  };
}

export function reportDecision(decision: Decision): void {
  const { context, destination } = decision.job;
  context.recorder?.report({ kind: "decided", path: destination, reason: stalenessOf(decision) }, decision);
}

export function reportEntries(entries: Entries, { context, destination }: ArchiveJob): void {
  const { recorder } = context;
  if (!recorder) return;
  const keepsOrigins = recorder.keeps("packed");
  entries.forEach(({ name, member, content }) => {
    if (!content) return;
    // A helper thread may be the one to read it.
    if (member?.resource.file !== undefined) recorder.report({ kind: "read", path: member.resource.file });
    if (keepsOrigins)
      recorder.report({ kind: "packed", source: member && originOf(member.resource), path: destination, entry: name });
  });
}
