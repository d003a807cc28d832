import { StatAhead } from "../../src/threads/stat-ahead";
import { compareText } from "../../src/base/text";
import { dereference } from "../../src/schema/reference";
import { expectEntries } from "../../src/world/tuning";
import type { FileFacts } from "../../src/world/files";
import { ArchiveSet, type Placement } from "../../types/archives/archive-set";
import { helpersOf } from "../../types/archives/helpers";
import { NamedEntry } from "../../types/archives/named-entry";
import { ZipFileSet } from "../../types/archives/zipfileset";
import type { ResourceCollection } from "../../types/kinds";
import { FileResource, fileStat } from "../../types/resources/file-resource";
import { FileSet } from "../../types/resources/fileset";
import { needingFolders } from "../../types/resources/missing-folders";
import type { ArchiveJob } from "./job";
import { memberOf, ScannedMember, type Member } from "./member";
import type { OldArchive } from "./old-archive";

/** What one nested element, or `basedir`, selected. */
export interface MemberGroup {
  /** Ant honours modes and `keepcompression` only for a set; anything else is a "collection". */
  readonly kind: "folder" | "archive" | "collection";
  readonly placement: Placement;
  readonly members: readonly Member[];
  /** Ant's up-to-date check overlooks the prefix or fullpath of a `<tarfileset>`. */
  readonly isComparedUnplaced?: boolean;
}

const LARGE_ARCHIVE = 16 << 20;

export const AS_NAMED: Placement = { prefix: "", fullpath: "", fileMode: undefined, dirMode: undefined };

/** The folder of a set itself counts as a member only where it gets a name. */
function takesFolder(name: string, { prefix, fullpath }: Placement, job: ArchiveJob): boolean {
  return !job.args.filesonly && (name !== "" || prefix !== "" || fullpath !== "");
}

function scannedMembers(set: FileSet, placement: Placement, old: OldArchive, job: ArchiveJob): Member[] {
  const { context, dir = "" } = set;
  const stats = new StatAhead(context.files, helpersOf(context), dir);
  const { dirs, files } = set.scan((found) => stats.follow(found));
  if (stats.isShared) old.readAhead();
  const [scan, { platform }] = [{ context, dir }, context];
  const member = (name: string, facts: FileFacts | undefined): Member =>
    new ScannedMember(scan, platform.forwardSlashes(name), fileStat(facts));
  const folders = dirs
    .filter((name) => takesFolder(name, placement, job))
    .map((name) => member(name, context.files.stat(platform.child(dir, name))));
  return folders.concat(stats.map(files, member));
}

function archiveMembers(set: ArchiveSet, placement: Placement, job: ArchiveJob): Member[] {
  const { dirs, files } = set.members(job.charset);
  const folders = dirs.filter(({ name }) => takesFolder(name, placement, job));
  const { platform } = job.context;
  return folders.concat(files).map((resource) => memberOf(resource, resource.stat(), platform));
}

function collectionSource(collection: ResourceCollection, job: ArchiveJob): MemberGroup {
  const members = collection.resources().flatMap((selected) => {
    const own = dereference(selected);
    const resource = own instanceof NamedEntry ? own.lookUp() : own;
    const stat = resource?.stat();
    return resource && stat ? [memberOf(resource, stat, job.context.platform)] : [];
  });
  const folders = members.filter(({ stat }) => stat.isDirectory).sort((a, b) => compareText(a.name, b.name));
  const files = members.filter(({ stat }) => !stat.isDirectory);
  return { kind: "collection", placement: AS_NAMED, members: [...folders, ...files] };
}

function sourceOf(collection: ResourceCollection, old: OldArchive, job: ArchiveJob): MemberGroup {
  if (collection instanceof FileSet) {
    return { kind: "folder", placement: AS_NAMED, members: scannedMembers(collection, AS_NAMED, old, job) };
  }
  if (!(collection instanceof ArchiveSet)) return collectionSource(collection, job);
  const placement = collection.placement();
  const { prefix } = placement;
  const isArchive = collection.source() !== undefined;
  return {
    kind: isArchive ? "archive" : "folder",
    placement: { ...placement, prefix: /^$|[/\\]$/.test(prefix) ? prefix : `${prefix}/` },
    members: isArchive
      ? archiveMembers(collection, placement, job)
      : scannedMembers(collection.tree(), placement, old, job),
    isComparedUnplaced: !(collection instanceof ZipFileSet),
  };
}

/** Each archive of each `<zipgroupfileset>`, as a set of its own. */
export function groupedArchives({ args, context }: ArchiveJob): ZipFileSet[] {
  return args.groups.flatMap((group) => {
    context.log("Processing groupfileset ", "verbose");
    return group.resources().map((archive) => {
      context.log(`Adding file ${archive.name} to fileset`, "verbose");
      return ZipFileSet.of({ src: FileResource.at(context, archive.file ?? archive.name) }, group.context);
    });
  });
}

/** Scans everything that the task names. The order is Ant's: `basedir`, nested elements, then grouped archives. */
export function collectSources(job: ArchiveJob, old: OldArchive): MemberGroup[] {
  const { args, context } = job;
  // A large archive is likely to have many files, and a helper takes a while to start.
  if ((context.files.stat(job.destination)?.size ?? 0) > LARGE_ARCHIVE) helpersOf(context).atLeast(1);
  if (args.groups.length > 0) expectEntries(Infinity);
  const implicit = args.basedir === undefined ? [] : [new FileSet({ ...args, dir: args.basedir }, context)];
  const sets = [...implicit, ...args.collections, ...groupedArchives(job)];
  const collect = (): MemberGroup[] => sets.map((set) => sourceOf(set, old, job));
  if (!context.build.options.repair) return sets.length === 1 ? needingFolders(context, collect) : collect();
  // Missing folders are empty only beside something else. A second look fails on them.
  const sources = collect();
  return isEmpty(sources) ? needingFolders(context, collect) : sources;
}

/** The name in the archive. A folder's may or may not end in a slash. */
export function entryName({ placement }: MemberGroup, member: Member): string {
  return placement.fullpath === "" ? placement.prefix + member.name : placement.fullpath;
}

export function isEmpty(sources: readonly MemberGroup[]): boolean {
  return sources.every(({ members }) => members.length === 0);
}
