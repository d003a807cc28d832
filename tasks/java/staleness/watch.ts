// The warnings `class-without-source` and `stale-class`, for a compilation that goes by dates as Ant's does.
import { succeeds } from "../../../src/base/error";
import { counted } from "../../../src/base/text";
import { ownFiles } from "../../../src/cache/state-file";
import { parseLinkage } from "../../../src/formats/classfile/linkage";
import type { Context } from "../../../src/run/context";
import type { Files } from "../../../src/world/files";
import { Path } from "../../../types/resources/path";
import { classNameOf, filesBelow, findByTopLevel, isFromThisBuild } from "../incremental/folders";
import { portable } from "../incremental/ledger";
import { findLeftovers, hasMoved, reportLeftovers } from "../incremental/leftovers";
import { SourceReader } from "../incremental/source-reader";
import { classRoots } from "../javac-places";
import { entriesOf, type JavacArgs } from "../javac-schema";
import { sourceRoots, type DatedSource, type JavaSource } from "../javac-sources";
import { BreakFinder, expectationOf, findBreak, type Break } from "./breaks";
import { BREAKS, faultMarker, SELECTED } from "./suspicion";
import { WrittenClasses } from "./written-classes";

/** Is made before the compiler runs, and is asked afterwards. */
export class StalenessWatch {
  private readonly files: Files;
  private readonly root: string;
  private readonly record: WrittenClasses;
  private readonly reader: SourceReader;
  private readonly isFirstLook: boolean;
  /** The classes that are about to be replaced. */
  private readonly replaced = new Map<string, Buffer>();
  /** The times of the classes before the compiler runs, if it is to. */
  private readonly before: ReadonlyMap<string, number | undefined> | undefined;

  constructor(
    private readonly task: string,
    private readonly sources: readonly DatedSource[],
    private readonly args: JavacArgs,
    private readonly context: Context,
  ) {
    this.files = ownFiles(context.world);
    this.root = args.destdir ?? sourceRoots(args, context)[0]?.folder ?? "";
    this.record = new WrittenClasses(this.root, context);
    this.reader = new SourceReader(args.encoding, context);
    const known = new Set([...this.record.classes.values()].map(({ source }) => source));
    const unknown = sources.filter(({ file, classTime }) => classTime !== undefined && !known.has(file));
    this.isFirstLook = unknown.length > 0;
    for (const [path, source] of this.classesOf(
      sources.filter(({ isStale, classTime }) => isStale && classTime !== undefined),
    ))
      if (source) succeeds(() => this.replaced.set(path, this.files.read(path)));
    const timeOf = (path: string): number | undefined =>
      this.record.classes.get(path)?.time ?? this.files.stat(path)?.mtimeMs;
    if (sources.some(({ isStale }) => isStale))
      this.before = new Map(this.allClasses().map((path) => [path, timeOf(path)]));
  }

  /** A compiler that fails may have written classes before the error. */
  noteFailure(): void {
    this.noteWritten(new Map());
    this.record.save();
  }

  async report(): Promise<void> {
    const { context, files, record } = this;
    this.noteCompiled();
    await this.noteStale();
    const gone = this.goneClasses();
    const stale = [...record.classes].filter(([path, { staleness }]) => staleness && !gone.includes(path));
    record.save();
    const marker = faultMarker(this.root, context);
    if (marker) succeeds(() => (gone.length + stale.length > 0 ? files.write(marker, []) : files.discard(marker)));
    reportLeftovers(gone, context);
    const selected = new Set(this.sources.map(({ file }) => file));
    const [first, ...others] = stale.filter(([, { source }]) => selected.has(source));
    if (!first) return;
    const more =
      others.length > 0 ? ` The like holds for ${counted(others.length, "other class", "other classes")}.` : "";
    const problem = `${portable(first[0], context)} is stale: Ant does not compile it again, though ${first[1].staleness}.${more}`;
    context.warn("stale-class", `${problem} Make a clean build, or run with --incremental or --repair.`);
  }

  /** The class files in the folders of these sources' classes, each with the source whose name it has. */
  private classesOf(sources: readonly DatedSource[]): Map<string, DatedSource | undefined> {
    const { platform } = this.context;
    const byName = new Map(sources.map((source) => [source.classFile.slice(0, -".class".length), source]));
    const folders = new Set(sources.map(({ classFile }) => platform.path.dirname(classFile)));
    const paths = [...folders].flatMap((folder) =>
      (this.files.list(folder) ?? []).map(({ name }) => platform.child(folder, name)),
    );
    return new Map(
      paths
        .filter((path) => path.endsWith(".class"))
        .map((path) => [path, findByTopLevel(path.slice(0, -".class".length), byName)]),
    );
  }

  private allClasses(): string[] {
    const { args, context, files } = this;
    const { platform } = context;
    return classRoots(args, context).flatMap((root) =>
      filesBelow(root, { files, platform })
        .filter((name) => name.endsWith(".class"))
        .map((name) => platform.child(root, name)),
    );
  }

