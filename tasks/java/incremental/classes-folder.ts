// A classes folder holds more than a clean build would have put there by now. This sorts out whose each file is.
import type { Stats } from "node:fs";
import { EARLIER_OUTPUTS } from "../../../src/cache/earlier-outputs";
import { fileDigests } from "../../../src/cache/file-digests";
import { ownFiles } from "../../../src/cache/state-file";
import { parseClassInterface } from "../../../src/formats/classfile/class-interface";
import type { Context } from "../../../src/run/context";
import { defaultGranularity, isOutOfDate } from "../../../types/resources/out-of-date";
import { nextTaskId } from "../javac-id";
import { classRoots } from "../javac-places";
import type { JavacArgs } from "../javac-schema";
import type { JavaSource } from "../javac-sources";
import { WrittenClasses, type WrittenClass } from "../staleness/written-classes";
import { classNameOf, filesBelow, findByTopLevel, isFromThisBuild, removeFiles } from "./folders";
import { absolute, ledgerOf, portable, type Entry, type Ledger, type Made, type TaskPlace } from "./ledger";
import { findLeftovers } from "./leftovers";
import { SERVICES, type Libraries } from "./libraries";
import type { SourceReader } from "./source-reader";

export class ClassesFolder {
  readonly ledger: Ledger;
  readonly id: string;
  readonly task: TaskPlace;
  readonly roots: readonly string[];
  /** The roots that get classes only of the sources that the compiler finds there. All else in them is a library. */
  readonly searchedRoots: readonly string[];
  /** The roots that hold no sources, so that the folders of their packages are the compiler's. */
  readonly ownRoots: readonly string[];
  readonly previous: Entry | undefined;
  /** What the task made last time, by absolute path. */
  readonly made = new Map<string, Made>();
  /** Those that are as it left them, and those that another tool has written since. */
  readonly intact = new Map<string, Stats>();
  readonly rewritten = new Set<string>();
  /** The files below the roots that are not known for the task's own. */
  private readonly others = new Set<string>();
  /** The files of others that the compiler may see, by their root. */
  readonly shown = new Map<string, string[]>();
  /** The classes of others that a clean build would not have here yet. */
  readonly hidden = new Set<string>();
  /** What another run of a compiler made of the task's own sources, or for this task. */
  readonly superseded = new Set<string>();
  /** For the fields of `Entry` with these names. */
  readonly leftovers: string[] = [];
  readonly supplied: string[] = [];
  /** The outputs of the tasks before this one, with the time at which a clean build would have written them. */
  private readonly earlier = new Map<string, number>();
  private readonly earlierSources = new Set<string>();
  private readonly later = new Set<string>();
  /** As after `clean`, when there is no class to look for. */
  readonly isEmpty: boolean;

  constructor(
    args: JavacArgs,
    sourceFolders: readonly string[],
    private readonly context: Context,
  ) {
    const { project, location, world } = context;
    const { file = "", line = 0 } = location;
    const roots = (this.roots = classRoots(args, context));
    const ledger = (this.ledger = ledgerOf(roots[0] ?? "", context));
    const place = { baseDir: project.baseDir, buildFile: project.file, target: context.target?.name ?? "", file, line };
    this.task = {
      ...place,
      sourceFolders,
      definition: fileDigests(context).of(file) ?? "",
      after: [...ledger.begun.keys()],
    };
    this.id = nextTaskId(roots[0] ?? "", sourceFolders, context);
    ledger.begun.set(this.id, world.now());
    const apart = roots.filter((root) => !sourceFolders.includes(root));
    [this.ownRoots, this.searchedRoots] = args.destdir === undefined ? [[], apart] : [apart, []];
    const holdsSources = this.ownRoots.length === 0;
    context.build.state.get(EARLIER_OUTPUTS)?.beginCompilation({ folder: roots[0] ?? "", id: this.id, holdsSources });
    const previous = ledger.entries.get(this.id);
    this.previous = previous && previous.task.baseDir === project.baseDir ? previous : undefined;
    for (const known of [ledger, ...this.searchedRoots.map((root) => ledgerOf(root, context))]) this.noteEarlier(known);
    for (const [id, entry] of ledger.entries) if (!ledger.begun.has(id)) this.noteOther(id, entry);
    this.isEmpty = roots.every((root) => ownFiles(world).list(root)?.length === 0);
  }

