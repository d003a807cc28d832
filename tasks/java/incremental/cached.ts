// A compilation in the cache of results.
import { succeeds } from "../../../src/base/error";
import { CachedResult, type Result as Stored } from "../../../src/cache/results";
import { sha256 } from "../../../src/cache/sha256";
import { ownFiles } from "../../../src/cache/state-file";
import type { Context } from "../../../src/run/context";
import type { JavaSource } from "../javac-sources";
import type { Inputs } from "./inputs";
import { portable, type Base, type Made, type Result } from "./ledger";
import type { Output, Run } from "./stage";

/** With more classes than this, to store them all would cost an edit more than to compile it. */
const MANY_CLASSES = 200;
const FACTS_FORMAT = 2;

interface Facts {
  /** For each file, the key of its source. */
  readonly sources: readonly (string | null)[];
  readonly outlines: Result["outlines"];
  /** The entry that has the classes and outlines of all other sources. */
  readonly base?: Omit<Base, "store"> | undefined;
}

interface Restored {
  readonly run: Run;
  readonly result: Result;
  /** The sources whose classes are not in place yet. */
  readonly stale: readonly JavaSource[];
}

const areTexts = (value: unknown): boolean => Array.isArray(value) && value.every((it) => typeof it === "string");
const factsOf = ({ facts }: Stored): Partial<Facts> => facts ?? {};

export class CachedCompilation {
  /** Undefined for a compilation that is not cached. */
  private readonly key: string | undefined;
  private readonly store: string;

  constructor(
    private readonly inputs: Inputs,
    private readonly context: Context,
  ) {
    const { fingerprint, settings } = inputs;
    this.store = sha256(context.world.env.TSANT_CACHE ?? "");
    const isTold = fingerprint.untracked === undefined && settings.has("-d") && !settings.has("-verbose");
    if (context.build.options.incremental && isTold && inputs.sources.size > 0)
      this.key = sha256(JSON.stringify(fingerprint));
  }

  private entryFor(key: string): CachedResult {
    const { settings } = this.inputs;
    const folders = ["-d", "-h"].flatMap((name) => settings.paths(settings.value(name)));
    return new CachedResult(["javac", FACTS_FORMAT, key], folders, this.context);
  }

  /** What a compilation of all the sources would give. */
  async load(): Promise<Restored | undefined> {
    const { key, store } = this;
    if (key === undefined) return undefined;
    return this.entryFor(key).load(async (stored) => {
      const { base } = factsOf(stored);
      const whole = base ? await this.withBase(stored, base) : stored;
      return whole && this.accept(whole, { key: base?.key ?? key, except: base?.except ?? [], store });
    });
  }

  private async withBase(stored: Stored, base: Facts["base"]): Promise<Stored | undefined> {
    const facts = factsOf(stored);
    if (typeof base?.key !== "string" || !areTexts(base.except) || !Array.isArray(facts.sources)) return undefined;
    const other = await this.entryFor(base.key).load((entry) => (factsOf(entry).base ? undefined : entry));
    if (!other) return undefined;
    const { sources: theirs, outlines: theirOutlines } = factsOf(other);
    const [files, sources, except] = [new Map(stored.files), [...facts.sources], new Set(base.except)];
    for (const [index, [path, bytes]] of [...other.files].entries()) {
      const source = theirs?.[index];
      if (typeof source === "string" && except.has(source)) continue;
      if (typeof source !== "string" || files.has(path)) return undefined;
      files.set(path, bytes);
      sources.push(source);
    }
    return { files, log: stored.log, facts: { sources, outlines: { ...theirOutlines, ...facts.outlines } } };
  }

  private accept(stored: Stored, base: Base): Restored | undefined {
    const { sources, folder, changed } = this.inputs;
    const known = factsOf(stored);
    const [outputs, made] = [new Map<string, Output>(), new Map<string, Made>()];
    const stale = new Set(folder.intact.size === 0 ? sources.keys() : changed);
    for (const [index, [path, bytes]] of [...stored.files].entries()) {
      const key = known.sources?.[index];
      const source = typeof key === "string" ? sources.get(key) : undefined;
      if (!/\.(class|h)$/.test(path) || (key !== null && !source)) return undefined;
      const digest = sha256(bytes);
      outputs.set(path, { bytes, source });
      made.set(path, { name: portable(path, this.context), digest, source: key ?? undefined });
      if (key && !(folder.intact.has(path) && folder.made.get(path)?.digest === digest)) stale.add(key);
    }
    const outlines: Result["outlines"] = {};
    for (const key of sources.keys()) {
      const outline = known.outlines?.[key];
      if (!outline || !areTexts(outline)) return undefined;
      outlines[key] = outline;
    }
    return {
      run: { sources: [...sources.values()], succeeded: true, outputs, log: stored.log },
      result: { outputs: made, outlines, base },
      stale: [...sources].flatMap(([key, source]) => (stale.has(key) ? [source] : [])),
    };
  }

  /** Undefined once a quarter of the classes have been compiled again, which earns them a whole entry. */
  private baseFor(run: Run, result: Result): Base | undefined {
    const { changed, folder } = this.inputs;
    const last = folder.previous?.base;
    if (last?.store !== this.store || last.key === this.key || result.outputs.size <= MANY_CLASSES) return undefined;
    const compiled = run.sources.map(({ file }) => portable(file, this.context));
    const except = new Set([...last.except, ...changed, ...compiled]);
    let count = 0;
    result.outputs.forEach(({ source }) => (source === undefined || except.has(source)) && count++);
    return count < result.outputs.size / 4 ? { ...last, except: [...except] } : undefined;
  }

  /** Stores the classes, also those that the run did not compile again. Says where the next entry may find them. */
  save(run: Run, result: Result): Base | undefined {
    const { context, key, store } = this;
    if (key === undefined) return undefined;
    const base = this.baseFor(run, result);
    const except = base && new Set(base.except);
    const [files, sources] = [new Map<string, Buffer>(), new Array<string | null>()];
    for (const path of result.outputs.keys()) {
      const { digest, source } = result.outputs.get(path) ?? {};
      if (except && source !== undefined && !except.has(source)) continue;
      let bytes = run.outputs.get(path)?.bytes;
      // Another build may be at work in the same folder.
      if (!bytes) succeeds(() => (bytes = ownFiles(context.world).read(path)));
      if (!bytes || (!run.outputs.has(path) && sha256(bytes) !== digest)) return undefined;
      files.set(path, bytes);
      sources.push(source ?? null);
    }
    const own = base?.except.flatMap((name) => (result.outlines[name] ? [[name, result.outlines[name]] as const] : []));
    const outlines = own ? Object.fromEntries(own) : result.outlines;
    const facts: Facts = { sources, outlines, base: base && { key: base.key, except: base.except } };
    // The quieter lines tell how this one run came about.
    const log = run.log.filter(([level]) => level !== "verbose" && level !== "debug");
    this.entryFor(key).save({ files, log, facts });
    return base ?? { key, store, except: [] };
  }
}