  private noteCompiled(): void {
    const { record } = this;
    const compiled = this.sources.filter(({ isStale }) => isStale);
    const compiledFiles = new Set(compiled.map(({ file }) => file));
    for (const [path, known] of record.classes)
      if (compiledFiles.has(known.source)) record.classes.set(path, { ...known, isDropped: true });
    this.noteWritten(this.classesOf(compiled), compiled);
  }

  /** `nearby` has the classes in the folders of those of the `compiled` sources. */
  private noteWritten(
    nearby: ReadonlyMap<string, DatedSource | undefined>,
    compiled: readonly DatedSource[] = [],
  ): void {
    const { before, context, files, record, root, task } = this;
    let declared: ReturnType<SourceReader["declaredBy"]> | undefined;
    const declaring = (path: string): JavaSource | undefined => {
      const name = classNameOf(context.platform.path.relative(root, path), context);
      return findByTopLevel(name, (declared ??= this.reader.declaredBy(compiled)));
    };
    for (const path of before ? this.allClasses() : []) {
      const time = files.stat(path)?.mtimeMs;
      if (time === undefined || time === before?.get(path)) continue;
      const source = nearby.has(path) ? (nearby.get(path) ?? declaring(path))?.file : undefined;
      // Under <parallel>, another task may have written the rest.
      if (source || !context.signal) record.classes.set(path, { time, source: source ?? "", task });
      const old = source && this.replaced.get(path);
      const found = old && findBreak(old, files.read(path), { folder: root, time });
      if (found) context.build.state.get(BREAKS).push(found);
    }
  }

  private async noteStale(): Promise<void> {
    const { args, context, files, record, root } = this;
    const { platform } = context;
    const isShadowed = ({ folder, now }: Break): boolean =>
      folder !== root && files.exists(platform.path.join(root, `${now.name}.class`));
    const breaks = context.build.state.get(BREAKS).filter((found) => !isShadowed(found));
    if (breaks.length === 0 && ![...record.classes.values()].some(({ expects }) => expects)) return;
    const entries = [root, ...breaks.map(({ folder }) => folder), ...(entriesOf("classpath", args, context) ?? [])];
    const classpath = Path.parse(entries.join(platform.pathSeparator), context);
    const { findResource } = await import("../../../types/conditions/class-lookup");
    const finder = new BreakFinder((name) => {
      let bytes: Buffer | undefined;
      succeeds(() => (bytes = findResource(`${name}.class`, classpath, context)?.read()));
      return bytes;
    });
    const tokens = new Map<string, string[]>();
    for (const [path, source] of this.classesOf(this.sources.filter(({ isStale }) => !isStale))) {
      const time = files.stat(path)?.mtimeMs ?? Infinity;
      const { expects, task } = record.classes.get(path) ?? {};
      if (expects && !finder.meets(expects)) continue;
      if (expects && source) record.classes.set(path, { time, source: source.file, task });
      const isNews = (found: Break): boolean => found.time > time && found.now.name !== expects?.owner;
      const newer = breaks.filter((found) => isNews(found) && !isFromThisBuild(files.stat(path), context));
      const user =
        source && newer.length > 0 && !record.classes.get(path)?.isDropped ? parseLinkage(files.read(path)) : undefined;
      if (!source || !user) continue;
      const words = (): string[] =>
        tokens.get(source.file) ?? tokens.set(source.file, this.reader.tokens(source.file)).get(source.file) ?? [];
      for (const found of newer) {
        const staleness = finder.inLinks(user, found) ?? finder.inConstants(user, words, found);
        if (staleness === undefined) continue;
        record.classes.set(path, { time, source: source.file, task, staleness, expects: expectationOf(found) });
        break;
      }
    }
  }

  private goneClasses(): string[] {
    const { context, files, record, root, sources } = this;
    const { platform } = context;
    const current = new Set(sources.map(({ classFile }) => classFile));
    const folders = sourceRoots(this.args, context).map(({ folder }) => platform.asPrefix(folder));
    // A build may compile a source that it has generated, and then delete it.
    const wasSelected = (source: string): boolean =>
      context.build.state.get(SELECTED).some((selected) => selected.some(({ file }) => file === source));
    const gone = [...record.classes].filter(([path, { source, isDropped }]) => {
      if (current.has(path) || !folders.some((folder) => source.startsWith(folder))) return false;
      return isDropped
        ? !path.includes("$", root.length)
        : !files.exists(source) && !wasSelected(source) && !hasMoved(source, path, root, context);
    });
    // Ant itself may have compiled before.
    const isKnown = (path: string): boolean => current.has(path) || Boolean(record.classes.get(path)?.source);
    const isUnknown = (name: string): boolean => name.endsWith(".class") && !isKnown(platform.child(root, name));
    const unknown = this.isFirstLook ? filesBelow(root, context).filter(isUnknown) : [];
    const leftovers = findLeftovers(
      root,
      unknown,
      sources.flatMap(({ classTime }) => classTime ?? []),
      context,
    );
    return [...gone.map(([path]) => path), ...leftovers.map((name) => platform.child(root, name))];
  }
}
