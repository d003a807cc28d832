import { BuildError } from "../../../src/base/error";
import type { Context } from "../../../src/run/context";
import { RESOURCES } from "../../../types/kinds";
import { Resource } from "../../../types/resources/resource";
import { TreeSet } from "../../../types/resources/tree-set";
import { JavaFile } from "./file";
import { HostObject, ListCopy } from "./host-object";

/** A `DirectoryScanner` that has scanned. */
function scannerOf(set: TreeSet, context: Context): HostObject {
  const { dir, files, dirs } = set.scan();
  return new (class extends HostObject {
    scan = (): void => {};
    getBasedir = (): JavaFile => new JavaFile(context, dir);
    getIncludedFiles = (): string[] => files;
    getIncludedDirectories = (): string[] => dirs;
    getIncludedFilesCount = (): number => files.length;
    getIncludedDirsCount = (): number => dirs.length;
  })();
}

/** Gives undefined for a value that the method does not apply to. */
type Method = (value: object, context: Context) => unknown;

const ofTree =
  (read: (set: TreeSet, context: Context) => unknown): Method =>
  (value, context) =>
    value instanceof TreeSet ? read(value, context) : undefined;
const ofResource =
  (read: (resource: Resource, context: Context) => unknown): Method =>
  (value, context) =>
    value instanceof Resource ? read(value, context) : undefined;
const ofMembers =
  (read: (members: readonly Resource[]) => unknown): Method =>
  (value) =>
    RESOURCES.is(value) ? read(value.resources()) : undefined;
const fileAt = (path: string | undefined, context: Context): JavaFile | undefined =>
  path === undefined ? undefined : new JavaFile(context, path);

/** What a script can ask of a type, by the names of Ant's Java methods. */
export const VALUE_METHODS: ReadonlyMap<string, Method> = new Map(
  Object.entries({
    toString: (value: object) => value.toString(),
    getMessage: (value: object) => (value instanceof BuildError ? value.message : undefined),
    getDirectoryScanner: ofTree(scannerOf),
    getDir: ofTree((set, context) => fileAt(set.dir, context)),
    size: ofMembers((members) => members.length),
    list: ofMembers((members) => members.map(String)),
    getFiles: ofMembers((members) => members.map(({ name }) => name)),
    iterator: ofMembers((members) => new ListCopy(members)),
    getName: ofResource(({ name }) => name),
    getFile: ofResource(({ file }, context) => fileAt(file, context)),
    getSize: ofResource((resource) => resource.size()),
    getLastModified: ofResource((resource) => resource.lastModified()),
    isExists: ofResource((resource) => resource.exists()),
    isDirectory: ofResource((resource) => resource.isDirectory()),
  }),
);
