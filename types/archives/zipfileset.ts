import type { Charset } from "../../src/java/charset";
import { defineType } from "../../src/run/schema";
import type { Resource } from "../resources/resource";
import { ArchiveSet, archiveSetAttributes, archiveSetSlots } from "./archive-set";
import { zipEntries } from "./zip-entry";

export class ZipFileSet extends ArchiveSet {
  protected entriesOf(archive: Resource, encoding: Charset | undefined): readonly Resource[] {
    return zipEntries(archive, encoding, this.context);
  }
}

export default defineType({
  help: "Files below a folder, or entries of a ZIP archive, with the place and permissions that they get in a new archive.",
  attributes: archiveSetAttributes,
  nested: archiveSetSlots,
  create: (args, context) => new ZipFileSet(args, context),
});
