import { bytesContent, type NewEntry } from "../../src/formats/zip/content";
import { BuildError } from "../../src/base/error";
import type { Element } from "../../src/xml/element";
import { DEFAULT_FILE_MODE } from "../../types/archives/archive-set";
import type { ArchiveJob } from "./job";
import type { Member } from "./member";

/** An entry of the archive to be. */
export interface PlannedEntry extends NewEntry {
  /** Where the entry comes from. Undefined for one that the task makes up: a manifest, or a parent folder. */
  readonly member: Member | undefined;
  /** The element that selected or caused it. */
  readonly origin: Element;
}

/** The entries of an archive in order, with duplicates settled as they are added. */
export class Plan {
  readonly entries: PlannedEntry[] = [];
  /** The later of each two files with one name, whether it was added or skipped. */
  readonly duplicates: { readonly first: PlannedEntry; readonly again: PlannedEntry }[] = [];
  private readonly files = new Map<string, PlannedEntry>();
  private readonly folders = new Set<string>();
  private readonly isVerbose: boolean;

  constructor(readonly job: ArchiveJob) {
    this.isVerbose = job.context.isHeard("verbose");
  }

  hasFile(name: string): boolean {
    return this.files.has(name);
  }

  hasFolder(name: string): boolean {
    return this.folders.has(name);
  }

  /** A time as Ant stores those of files and folders on disk. Rounding down is left to the format. */
  rounded(time: number): number {
    return this.job.args.roundup ? time + 1999 : time;
  }

  addFile(entry: PlannedEntry): void {
    const { name } = entry;
    const first = this.files.get(name);
    if (!first) {
      this.files.set(name, entry);
      return this.push(entry, "adding entry ");
    }
    const { args, context } = this.job;
    this.duplicates.push({ first, again: entry });
    if (args.duplicate === "preserve") context.log(`${name} already added, skipping`);
    else if (args.duplicate === "add") this.push(entry, "duplicate file ", " found, adding.");
    else throw new BuildError(`Duplicate file ${name} was found and the duplicate attribute is 'fail'.`);
  }

  /** Adds a file that the task makes itself. It gets no entries for its parent folders. */
  addGenerated(name: string, bytes: Buffer, origin: Element = this.job.context.element): void {
    const { args, context } = this.job;
    const [time, content] = [context.world.now(), bytesContent(bytes)];
    this.addFile({
      name,
      time,
      mode: DEFAULT_FILE_MODE,
      compress: args.compress,
      extra: [],
      content,
      member: undefined,
      origin,
    });
  }

  /** `name` ends in a slash. A folder that is there already stays as it is. */
  addFolder(folder: {
    name: string;
    time: number;
    mode: number;
    extra?: NewEntry["extra"];
    member?: Member;
    origin: Element;
  }): void {
    const { name, time, mode, extra = [], member, origin } = folder;
    if (this.job.args.filesonly)
      return this.job.context.log(`skipping directory ${name} for file-only archive`, "verbose");
    if (this.folders.has(name)) return;
    this.folders.add(name);
    const entry = { name, time: this.rounded(time), mode, compress: false, extra, content: undefined, member, origin };
    this.push(entry, "adding directory ");
  }

  /** The words stand before and after its name in the log. */
  private push(entry: PlannedEntry, before: string, after: string = ""): void {
    const { context, fixedTime } = this.job;
    if (this.isVerbose) context.log(before + entry.name + after, "verbose");
    // Ant takes backslashes for separators, but only in a name with no slash.
    const name = entry.name.includes("/") ? entry.name : entry.name.replaceAll("\\", "/");
    const time = fixedTime === undefined ? entry.time : this.rounded(fixedTime);
    this.entries.push(name === entry.name && time === entry.time ? entry : { ...entry, name, time });
  }
}
