import type { Charset } from "../../src/javalike/charset";
import type { Context } from "../../src/run/context";
import { layoutOf } from "../../src/schema/layout";
import { defineType, type TypeDefinition } from "../../src/schema/schema";
import type { Resource } from "../resources/resource";
import { ArchiveSet, archiveSetAttributes, archiveSetSlots, type ArchiveSetArgs } from "./archive-set";
import { openZip, ZipEntryResource } from "./zip-entry";

export class ZipFileSet extends ArchiveSet {
  /** A set that a task makes itself, as if written with just these attributes. */
  static of(attributes: Partial<ArchiveSetArgs>, context: Context): ZipFileSet {
    const { defaults, lists } = layoutOf(zipfileset);
    const nested = Object.fromEntries(lists.map((key) => [key, []]));
    return new ZipFileSet({ ...defaults, ...nested, ...attributes } as ArchiveSetArgs, context);
  }

  protected entriesOf(archive: Resource, encoding: Charset | undefined): readonly Resource[] {
    const { context } = this;
    const { element } = context;
    const reader = openZip(archive, encoding, context);
    // As in Ant, a name that occurs twice stands for its first entry.
    return reader.entries.map((entry) => new ZipEntryResource(reader, entry, element)).reverse();
  }
}

const zipfileset: TypeDefinition<ZipFileSet> = defineType({
  help: "Files below a folder, or entries of a ZIP archive, with their place and permissions in a new archive.",
  attributes: archiveSetAttributes,
  nested: archiveSetSlots,
  create: (args, context) => new ZipFileSet(args, context),
});
export default zipfileset;
