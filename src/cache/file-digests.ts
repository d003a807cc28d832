import type { Stats } from "node:fs";
import { succeeds } from "../base/error";
import type { StateKey } from "../base/state";
import type { Context } from "../run/context";
import { expectEntries } from "../world/tuning";
import type { World } from "../world/world";
import { sha256 } from "./sha256";
import { ownFiles, StateFile } from "./state-file";

/** No program can set a file's time of change, so an edit shows in these even if it keeps the size and the date. */
type Known = readonly [path: string, digest: string, ino: number, size: number, mtimeMs: number, ctimeMs: number];

/** A file that this build has written, as it was before it took its name. */
export interface Written {
  readonly path: string;
  readonly digest: string;
  readonly stats: Stats;
}

const DIGESTS: StateKey<FileDigests | undefined> = { create: () => undefined };
/** With more than this many that a build did not ask for, those are forgotten. */
const MAX_UNUSED = 20_000;
const SMALL = 1 << 18;
/** Larger files are all read through this. */
let room: Buffer | undefined;
/** In the time that it takes to digest so many bytes, a file is opened, and one row is saved for each of a few builds. */
const [COST_OF_OPENING, COST_OF_A_ROW] = [25_000, 400];

function isStampOf(known: Known, stats: Stats): boolean {
  return known[5] === stats.ctimeMs && known[4] === stats.mtimeMs && known[3] === stats.size && known[2] === stats.ino;
}

/** How long after a change a second one may leave the same stamp. Whole seconds give a coarse file system away. */
function clockTick({ ctimeMs }: Stats): number {
  return ctimeMs % 1000 === 0 ? 2100 : 25;
}

/** The digests of files. A file is read again only if its stamp has changed since some build of this project read it. */
export class FileDigests {
  private readonly store: StateFile<Known[]>;
  private readonly known = new Map<string, Known>();
  /** Kept only when there are enough to forget some. */
  private readonly used: Set<string> | undefined;
  /** The sizes of the files whose digests the store lacks. */
  private readonly learnt = new Map<string, number>();
  private readonly written = new Map<string, Written & { readonly clock: number }>();

  constructor(
    private readonly world: World,
    buildFile: string,
  ) {
    this.store = new StateFile(world, "digests2", buildFile);
    const rows = this.store.read() ?? [];
    expectEntries(rows.length);
    rows.forEach((row) => this.known.set(row[0], row));
    if (this.known.size > MAX_UNUSED) this.used = new Set();
  }

  /** The SHA-256 of a file's content. Undefined for what is no readable file. Pass `stats` if they are at hand. */
  of(path: string, stats: Stats | undefined = ownFiles(this.world).stat(path)): string | undefined {
    if (!stats?.isFile()) return undefined;
    this.used?.add(path);
    const known = this.known.get(path);
    return known && isStampOf(known, stats) ? known[1] : this.find(path, stats);
  }

  /**
   * Spares reading back the files that a task has just written, in this order. Once the last has a later time than
   * another, the file system's clock has moved on, and any further change to that other will show.
   */
  noteWritten(files: readonly Written[]): void {
    const { dev, ctimeMs: clock = 0 } = files.at(-1)?.stats ?? {};
    for (const { path, digest, stats } of files)
      if (stats.dev === dev) this.written.set(path, { path, digest, stats, clock });
  }

  private asWritten(path: string, { ino, size, mtimeMs, ctimeMs }: Stats): string | undefined {
    const written = this.written.get(path);
    if (!written || ctimeMs >= written.clock) return undefined;
    const { stats } = written;
    return stats.ino === ino && stats.size === size && stats.mtimeMs === mtimeMs ? written.digest : undefined;
  }

  private find(path: string, stats: Stats): string | undefined {
    let digest = this.asWritten(path, stats);
    const isSettled = digest !== undefined || this.world.now() - stats.ctimeMs > clockTick(stats);
    const files = ownFiles(this.world);
    if (digest === undefined)
      succeeds(
        () =>
          (digest = sha256(
            stats.size < SMALL ? files.disk.readWhole(path) : files.chunks(path, (room ??= Buffer.allocUnsafe(SMALL))),
          )),
      );
    this.learnt.delete(path);
    if (digest === undefined || !isSettled) return digest;
    this.known.set(path, [path, digest, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs]);
    this.learnt.set(path, stats.size);
    return digest;
  }

  /** A few small files are quicker read again than the whole store is written. */
  save(): void {
    const { known, used } = this;
    let gain = 0;
    this.learnt.forEach((size) => (gain += COST_OF_OPENING + size));
    if (gain <= known.size * COST_OF_A_ROW) return;
    const rows = [...known.values()];
    this.store.write(used && known.size - used.size > MAX_UNUSED ? rows.filter(([path]) => used.has(path)) : rows);
  }
}

/** The build's digests, which are saved when it ends. */
export function fileDigests({ build, project, world }: Context): FileDigests {
  const known = build.state.get(DIGESTS);
  if (known) return known;
  const digests = new FileDigests(world, project.file);
  build.state.set(DIGESTS, digests);
  build.onFinish(() => digests.save());
  return digests;
}
