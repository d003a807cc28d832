import { finalTarget } from "../../world/pending-file";
import type { World } from "../../world/world";
import { joinCrc32 } from "../compress/crc32";
import { BatchWorker } from "../compress/deflate-batch";
import { Deflater } from "../compress/deflater";
import { costOf, DeflatePool, type PieceOutput, type DeflateHelper } from "./deflate-pool";
import { allPieces, copyableEntry, extraFieldsOf, methodOf, type NewEntry, type Packed, type Step } from "./content";
import { MAX_16, MAX_32, toDosTime, ZIP64_FIELD, type ExtraField } from "./format";
import { endRecord, putCentralHeader, putLocalHeader, putPlainHeaders, zip64End, type Header } from "./headers";
import { Holder } from "./holder";
import { encodeName, nameHeader, PlainNames, type NameEncoding } from "./names";
import { ZipOutput } from "./output";
import { withReuse, type Previous } from "./reuse";
import { extendedTime } from "./times";

/** A helper takes about as long to start as this many bytes take to deflate. */
const COST_OF_A_HELPER = 5 << 20;
/** With less work than this, even one that runs already would slow the archive down. */
const LEAST_TO_SHARE = 1 << 20;
const PROGRESS_STEP = 4 << 20;

export interface ZipOptions extends NameEncoding {
  /** A level of zlib, from 0 to 9. Undefined is faster than its default and as tight, and lets deflated entries be copied as they are. */
  readonly level: number | undefined;
  readonly zip64: "never" | "always" | "as-needed";
  readonly comment: string;
  /** Opens the archive that is being replaced, whose compressed bytes serve again for unchanged files. */
  readonly previous?: (() => Previous | undefined) | undefined;
  /** Fails with a `NoEncoderError` rather than let zlib stand in for the default encoder. */
  readonly needsSameBytes?: boolean | undefined;
  /** Threads to share the work with. */
  readonly helpers?: { atLeast(count: number): DeflateHelper[] };
  /** The archive inherits neither the mode nor the owner of the file that it replaces. */
  readonly isNewFile?: boolean;
  /** Told now and then, in bytes of content, how far a long archive has got. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** The archive is too large for the format without Zip64. */
export class Zip64RequiredError extends Error {}

const tooLarge = (what: string): Error => new Zip64RequiredError(`${what}'s size exceeds the limit of 4GByte.`);

const isOwnField = ({ id }: ExtraField): boolean => id !== ZIP64_FIELD;

function checkLimits(entries: readonly NewEntry[], { zip64 }: ZipOptions): void {
  if (zip64 !== "never") return;
  if (entries.length > MAX_16) throw new Zip64RequiredError(`archive contains more than ${MAX_16} entries.`);
  let storedSize = 0;
  entries.forEach(({ name, content, compress }) => {
    if (content && content.size >= MAX_32) throw tooLarge(name);
    if (content && !compress) storedSize += content.size;
  });
  if (storedSize >= MAX_32) throw tooLarge("archive");
}

function withinLimit(bytes: Buffer, what: string): Buffer {
  if (bytes.length <= MAX_16) return bytes;
  throw new Error(`${what} has ${bytes.length} bytes, and the ZIP format allows ${MAX_16}.`);
}

function helpersFor(packed: readonly Step[], { helpers }: ZipOptions): DeflateHelper[] {
  let cost = 0;
  for (const { entry, candidate } of packed) cost += costOf(entry.content?.size ?? 0, entry.compress && !candidate);
  return helpers && cost >= LEAST_TO_SHARE ? helpers.atLeast(Math.floor(cost / COST_OF_A_HELPER)) : [];
}

class ZipWriter {
  /** The central directory grows in memory as bytes, which the garbage collector need not move. */
  private readonly directoryBlocks: Buffer[] = [];
  private readonly directory = new ZipOutput({ write: (block) => this.directoryBlocks.push(Buffer.from(block)) });
  private count = 0;
  private hasLargeEntry = false;
  private readonly holder = new Holder();
  /** Sizes and offsets below this are far from any need of Zip64. */
  private readonly plainLimit: number;
  private done = 0;
  private reported = 0;
  private converted = { time: NaN, dosTime: 0 };

