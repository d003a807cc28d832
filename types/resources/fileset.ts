import { defineType, instanceOf } from "../../src/run/schema";
import type { ScanResult } from "../patterns/scan";
import { selectionSlots, TreeSet, treeSetAttributes } from "./tree-set";

/** A task makes its implicit fileset with `new FileSet({ ...args, dir, file: undefined }, context)`. */
export class FileSet extends TreeSet {
  protected members(scan: ScanResult): string[] {
    return scan.files;
  }
}

export default defineType({
  help: "The files below a folder that match patterns and selectors.",
  attributes: treeSetAttributes,
  nested: selectionSlots,
  refid: instanceOf(FileSet),
  create: (args, context) => new FileSet(args, context),
});
