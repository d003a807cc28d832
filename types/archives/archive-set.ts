import { FILE_TYPE, FOLDER_TYPE } from "../../src/formats/zip/format";
import { BuildError, missingFile } from "../../src/base/error";
import type { Charset } from "../../src/javalike/charset";
import { attributeType, charset, flag, referenceId } from "../../src/schema/attributes";
import type { Context } from "../../src/run/context";
import { attributeBesideRefid, deferredReference, elementBesideRefid, warnOfIgnored } from "../../src/schema/reference";
import type { Args } from "../../src/schema/schema";
import { many } from "../../src/schema/slots";
import { outputText } from "../../src/run/undefined-property";
import { orStandIn } from "../java/revival/jdk-jars";
import { RESOURCES, type ResourceCollection } from "../kinds";
import { matcherOf } from "../../src/base/patterns/matcher";
import { FileResource } from "../resources/file-resource";
import { FileSet } from "../resources/fileset";
import type { Resource } from "../resources/resource";
import { parseResource } from "../resources/resource-attribute";
import { SCAN_SETTINGS, selectionSlots, treeSetAttributes } from "../resources/tree-set";

export const DEFAULT_FILE_MODE = 0o100644;
export const DEFAULT_DIR_MODE = 0o40755;

export const octalMode = attributeType("octal mode", (value) => {
  if (/^\+?[0-7]+$/.test(value)) return parseInt(value, 8);
  throw new BuildError(`java.lang.NumberFormatException: For input string: "${value}" under radix 8`, {
    hint: "a mode is an octal number, such as 755",
  });
});

const archiveFile = attributeType<Resource>("file or resource", (value, context, raw) =>
  parseResource(orStandIn(context.resolve(value), context), context, raw),
);

/** What `<zipfileset>` and `<tarfileset>` spread into their schemas, together with `archiveSetSlots`. */
export const archiveSetAttributes = {
  ...treeSetAttributes,
  src: archiveFile("An archive to take entries from, in place of dir.", { role: "reads", aliases: ["srcresource"] }),
  prefix: outputText("a folder in the archive")("The folder in the new archive that the files go into."),
  fullpath: outputText("a name in the archive")("The whole name in the new archive of the set's one file."),
  filemode: octalMode("The Unix permissions of files. The default is 644, or those in src."),
  dirmode: octalMode("The Unix permissions of folders. The default is 755, or those in src."),
  encoding: charset("The encoding of the names in src."),
  erroronmissingarchive: flag("Fails if src does not exist; otherwise the set is empty.", true),
  // The usual `refid` forbids other attributes, and this one allows them when it names a plain fileset.
  refid: referenceId("The id of a set of this kind, or of a fileset, to which a prefix and modes may be added."),
};
export const archiveSetSlots = { ...selectionSlots, archives: many(RESOURCES) };
export type ArchiveSetArgs = Args<typeof archiveSetAttributes, typeof archiveSetSlots>;

/** Where a set's members go in a new archive. */
export interface Placement {
  /** "" for none. */
  readonly prefix: string;
  readonly fullpath: string;
  /** With the type bits. Undefined unless the build sets them. */
  readonly fileMode: number | undefined;
  readonly dirMode: number | undefined;
}

/** The members of a set, each list sorted by name. */
export interface Members {
  /** From a folder, these include the folder itself, named "". From an archive, names end in a slash. */
  readonly dirs: readonly Resource[];
  readonly files: readonly Resource[];
}

const PLACEMENT_ATTRIBUTES = ["prefix", "fullpath", "filemode", "dirmode"];

/** Sorted by UTF-16 units, as in Java, with only the last of each name. */
function inOrder<T extends { readonly name: string }>(items: T[], isSelected: (name: string) => boolean): T[] {
  items.sort((a, b) => (a.name > b.name ? 1 : a.name === b.name ? 0 : -1));
  return items.filter(({ name }, at) => name !== items[at + 1]?.name && isSelected(name));
}

/** The archive that an element names by an attribute or a nested collection of one. */
export function soleArchive(
  attribute: Resource | undefined,
  nested: readonly ResourceCollection[],
): Resource | undefined {
  let archive = attribute;
  for (const collection of nested) {
    const resources = collection.resources();
    if (resources.length !== 1) {
      throw new BuildError("only single argument resource collections are supported as archives");
    }
    archive = resources[0];
  }
  return archive;
}

/** Files below a folder or entries of an archive, with their place in a new archive. */
export abstract class ArchiveSet implements ResourceCollection {
  private readonly ownSource: Resource | undefined;
  private readonly ownTree: FileSet;
  private referenced: ArchiveSet | FileSet | undefined;

