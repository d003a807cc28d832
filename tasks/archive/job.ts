import { BuildError } from "../../src/base/error";
import { isLeftOver } from "../../src/cache/earlier-outputs";
import type { Charset } from "../../src/javalike/charset";
import type { Context } from "../../src/run/context";
import { parseModificationTime } from "./modification-time";
import type { ZipArgs } from "./zip-schema";

export type ArchiveType = "zip" | "jar" | "war" | "ear";

/** One run of an archive task: its checked settings. */
export interface ArchiveJob {
  readonly type: ArchiveType;
  readonly args: ZipArgs;
  readonly context: Context;
  readonly destination: string;
  /** Whether there is an archive at the destination already. */
  readonly exists: boolean;
  /** Whether that archive's entries are kept. */
  readonly isUpdate: boolean;
  /** Of entry names. */
  readonly charset: Charset;
  /** From `modificationtime`. */
  readonly fixedTime: number | undefined;
  /** The task has itself put the jars of the `Class-Path` in place, so no other will come. */
  readonly hasAllLibraries?: boolean | undefined;
}

export function startJob(type: ArchiveType, args: ZipArgs, charset: Charset, context: Context): ArchiveJob {
  const { destfile: destination, modificationtime } = args;
  if (destination === undefined) throw new BuildError(`You must specify the ${type} file to create!`);
  const fixedTime = modificationtime === undefined ? undefined : parseModificationTime(modificationtime);
  const stats = context.files.stat(destination);
  if (stats && !stats.isFile()) throw new BuildError(`${destination} is not a file.`);
  if (stats && !context.files.can("write", destination)) throw new BuildError(`${destination} is read-only.`);
  // What is updated may be a download or a program's work, which this build has not made again.
  const exists = stats !== undefined && (args.update || !isLeftOver(destination, context));
  return { type, args, context, destination, exists, isUpdate: args.update && exists, charset, fixedTime };
}
