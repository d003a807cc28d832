// Lists of providers, plugins and settings, of which a framework reads every copy on the class path.
import { listed } from "../../../src/base/text";
import { registryFormat } from "../../../src/formats/registry/formats";
import { shouldRepair } from "../../../src/run/warnings";
import type { ArchiveJob } from "../job";
import type { OldArchive } from "../old-archive";
import type { PlannedEntry } from "../plan";
import { archiveName, bytesOf, isSmall, withBytes, type Entries } from "./entries";
import { joinedIfLossy, MAX_TEXT_SIZE, unpackedCopies } from "./unpacked";

/** The files that have one name. */
export type Group = [first: PlannedEntry, ...others: PlannedEntry[]];

/** The copies that were lost before this entry was planned: to an `<unzip>`, or to an update from a library. */
function displacedBy({ name, content }: PlannedEntry, job: ArchiveJob, old: OldArchive): Buffer[] {
  const from = content?.packed?.reader;
  const earlier = job.isUpdate && from && from !== old.reader && old.reader.findLast(name);
  if (earlier) return earlier.size > MAX_TEXT_SIZE ? [] : [old.reader.read(earlier)];
  return unpackedCopies(content?.file, job.context).map(({ bytes }) => bytes);
}

function remedyFor(names: readonly string[]): string {
  const isService = (name: string): boolean => /META-INF\/services\/(?!org\.codehaus\.groovy\.runtime\.)/.test(name);
  if (names.every(isService)) return "Exclude the copies, and list every provider in one <service>.";
  return "Keep the libraries as jars of their own on the Class-Path, or exclude the copies and add one file that holds what all of them do.";
}

function report(joined: Entries, unreadable: readonly string[], job: ArchiveJob): void {
  const problemOf = (names: readonly string[]): string =>
    `${archiveName(job)} gets ${listed(names)} from several places, and a JVM sees what only one of them lists.`;
  const names = joined.map(({ name }) => name);
  if (names.length > 0) {
    const fault = { problem: problemOf(names), remedy: remedyFor(names), repaired: "The lists are joined." };
    shouldRepair({ id: "merged-services", ...fault }, job.context);
  }
  if (unreadable.length === 0) return;
  const remedy = "They cannot be joined, because one is damaged: exclude or replace that one.";
  job.context.warn("merged-services", `${problemOf(unreadable)} ${remedy}`);
}

/** `joined` has an entry for each registry that would lose something. `names` are all that need no other warning. */
export function settleRegistries(
  duplicates: readonly Group[],
  entries: Entries,
  job: ArchiveJob,
  old: OldArchive,
): { joined: Entries; names: ReadonlySet<string>; unreadable: readonly string[] } {
  const groups = new Map(duplicates.map((group) => [group[0].name, group]));
  const [joined, unreadable, names] = [new Array<PlannedEntry>(), new Array<string>(), new Set<string>()];
  for (const entry of entries) {
    const { name } = entry;
    const format = registryFormat(name);
    if (!format || names.has(name)) continue;
    const group = groups.get(name) ?? [entry];
    if (!group.every(isSmall)) continue;
    names.add(name);
    const displaced = group.flatMap((member) => displacedBy(member, job, old));
    if (group.length + displaced.length === 1) continue;
    const planned = group.map(bytesOf);
    const written = job.args.duplicate === "preserve" ? planned.slice(0, 1) : planned;
    const copies = [...displaced, ...planned];
    if (copies.every((copy) => copies[0]?.equals(copy))) continue;
    const bytes = joinedIfLossy(format, copies, written);
    if (bytes === null) unreadable.push(name);
    else if (bytes) joined.push(withBytes(entry, bytes));
  }
  report(joined, unreadable, job);
  return { joined, names, unreadable };
}
