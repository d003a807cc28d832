import type { Content, NewEntry } from "../../src/formats/zip/content";
import { DEFLATED, FOLDER_TYPE, type ExtraField } from "../../src/formats/zip/format";
import { BuildError } from "../../src/base/error";
import type { Element } from "../../src/xml/element";
import { DEFAULT_DIR_MODE, DEFAULT_FILE_MODE } from "../../types/archives/archive-set";
import type { ZipEntryResource } from "../../types/archives/zip-entry";
import { FileResource } from "../../types/resources/file-resource";
import { refuseSelf } from "./compare";
import type { Member } from "./member";
import type { Plan } from "./plan";
import type { MemberGroup } from "./sources";

/** Whether a selected file may go in under this name. A jar keeps out manifests, for one. */
export type Admits = (name: string, member: Member) => boolean;

const NO_FIELDS: readonly ExtraField[] = [];

/** The entry of a ZIP archive that a member is under its own name. */
function zipEntryOf({ resource, packed }: Member): ZipEntryResource | undefined {
  return packed === resource ? packed : undefined;
}

function extraFieldsOf(own: ZipEntryResource | undefined): NewEntry["extra"] {
  return own?.entry.mayHaveFields ? fieldsLater(own) : NO_FIELDS;
}

function fieldsLater({ reader, entry }: ZipEntryResource): NewEntry["extra"] {
  return () => reader.extraFields(entry);
}

/** A class, since a closure for each of many thousand files keeps the garbage collector busy. */
export class MemberContent implements Content {
  readonly size: number;
  readonly file: string | undefined;
  readonly packed: Content["packed"];

  constructor(private readonly member: Member) {
    this.size = member.stat.size;
    this.file = member.resource.file;
    this.packed = member.packed;
  }

  chunks(): Iterable<Buffer> {
    return this.member.resource.chunks();
  }
}

/** Turns the members of one source into entries. */
class SourcePlanner {
  private readonly prefix: string;
  private readonly dirMode: number;
  private readonly keepsMethods: boolean;
  /** The folder of the last member, which has its entries. */
  private lastFolder = "";

  constructor(
    private readonly plan: Plan,
    private readonly source: MemberGroup,
  ) {
    this.prefix = source.placement.prefix;
    this.dirMode = source.placement.dirMode ?? DEFAULT_DIR_MODE;
    this.keepsMethods = plan.job.args.keepcompression && source.kind === "archive";
  }

  add(admits: Admits): void {
    const { members, placement } = this.source;
    if (placement.fullpath !== "" && members.length > 1) {
      throw new BuildError("fullpath attribute may only be specified for filesets that specify a single file.");
    }
    if (members[0]) this.addParents("", this.prefix, undefined, this.originOf(members[0]));
    const { prefix } = this;
    const { filesonly } = this.plan.job.args;
    members.forEach((member) => {
      const name = placement.fullpath || member.name;
      const { isDirectory } = member.stat;
      if (name === "" || (isDirectory && filesonly)) return;
      const bare = isDirectory && name.endsWith("/") ? name.slice(0, -1) : name;
      if (!bare.startsWith(this.lastFolder) || bare.includes("/", this.lastFolder.length))
        this.enterFolderOf(bare, member);
      if (isDirectory) this.addFolder(`${prefix}${bare}/`, member);
      else if (admits(prefix + name, member)) this.addFile(prefix + name, member);
    });
  }

  private enterFolderOf(name: string, member: Member): void {
    const baseDir = member.resource instanceof FileResource ? member.resource.baseDir : undefined;
    this.lastFolder = name.slice(0, name.lastIndexOf("/") + 1);
    this.addParents(this.prefix, name, baseDir, this.originOf(member));
  }

  private originOf({ resource }: Member): Element {
    return resource.origin ?? this.plan.job.context.element;
  }

  /** Adds the folders above `name`. Lacking a `baseDir`, Ant takes their times from below the working folder. */
  private addParents(prefix: string, name: string, baseDir: string | undefined, origin: Element): void {
    const { plan } = this;
    const { args, context } = plan.job;
    const parent = name.slice(0, name.lastIndexOf("/") + 1);
    if (parent === "" || args.filesonly || plan.hasFolder(prefix + parent)) return;
    this.addParents(prefix, parent.slice(0, -1), baseDir, origin);
    const { join, resolve } = context.platform.path;
    const onDisk = baseDir === undefined ? resolve(context.world.cwd, parent) : join(baseDir, parent);
    const time = context.files.lastModified(onDisk) || context.world.now();
    plan.addFolder({ name: prefix + parent, time, mode: this.dirMode, origin });
  }

  /** A mode that the set states, or else the one in the archive that it reads. Modes on disk never count. */
  private modeOf(member: Member, stated: number | undefined, fallback: number): number {
    if (stated !== undefined || this.source.kind !== "archive") return stated ?? fallback;
    const mode = member.stat.mode ?? fallback;
    const isUnset = (mode === 0 || mode === FOLDER_TYPE) && zipEntryOf(member);
    return isUnset && !this.plan.job.args.preserve0permissions ? fallback : mode;
  }

  private addFolder(name: string, member: Member): void {
    const mode = this.modeOf(member, this.source.placement.dirMode, DEFAULT_DIR_MODE);
    const time = member.stat.lastModified;
    this.plan.addFolder({
      name,
      time,
      mode,
      extra: extraFieldsOf(zipEntryOf(member)),
      member,
      origin: this.originOf(member),
    });
  }

  private addFile(name: string, member: Member): void {
    const { plan, source } = this;
    const { job } = plan;
    const { resource, stat } = member;
    const own = zipEntryOf(member);
    const isFile = !own && resource instanceof FileResource;
    if (isFile) refuseSelf(member, job);
    plan.addFile({
      name,
      // Ant rounds up only for a plain file: not for one that is mapped to another name.
      time: isFile ? plan.rounded(stat.lastModified) : stat.lastModified,
      mode: this.modeOf(member, source.placement.fileMode, DEFAULT_FILE_MODE),
      compress: own && this.keepsMethods ? own.entry.method === DEFLATED : job.args.compress,
      extra: extraFieldsOf(own),
      content: new MemberContent(member),
      member,
      origin: this.originOf(member),
    });
  }
}

export function planSource(plan: Plan, source: MemberGroup, admits: Admits): void {
  new SourcePlanner(plan, source).add(admits);
}
