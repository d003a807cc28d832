import { checkOutput } from "../../../src/run/undefined-property";
import { StrictError } from "../../../src/run/warnings";
import type { OldArchive } from "../old-archive";
import type { Plan } from "../plan";
import { reproducibleEntries } from "../reproducible";
import type { MemberGroup } from "../sources";
import { problemCreating } from "../write-plan";
import { settleDuplicates } from "./duplicates";
import { filesInMetaInf, notableAmong, type Entries } from "./entries";
import { settleExecutables } from "./executables";
import { settleLaunching } from "./launching";
import { settleModules } from "./modules";
import { settleMultiRelease } from "./multi-release";
import { settleSignatures } from "./signatures";

function checkMappedNames(entries: Entries, { job }: Plan): void {
  for (const { name, member } of entries) {
    if (!name.includes("${") || member?.resource.unwrap().name.includes("${") !== false) continue;
    checkOutput(name, "a name in the archive", job.context);
  }
}

/** The entries to write. Faults of the plan get a warning, or under `--repair` are put right. */
export function settle(plan: Plan, sources: readonly MemberGroup[], old: OldArchive): Entries {
  const { job } = plan;
  try {
    const notable = notableAmong(plan.entries);
    checkMappedNames(notable, plan);
    const modules = settleModules(notable, plan, old);
    let entries = settleDuplicates(modules.entries, notable, modules.names, plan, old);
    let metaInf = filesInMetaInf(entries === plan.entries ? notable : entries);
    // Signatures come last, since they cover the manifest that the others may change.
    for (const step of [settleMultiRelease, settleLaunching, settleSignatures]) {
      const before = entries;
      entries = step(before, metaInf, job);
      if (entries !== before) metaInf = filesInMetaInf(entries);
    }
    return reproducibleEntries(
      settleExecutables(entries, entries === plan.entries ? notable : entries, sources, job),
      job,
    );
  } catch (error) {
    throw error instanceof StrictError ? error : problemCreating(job, error);
  }
}

/**
 * A merge copies entries unread. `--strict` and `--repair` inflate them first, which checks their checksums.
 * What an update keeps is always checked, or damage would pass from one archive to the next.
 */
export function verifyCopied(entries: Entries, old: OldArchive, { job }: Plan): void {
  const { strict, repair } = job.context.build.options;
  if (!strict && !repair && !job.isUpdate) return;
  try {
    for (const { content } of entries) {
      if (!content?.packed || !(strict || repair || content.packed.reader === old.reader)) continue;
      for (const chunk of content.chunks()) void chunk;
    }
  } catch (error) {
    throw problemCreating(job, error);
  }
}