  constructor(
    private readonly output: ZipOutput,
    private readonly pool: DeflatePool,
    private readonly names: PlainNames,
    private readonly options: ZipOptions,
    private readonly total: number,
  ) {
    this.plainLimit = options.zip64 === "always" ? 0 : 2 ** 31;
  }

  async addAll(steps: readonly Step[]): Promise<void> {
    try {
      for (let index = 0, step; (step = steps[(index = this.addCopies(steps, index))]); index++) {
        const header = this.headerOf(step.entry);
        for (let isFirst = true, isLast = false; !isLast; isFirst = false) {
          const next = this.pool.next();
          const piece = next instanceof Promise ? await next : next;
          this.addPiece(header, piece, isFirst, step.entry.name);
          isLast = piece.isLast;
        }
        this.list(header);
      }
    } finally {
      this.holder.release();
    }
  }

  /** Adds folders and copied entries from `index` on, and says where the first entry of another kind is. */
  private addCopies(steps: readonly Step[], index: number): number {
    const { holder } = this;
    for (let step; (step = steps[index]); index++) {
      const { entry, copy } = step;
      if (entry.content && !copy) break;
      if (copy && copy.reader !== holder.reader) holder.turnTo(copy.reader, steps, index);
      if (copy && this.addPlainCopy(entry, copy, index)) continue;
      const header = this.headerOf(entry);
      if (copy) this.addPacked(header, copy);
      else putLocalHeader(this.output, header);
      this.list(header);
    }
    return index;
  }

  /** Says whether the entry is one for `putPlainHeaders`, and so has been added. */
  private addPlainCopy(entry: NewEntry, { reader, entry: old }: Packed, index: number): boolean {
    const { output, names } = this;
    const { extra } = entry;
    const { size } = old;
    if (
      typeof extra === "function" ||
      extra.length > 0 ||
      output.position + old.compressedSize + size >= this.plainLimit
    )
      return false;
    const name = names.at(index);
    if (!name || name.length > MAX_16) return false;
    const dosTime = entry.dosTime ?? this.dosTimeOf(entry.time);
    putPlainHeaders(output, this.directory, name, names.flags, dosTime, entry.mode, old);
    reader.copyRaw(old, output);
    this.count++;
    this.advance(size);
    return true;
  }

  private list(header: Header): void {
    const { zip64 } = this.options;
    if (zip64 === "never" && this.output.position >= MAX_32) throw tooLarge("archive");
    const isLarge = header.size >= MAX_32 || header.compressedSize >= MAX_32 || header.offset >= MAX_32;
    putCentralHeader(this.directory, header, zip64 === "always" || isLarge);
    this.hasLargeEntry ||= isLarge;
    this.count++;
  }

  private addPacked(header: Header, { reader, entry }: Packed): void {
    header.crc = entry.crc;
    header.size = entry.size;
    header.compressedSize = entry.compressedSize;
    putLocalHeader(this.output, header);
    reader.copyRaw(entry, this.output);
    this.advance(entry.size);
  }

  /** Converting a time is slow, and neighbours mostly share their second. */
  private dosTimeOf(time: number): number {
    const { converted } = this;
    if (time >= converted.time && time < converted.time + 1000) return converted.dosTime;
    this.converted = { time: Math.floor(time / 1000) * 1000, dosTime: toDosTime(time) };
    return this.converted.dosTime;
  }

