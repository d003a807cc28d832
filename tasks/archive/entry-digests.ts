// Under `--incremental`, the digests of the files in an archive are kept for its next build, which then copies the
// entries of unchanged files without reading or inflating either side.
import { TSANT_VERSION } from "../../src/base/version";
import type { EarlierOutputs } from "../../src/cache/earlier-outputs";
import { fileDigests, type FileDigests } from "../../src/cache/file-digests";
import { StateFile } from "../../src/cache/state-file";
import type { NewEntry } from "../../src/formats/zip/content";
import type { Previous } from "../../src/formats/zip/reuse";
import type { ArchiveJob } from "./job";

interface Stored {
  /** The archive's own digest, and what decides how it was deflated. */
  readonly archive: string;
  /** For each entry in order, the digest of its file. */
  readonly entries: readonly (string | null)[];
}

export class EntryDigests {
  private readonly file: StateFile<Stored>;
  private readonly digests: FileDigests;
  /** As they were before any file was packed. */
  private readonly sources: ReadonlyMap<NewEntry, string | undefined>;
  private readonly copied = new Set<NewEntry>();

  constructor(
    private readonly entries: readonly NewEntry[],
    private readonly job: ArchiveJob,
    private readonly earlier: EarlierOutputs,
  ) {
    this.file = new StateFile(job.context.world, "entries1", job.destination);
    this.digests = fileDigests(job.context);
    const digestOf = (file: string | undefined): string | undefined => file && earlier.digestOf(file);
    this.sources = new Map(entries.map((entry) => [entry, digestOf(entry.content?.file)]));
  }

  /** Undefined unless the archive at the destination is the very one that the digests were kept for. */
  ofOldArchive(): Previous["gives"] {
    const stored = this.file.read();
    if (stored?.archive !== this.describe(this.digests.of(this.job.destination))) return undefined;
    return ({ index }, entry) => {
      const isSame = stored.entries[index] === (this.sources.get(entry) ?? "");
      if (isSame) this.copied.add(entry);
      return isSame;
    };
  }

  save(): void {
    const entries = this.entries.map((entry) => {
      const [digest, file] = [this.sources.get(entry), entry.content?.file];
      if (digest === undefined || file === undefined) return null;
      // A file that was edited meanwhile may have gone in with either content.
      return this.copied.has(entry) || this.digests.of(file) === digest ? digest : null;
    });
    this.file.write({ archive: this.describe(this.earlier.digestOfWritten(this.job.destination)), entries });
  }

  private describe(archiveDigest: string | undefined): string {
    return `${archiveDigest} ${this.job.args.level} ${TSANT_VERSION}`;
  }
}
