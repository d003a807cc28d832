// What <war> and <ear> share: one file, the deployment descriptor, has a fixed place.
import type { Context } from "../../src/run/context";
import { ZipFileSet } from "../../types/archives/zipfileset";
import { FileResource } from "../../types/resources/file-resource";
import type { JarArgs } from "./jar-schema";
import type { Member } from "./member";

/** Selects `file` for the entry `place`, ahead of the nested elements. */
export function withDescriptor(args: JarArgs, file: string | undefined, place: string, context: Context): JarArgs {
  if (file === undefined) return args;
  return { ...args, collections: [ZipFileSet.of({ file, fullpath: place }, context), ...args.collections] };
}

/** The file on disk that would become the entry `place`. Ant lets entries of other archives pass unchecked. */
export function descriptorFile(name: string, { resource }: Member, place: string): string | undefined {
  return resource instanceof FileResource && name.toLowerCase() === place.toLowerCase() ? resource.file : undefined;
}