  /** Whether Ant would pass a source over in a clean build, because an earlier task has supplied its class. */
  isSupplied({ file, classFile, time }: JavaSource): boolean {
    const { context } = this;
    if (this.intact.has(classFile) || this.isEmpty) return false;
    const stats = context.files.stat(classFile);
    const wasSupplied = !this.rewritten.has(classFile) && this.previous?.supplied.includes(portable(file, context));
    const isPlaced = isFromThisBuild(stats, context) || (wasSupplied && !this.later.has(classFile));
    const classTime = stats && (this.earlier.get(classFile) ?? (isPlaced ? Math.floor(stats.mtimeMs) : undefined));
    const isSupplied = !isOutOfDate(time, classTime, defaultGranularity(context.platform));
    if (isSupplied && !this.earlier.has(classFile)) this.supplied.push(portable(file, context));
    return isSupplied;
  }

  /** Whether an earlier task has compiled a source, so that the compiler takes the class. */
  isCompiledEarlier(file: string): boolean {
    return this.earlierSources.has(file);
  }

  /** Fills `shown`, `hidden` and `superseded`. */
  async sortOthers(sources: readonly JavaSource[], reader: SourceReader, libraries: Libraries): Promise<void> {
    const { context, previous, hidden } = this;
    const { files, platform } = context;
    const pathsOf = (names: readonly string[] = []): Set<string> =>
      new Set(names.map((name) => absolute(name, context)));
    const [wasHidden, wereLeft] = [pathsOf(previous?.hidden), pathsOf(previous?.leftovers)];
    for (const root of this.roots) {
      const prefix = platform.asPrefix(root);
      const pathOf = (name: string): string => prefix + name;
      const isOwn = (path: string): boolean => this.intact.has(path) || this.rewritten.has(path);
      // The build's own view of the disk lacks what other tasks have yet to make again, but the compiler's does not.
      const onDisk = filesBelow(root, { files: ownFiles(context.world), platform });
      const others = onDisk.filter((name) => !isOwn(pathOf(name)));
      for (const name of others) this.others.add(pathOf(name));
      const wasShown = previous?.libraries[portable(root, context)]?.classes ?? {};
      const unknown: string[] = [];
      for (const name of others.filter((other) => other.endsWith(".class"))) {
        const path = pathOf(name);
        const stats = files.stat(path);
        if (!stats) this.later.add(path);
        else if (this.earlier.has(path) || isFromThisBuild(stats, context)) continue;
        if (this.later.has(path)) hidden.add(path);
        else if (wereLeft.has(path)) this.leftovers.push(path);
        else if (wasHidden.has(path)) hidden.add(path);
        else if (!wasShown[name]) unknown.push(name);
      }
      if (unknown.length > 0) await this.sortUnknown(root, unknown, sources, reader, libraries);
      // Some other compiler wrote these, so only --repair may delete them.
      for (const path of this.leftovers) (context.build.options.repair ? this.superseded : hidden).add(path);
      const isShown = (name: string): boolean => !hidden.has(pathOf(name)) && !this.superseded.has(pathOf(name));
      const shown = others.filter((name) => isShown(name) && (name.endsWith(".class") || files.exists(pathOf(name))));
      // A project that builds a processor copies its registration here afterwards.
      for (const service of SERVICES.map((name) => platform.nativeSlashes(name)).filter((name) =>
        shown.includes(name),
      )) {
        const providers = files.read(pathOf(service)).toString().replace(/#.*/g, "").match(/\S+/g) ?? [];
        const isThere = (provider: string): boolean =>
          shown.includes(`${provider.replaceAll(".", platform.separator)}.class`);
        if (isFromThisBuild(files.stat(pathOf(service)), context) || providers.every(isThere)) continue;
        shown.splice(shown.indexOf(service), 1);
        hidden.add(pathOf(service));
      }
      this.shown.set(root, shown);
    }
  }

  /** Whether no file had this path when the task began. */
  isFree(path: string): boolean {
    return !this.intact.has(path) && !this.rewritten.has(path) && !this.others.has(path) && path.endsWith(".class");
  }

  /** The hidden classes that no task is known to have written. */
  get strays(): string[] {
    return [...this.hidden].filter((path) => !this.later.has(path) && path.endsWith(".class"));
  }

  /** Whether an output that is no longer made may be deleted: another tool may have rewritten it, but not replaced it. */
  isRemovable(path: string): boolean {
    const { files, platform } = this.context;
    if (this.intact.has(path) || this.superseded.has(path)) return true;
    const name = this.rewritten.has(path) ? parseClassInterface(files.read(path))?.name : undefined;
    return (
      name !== undefined && platform.forwardSlashes(path).endsWith(`/${name.slice(name.lastIndexOf("/") + 1)}.class`)
    );
  }

  private async sortUnknown(
    root: string,
    names: readonly string[],
    sources: readonly JavaSource[],
    reader: SourceReader,
    libraries: Libraries,
  ): Promise<void> {
    const { context } = this;
    const { files, platform } = context;
    const written = new WrittenClasses(this.roots[0] ?? "", context).classes;
    if (this.searchedRoots.includes(root)) {
      const paths = names.map((name) => platform.child(root, name));
      return paths.forEach((path) => written.get(path)?.task === this.id && this.superseded.add(path));
    }
    const [declared, elsewhere] = [reader.declaredBy(sources), await libraries.index()];
    const undeclared: string[] = [];
    const isOwnSource = (file: string = ""): boolean =>
      this.task.sourceFolders.some((folder) => file.startsWith(platform.asPrefix(folder)));
    const selected = new Set(sources.map(({ file }) => file));
    const isLeftByTsant = ({ source, task }: WrittenClass): boolean =>
      task === this.id || selected.has(source) || (isOwnSource(source) && !files.exists(source));
    for (const name of names) {
      const [path, className] = [platform.child(root, name), classNameOf(name, context)];
      const isNested = (): boolean => parseClassInterface(files.read(path))?.header.includes('"InnerClasses"') ?? false;
      const known = written.get(path);
      if (
        declared.has(className) ||
        (known && isLeftByTsant(known)) ||
        (findByTopLevel(className, declared) && isNested())
      )
        this.superseded.add(path);
      // A later task has unpacked a library here, of which the classpath may have a newer version by now.
      else if (elsewhere.has(className)) this.hidden.add(path);
      else undeclared.push(name);
    }
    const times = sources.flatMap(({ classFile }) => files.stat(classFile)?.mtimeMs ?? []);
    this.leftovers.push(...findLeftovers(root, undeclared, times, context).map((name) => platform.child(root, name)));
  }

  private noteEarlier({ begun, entries }: Ledger): void {
    for (const [id, time] of begun) {
      const entry = id === this.id ? undefined : entries.get(id);
      const pathOf = (name: string): string => absolute(name, this.context, entry?.task.baseDir);
      for (const { name, source } of entry?.outputs ?? []) {
        this.earlier.set(pathOf(name), time);
        if (source !== undefined) this.earlierSources.add(pathOf(source));
      }
    }
  }

  /** For a task that has not begun in this build. */
  private noteOther(id: string, { task, outputs }: Entry): void {
    const { context, ledger } = this;
    const pathOf = (name: string): string => absolute(name, context, task.baseDir);
    const isLater = task.after.includes(this.id);
    if (!this.hasLeftBuild(task, isLater))
      return (isLater ? outputs : []).forEach(({ name }) => this.later.add(pathOf(name)));
    const intact = outputs.filter(({ name, digest }) => fileDigests(context).of(pathOf(name)) === digest);
    removeFiles(
      intact.map(({ name }) => pathOf(name)),
      this.ownRoots,
      context,
    );
    ledger.set(id, undefined);
  }

  /** Whether a task that has not run in this build may be gone from it. If it does run, it compiles everything. */
  private hasLeftBuild(other: TaskPlace, isLater: boolean): boolean {
    const { context, task } = this;
    const isSameProject = other.buildFile === task.buildFile;
    if (isSameProject && other.target !== "" && !context.project.targets.has(other.target)) return true;
    if (!other.sourceFolders.some((folder) => context.files.exists(folder))) return true;
    const isSameTarget = isSameProject && other.target === task.target;
    if (fileDigests(context).of(other.file) !== other.definition) return isLater || isSameTarget;
    // This is the same element, whose source folders have changed. A target that is called has several uses.
    return isSameTarget && !isLater && !context.frame.nesting && other.file === task.file && other.line === task.line;
  }

  /** Fills `made`, `intact` and `rewritten`, which all else goes by. */
  checkOwn(): void {
    const { context } = this;
    const digests = fileDigests(context);
    this.previous?.outputs.forEach((made) => {
      const { source } = made;
      const path = absolute(made.name, context);
      this.made.set(path, made);
      const isGone = this.isEmpty && path.endsWith(".class");
      const stats = isGone || this.earlier.has(path) ? undefined : context.files.stat(path);
      if (!stats) return;
      const isFresh = isFromThisBuild(stats, context);
      // The class has moved to a library, which an earlier task has unpacked here.
      if (isFresh && (source === undefined || !context.files.exists(absolute(source, context)))) return;
      if (digests.of(path, stats) === made.digest) this.intact.set(path, stats);
      else if (!isFresh) this.rewritten.add(path);
    });
  }
}
