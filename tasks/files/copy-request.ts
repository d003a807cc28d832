import { BuildError } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import type { Resource } from "../../types/resources/resource";
import type { CopyArgs } from "./copy-schema";

/** The arguments of a copy or move once they are checked. The one member of a collection has become `file` or `single`. */
export interface CopyRequest extends CopyArgs {
  readonly todir: string;
  /** The source of `tofile`, where it is not on disk. */
  readonly single?: Resource;
}

const TOO_MANY = "Cannot concatenate multiple files into a single file.";
const NO_MEMBER = "Cannot perform operation from directory to file.";

/** Checks the arguments. Gives nothing where `failonerror` forgives a fault that leaves no work. */
export function checkRequest(args: CopyArgs, context: Context): CopyRequest | undefined {
  const { file, tofile, todir, collections } = args;
  const [collection] = collections;
  if (file === undefined && !collection) {
    throw new BuildError("Specify at least one source--a file or a resource collection.");
  }
  if (tofile !== undefined && todir !== undefined) throw new BuildError("Only one of tofile and todir may be set.");
  const folder = tofile === undefined ? todir : context.platform.path.dirname(tofile);
  if (folder === undefined) throw new BuildError("One of tofile or todir must be set.");
  if (file !== undefined && context.files.isDirectory(file)) {
    throw new BuildError("Use a resource collection to copy directories.");
  }
  const request = { ...args, todir: folder };
  if (tofile === undefined || !collection) return request;
  if (collections.length > 1) throw new BuildError(TOO_MANY);
  const [single, another] = collection.resources();
  if (!single) {
    if (args.failonerror) throw new BuildError(NO_MEMBER);
    context.log(`Warning: ${NO_MEMBER}`, "error");
    return undefined;
  }
  if (another || file !== undefined) throw new BuildError(TOO_MANY);
  return { ...request, collections: [], ...(single.isFilesystemOnly() ? { file: single.file } : { single }) };
}