  private headerOf(entry: NewEntry): Header {
    const { zip64 } = this.options;
    const { content } = entry;
    const fields = extraFieldsOf(entry);
    const hasFields = fields.length > 0;
    const { name, flags, extra } = nameHeader(entry.name, hasFields ? fields.filter(isOwnField) : fields, this.options);
    const size = content ? content.size : 0;
    return {
      name: withinLimit(name, "an entry's name"),
      isDirectory: !content,
      flags,
      method: methodOf(entry),
      dosTime: entry.dosTime ?? this.dosTimeOf((hasFields ? extendedTime(fields, "local") : undefined) ?? entry.time),
      mode: entry.mode,
      extra,
      offset: this.output.position,
      // The room is set aside before the sizes are known, and data that does not compress grows a little.
      isWide: zip64 === "always" || (zip64 === "as-needed" && (size < 0 || size > MAX_32 * 0.99)),
      crc: 0,
      size: 0,
      compressedSize: 0,
    };
  }

  private addPiece(header: Header, { data, crc, size, isLast }: PieceOutput, isFirst: boolean, name: string): void {
    header.crc = isFirst ? crc : joinCrc32(header.crc, crc, size);
    header.size += size;
    header.compressedSize += data.length;
    if (!header.isWide && Math.max(header.size, header.compressedSize) >= MAX_32) throw tooLarge(name);
    if (isFirst) putLocalHeader(this.output, header);
    this.output.write(data);
    this.advance(size);
    if (isLast && !isFirst) this.output.overwrite(header.offset, () => putLocalHeader(this.output, header));
  }

  private advance(size: number): void {
    this.done += size;
    if (this.done - this.reported < PROGRESS_STEP || this.done >= this.total) return;
    this.options.onProgress?.((this.reported = this.done), this.total);
  }

  finish(comment: Buffer): void {
    const { output, count } = this;
    const { zip64 } = this.options;
    const start = output.position;
    this.directory.flush();
    for (const block of this.directoryBlocks) output.write(block);
    const bounds = { count, start, length: output.position - start };
    const isLarge = bounds.count >= MAX_16 || output.position >= MAX_32 || this.hasLargeEntry;
    if (zip64 === "always" ? bounds.count > 0 : zip64 === "as-needed" && isLarge) output.write(zip64End(bounds));
    output.write(endRecord(bounds, comment));
    output.flush();
    if (this.reported > 0) this.options.onProgress?.(this.total, this.total);
  }
}

async function writeSteps(
  world: World,
  path: string,
  steps: readonly Step[],
  worker: BatchWorker,
  options: ZipOptions,
): Promise<void> {
  const { files } = world;
  const comment = withinLimit(encodeName(options.comment, options.charset), "the comment");
  const packed: Step[] = [];
  let total = 0;
  steps.forEach((step) => {
    const { content } = step.entry;
    if (content && content.size > 0) total += content.size;
    if (content && !step.copy) packed.push(step);
  });
  const pool = new DeflatePool(worker, allPieces(packed, options.level), helpersFor(packed, options));
  const pending = options.isNewFile ? files.begin(finalTarget(files, path), { isFree: true }) : files.begin(path);
  try {
    const writer = new ZipWriter(new ZipOutput(pending.file), pool, new PlainNames(steps, options), options, total);
    await writer.addAll(steps);
    writer.finish(comment);
    pending.commit();
  } finally {
    pool.close();
    pending.abandon();
  }
}

/** Writes an archive, whole or not at all. The bytes do not depend on the number of cores. The folder must exist. */
export async function writeZip(
  world: World,
  path: string,
  entries: readonly NewEntry[],
  options: ZipOptions,
): Promise<void> {
  checkLimits(entries, options);
  const steps = entries.map((entry): Step => ({
    entry,
    copy: copyableEntry(entry, options.level),
    candidate: undefined,
  }));
  const worker = new BatchWorker(world.files, new Deflater(!options.needsSameBytes));
  try {
    const previous = options.previous?.();
    const reusing = previous && withReuse(steps, options.level, previous, worker);
    if (reusing) return await writeSteps(world, path, reusing, worker, options);
  } catch {
    // The old archive may be damaged, or another build may have replaced it. Any other fault comes up again below.
  }
  return writeSteps(world, path, steps, worker, options);
}