  constructor(
    readonly args: ArchiveSetArgs,
    readonly context: Context,
  ) {
    this.ownSource = soleArchive(args.src, args.archives);
    this.ownTree = new FileSet(args, context);
    if (this.ownSource && this.ownTree.dir !== undefined)
      throw new BuildError("Cannot set both dir and src attributes");
    if (args.prefix && args.fullpath) throw new BuildError("Cannot set both fullpath and prefix attributes");
    if (args.refid === undefined) return;
    for (const name of Object.keys(archiveSetAttributes).map((key) => key.toLowerCase())) {
      if (name === "refid" || PLACEMENT_ATTRIBUTES.includes(name) || !context.has(name)) continue;
      if (!SCAN_SETTINGS.includes(name)) throw attributeBesideRefid();
      warnOfIgnored(name, context);
    }
    if (context.element.children.length > 0) throw elementBesideRefid();
    // Ant objects to a second placement at once, if the other set is defined by now.
    if (context.project.references.has(args.refid) && PLACEMENT_ATTRIBUTES.some((name) => context.has(name)))
      this.placement();
  }

  /** Every entry of `archive`, which exists and is no folder. Of several with one name, the last counts. */
  protected abstract entriesOf(archive: Resource, encoding: Charset | undefined): readonly Resource[];

  /** What `refid` names now, or else the set's own selection. */
  private target(): ArchiveSet | FileSet {
    const { args, context } = this;
    if (args.refid === undefined) return this.ownTree;
    const is = (value: object): boolean => value instanceof FileSet || value instanceof ArchiveSet;
    const noun = `${context.element.localName === "tarfileset" ? "tar" : "zip"}fileset or a fileset`;
    // Kept, because a reference notices a loop by being used while it is in use.
    return (this.referenced ??= deferredReference(context, args.refid, { noun, is }) as ArchiveSet | FileSet);
  }

  /** Of a set of the other kind, Ant takes the folder and patterns alone. */
  private isAlike(target: ArchiveSet | FileSet): target is ArchiveSet {
    return target instanceof this.constructor;
  }

  /** The archive that the members come from, if they do not come from a folder. */
  source(): Resource | undefined {
    const target = this.target();
    return this.isAlike(target) ? target.source() : this.ownSource;
  }

  /** The same selection as a plain fileset. It has a folder only if there is no `source`. */
  tree(): FileSet {
    const target = this.target();
    const tree = target instanceof ArchiveSet ? target.tree() : target;
    if (tree.dir === undefined && target instanceof ArchiveSet && !this.isAlike(target))
      throw new BuildError(`No directory specified for ${this.context.element.localName.toLowerCase()}.`);
    return tree;
  }

  placement(): Placement {
    const target = this.target();
    const { prefix = "", fullpath = "", filemode, dirmode, refid } = this.args;
    if (target instanceof ArchiveSet) {
      if (prefix || fullpath || filemode !== undefined || dirmode !== undefined) throw attributeBesideRefid();
      const placement = target.placement();
      if (this.isAlike(target)) return placement;
      const problem = `The prefix, path and modes of "${refid}" do not pass to a set of another kind. Nest the set itself.`;
      if (Object.values(placement).some(Boolean)) this.context.warn("ignored-refid", problem);
    }
    return {
      prefix,
      fullpath,
      fileMode: filemode === undefined ? undefined : FILE_TYPE | filemode,
      dirMode: dirmode === undefined ? undefined : FOLDER_TYPE | dirmode,
    };
  }

  /** Scans now. `encoding` is for an archive's names, where the set states none. */
  members(encoding?: Charset): Members {
    const target = this.target();
    if (this.isAlike(target)) return target.members(encoding);
    if (this.ownSource) return this.archiveMembers(this.ownSource, encoding);
    return folderMembers(this.tree());
  }

  private archiveMembers(archive: Resource, encoding: Charset | undefined): Members {
    const { args } = this;
    const stat = archive.stat();
    if (!stat && !args.erroronmissingarchive) return { dirs: [], files: [] };
    if (!stat) throw missingFile(archive.file, `The archive ${archive.name} doesn't exist`);
    if (stat.isDirectory) throw new BuildError(`The archive ${archive.name} can't be a directory`);
    // As in Ant, selectors play no part here: only patterns choose among an archive's entries.
    const { includes, excludes } = this.ownTree.patterns();
    const included = includes.length > 0 ? matcherOf(includes, args.casesensitive) : undefined;
    const excluded = matcherOf(excludes, args.casesensitive);
    const isSelected = (name: string): boolean => {
      const path = name[0] === "/" ? name.slice(1) : name;
      return (!included || included.matches(path)) && !excluded.matches(path);
    };
    const [dirs, files] = [new Array<Resource>(), new Array<Resource>()];
    this.entriesOf(archive, args.encoding ?? encoding).forEach((entry) =>
      (entry.isDirectory() ? dirs : files).push(entry),
    );
    const folders = dirs.map((resource) => ({ name: resource.name.replace(/\/$/, ""), resource }));
    return { dirs: inOrder(folders, isSelected).map(({ resource }) => resource), files: inOrder(files, isSelected) };
  }

  resources(): readonly Resource[] {
    return this.members().files;
  }

  isFilesystemOnly(): boolean {
    return this.source() === undefined;
  }

  toString(): string {
    return this.source()?.name ?? this.tree().toString();
  }
}

/** The folders and files that a plain fileset selects. */
export function folderMembers(set: FileSet): Members {
  const { dir, dirs, files } = set.scan();
  const { context } = set;
  const below = (name: string): Resource => FileResource.below(context, dir, name);
  return { dirs: dirs.map(below), files: files.map(below) };
}
