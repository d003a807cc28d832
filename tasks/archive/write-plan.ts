import { EARLIER_OUTPUTS } from "../../src/cache/earlier-outputs";
import { NoEncoderError } from "../../src/formats/compress/deflater";
import type { NewEntry } from "../../src/formats/zip/content";
import { isWorthReusing, type Previous } from "../../src/formats/zip/reuse";
import { writeZip, Zip64RequiredError } from "../../src/formats/zip/writer";
import { BuildError, describeError } from "../../src/base/error";
import { helpersOf } from "../../types/archives/helpers";
import type { ArchiveJob } from "./job";
import type { OldArchive } from "./old-archive";

export function makeParentFolder({ context, destination }: ArchiveJob): void {
  try {
    context.files.makeParentFolders(destination);
  } catch (error) {
    throw new BuildError(`Failed to create missing parent directory for ${destination}`, {
      hint: describeError(error),
      cause: error,
    });
  }
}

function wayOutOf(error: unknown): string | undefined {
  if (error instanceof Zip64RequiredError) return 'set zip64Mode="as-needed"';
  if (!(error instanceof NoEncoderError)) return undefined;
  return "--reproducible needs tsant's own encoder, as zlib makes other bytes: run Node without --jitless and without a limit on its address space, or give the task a level";
}

/** Puts a failure to read or write as Ant does: "Problem creating jar: /a/b (Permission denied)". */
export function problemCreating({ type }: ArchiveJob, error: unknown): BuildError {
  const cause = describeError(error).replace(
    /^(.*): (\w)([^:]*)$/,
    (whole, path: string, first: string, rest: string) =>
      (error as { path?: string }).path === path ? `${path} (${first.toUpperCase()}${rest})` : whole,
  );
  return new BuildError(`Problem creating ${type}: ${cause}`, { hint: wayOutOf(error), cause: error });
}

export async function writeEntries(entries: readonly NewEntry[], old: OldArchive, job: ArchiveJob): Promise<void> {
  const { args, context, destination } = job;
  const { project, target, task } = context;
  const { reproducible } = context.build.options;
  const label = context.platform.path.basename(destination);
  // A sample cannot prove that the same encoder made every old entry.
  const reuses = !reproducible && isWorthReusing(entries);
  const earlier = reuses ? context.build.state.get(EARLIER_OUTPUTS) : undefined;
  const digests = earlier && new (await import("./entry-digests")).EntryDigests(entries, job, earlier);
  const previous = (): Previous | undefined => {
    const reader = old.forReuse();
    return reader && { reader, gives: digests?.ofOldArchive() };
  };
  try {
    await writeZip(context.world, destination, entries, {
      charset: job.charset,
      useUtf8Flag: args.useLanguageEncodingFlag,
      fallBackToUtf8: args.fallbacktoUTF8,
      unicodeFields: args.createUnicodeExtraFields,
      level: args.level === -1 ? undefined : args.level,
      zip64: args.zip64Mode,
      comment: args.comment,
      previous: reuses ? previous : undefined,
      needsSameBytes: reproducible,
      helpers: helpersOf(context),
      // To update an archive, Ant moves the old file away.
      isNewFile: job.isUpdate,
      onProgress: (done, total) => context.emit({ kind: "progress", label, done, total, project, target, task }),
    });
  } catch (error) {
    throw problemCreating(job, error);
  }
  digests?.save();
}
