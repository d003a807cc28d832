import { compareText } from "../../src/base/text";
import { dereference } from "../../src/run/reference";
import { statMany } from "../../src/world/stat-many";
import type { FileFacts } from "../../src/world/stat-table";
import { ArchiveSet, folderMembers, type Members, type Placement } from "../../types/archives/archive-set";
import { NamedEntry } from "../../types/archives/named-entry";
import { ZipFileSet } from "../../types/archives/zipfileset";
import type { ResourceCollection } from "../../types/kinds";
import { FileResource, fileStat } from "../../types/resources/file-resource";
import { FileSet } from "../../types/resources/fileset";
import type { Resource, ResourceStat } from "../../types/resources/resource";
import type { Job } from "./job";
import type { OldArchive } from "./old-archive";

/** A file or folder that the build selected, looked at once. */
export interface Member {
  readonly resource: Resource;
  /** Relative to its source, with forward slashes. */
  readonly name: string;
  readonly stat: ResourceStat;
}

/** What one nested element, or `basedir`, selected. */
export interface Source {
  /** Ant honours modes and `keepcompression` only for a set; anything else is a "collection". */
  readonly kind: "folder" | "archive" | "collection";
  readonly placement: Placement;
  readonly members: readonly Member[];
  /** Ant's up-to-date check overlooks the prefix or fullpath of a `<tarfileset>`. */
  readonly isComparedUnplaced?: boolean;
}

export const AS_NAMED: Placement = { prefix: "", fullpath: "", fileMode: undefined, dirMode: undefined };

/** A link that leads nowhere is selected like any file, and fails when it is read. */
const DANGLING: ResourceStat = { isDirectory: false, size: 0, lastModified: 0 };

function memberOf(resource: Resource, stat: ResourceStat | undefined, { context }: Job): Member {
  return { resource, name: context.platform.forwardSlashes(resource.name), stat: stat ?? DANGLING };
}

function membersOf(resources: readonly Resource[], job: Job): Member[] {
  if (!resources.every((resource) => resource instanceof FileResource)) {
    return resources.map((resource) => memberOf(resource, resource.stat(), job));
  }
  const paths = resources.map(({ path }) => path);
  const toMember = (facts: FileFacts | undefined, index: number): Member =>
    memberOf(resources[index] as Resource, fileStat(facts), job);
  return statMany(job.context.world, paths, toMember, job.readAhead);
}

export function setSource(kind: Source["kind"], { dirs, files }: Members, placement: Placement, job: Job): Source {
  const { prefix, fullpath } = placement;
  // The folder of the set itself counts as a member only where it gets a name.
  const folders = job.args.filesonly ? [] : dirs.filter(({ name }) => name !== "" || prefix !== "" || fullpath !== "");
  return {
    kind,
    placement: { ...placement, prefix: /^$|[/\\]$/.test(prefix) ? prefix : `${prefix}/` },
    members: membersOf([...folders, ...files], job),
  };
}

function collectionSource(collection: ResourceCollection, job: Job): Source {
  const members = collection.resources().flatMap((selected) => {
    const own = dereference(selected);
    const resource = own instanceof NamedEntry ? own.lookUp() : own;
    const stat = resource?.stat();
    return resource && stat ? [memberOf(resource, stat, job)] : [];
  });
  const folders = members.filter(({ stat }) => stat.isDirectory).sort((a, b) => compareText(a.name, b.name));
  const files = members.filter(({ stat }) => !stat.isDirectory);
  return { kind: "collection", placement: AS_NAMED, members: [...folders, ...files] };
}

function sourceOf(collection: ResourceCollection, job: Job): Source {
  if (collection instanceof ArchiveSet) {
    const kind = collection.source() ? "archive" : "folder";
    const source = setSource(kind, collection.members(job.charset), collection.placement(), job);
    return collection instanceof ZipFileSet ? source : { ...source, isComparedUnplaced: true };
  }
  if (collection instanceof FileSet) return setSource("folder", folderMembers(collection), AS_NAMED, job);
  return collectionSource(collection, job);
}

/** Each archive of each `<zipgroupfileset>`, as a set of its own. */
export function groupedArchives({ args, context }: Job): ZipFileSet[] {
  return args.groups.flatMap((group) => {
    context.log("Processing groupfileset ", "verbose");
    return group.resources().map((archive) => {
      context.log(`Adding file ${archive.name} to fileset`, "verbose");
      return ZipFileSet.of({ src: FileResource.at(context, archive.file ?? archive.name) }, group.context);
    });
  });
}

/** Scans everything that the task names. The order is Ant's: `basedir`, nested elements, then grouped archives. */
export function collectSources(plain: Job, old: OldArchive): Source[] {
  const job = { ...plain, readAhead: () => void old.ifReadable()?.findLast("") };
  const { args, context } = job;
  const implicit = args.basedir === undefined ? [] : [new FileSet({ ...args, dir: args.basedir }, context)];
  return [...implicit, ...args.collections, ...groupedArchives(job)].map((collection) => sourceOf(collection, job));
}

/** The name in the archive. A folder's may or may not end in a slash. */
export function entryName({ placement }: Source, member: Member): string {
  return placement.fullpath === "" ? placement.prefix + member.name : placement.fullpath;
}

export function isEmpty(sources: readonly Source[]): boolean {
  return sources.every(({ members }) => members.length === 0);
}
