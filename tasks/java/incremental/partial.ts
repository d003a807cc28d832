// Compiles the sources that changed, and then again with those that the result may affect, until there are no more.
import { sha256 } from "../../../src/cache/sha256";
import {
  mayBorrowNames,
  parseClassInterface,
  type ClassInterface,
} from "../../../src/formats/classfile/class-interface";
import type { Context } from "../../../src/run/context";
import type { JavaSource } from "../javac-sources";
import { Changes, Dependents, type Unit } from "./dependents";
import { classNameOf } from "./folders";
import type { Inputs } from "./inputs";
import { absolute, changedKeys, portable, type Entry } from "./ledger";
import { changedClasses } from "./libraries";
import { simpleName } from "./source-reader";
import { runCompiler, type Run } from "./stage";

/** After this many runs of the compiler, one more over all sources is the quicker way. */
const MAX_ROUNDS = 4;

/** Every package that holds one of these classes, with a closing slash. */
function packagesOf(classes: Iterable<string>): Set<string> {
  const packages = new Set<string>();
  for (const name of classes) packages.add(name.slice(0, name.lastIndexOf("/") + 1));
  return packages;
}

export class PartialCompilation {
  /** The keys of the sources to compile. */
  private readonly dirty = new Set<string>();
  /** The paths of the classes of each source, as of the last compilation. */
  private readonly classesOf = new Map<string, string[]>();
  private readonly outside = new Changes();
  private readonly parsed = new Map<string, ClassInterface | undefined>();
  private readonly prefix: string;

  constructor(
    private readonly inputs: Inputs,
    private readonly previous: Entry,
    private readonly context: Context,
  ) {
    const { folder, sources } = inputs;
    this.prefix = context.platform.asPrefix(folder.roots[0] ?? "");
    for (const key of inputs.changed) if (sources.has(key)) this.dirty.add(key);
    const isWhole = folder.intact.size === folder.made.size;
    folder.made.forEach(({ source: key = "" }, path) => {
      if (!this.classesOf.get(key)?.push(path)) this.classesOf.set(key, [path]);
      if (!isWhole && !folder.intact.has(path) && sources.has(key)) this.dirty.add(key);
    });
  }

  /** The last run, or why all sources have to be compiled. */
  async run(): Promise<Run | string> {
    const { dirty, inputs } = this;
    const obstacle = this.noteOutsideChanges();
    if (obstacle !== undefined) return obstacle;
    if (this.outside.size > 0) await this.addDependents(this.outside, new Map());
    for (let round = 1; round <= MAX_ROUNDS; round++) {
      this.addLenders(this.dirtyClasses.filter((path) => this.mayBorrowNames(path)).map((path) => this.before(path)));
      if (dirty.size === inputs.sources.size) return "the changes may affect every source";
      const sources: JavaSource[] = [];
      inputs.sources.forEach((source, key) => dirty.has(key) && sources.push(source));
      const run =
        sources.length === 0
          ? { sources, succeeded: true, outputs: new Map(), log: [] }
          : await runCompiler(sources, this.classesToShow(), inputs, this.context, () =>
              this.dirtyClasses.forEach((path) => this.before(path)),
            );
      // With every interface as it was, the compiler saw what it would see in a clean build.
      if (!run.succeeded) return this.keepsInterfaces() ? run : "the changed sources do not compile by themselves";
      const doubt = await this.widen(run);
      if (doubt !== undefined) return doubt;
      if (dirty.size === sources.length) return run;
    }
    return "the changes keep spreading";
  }

  private noteOutsideChanges(): string | undefined {
    const { context, inputs, outside, previous } = this;
    for (const [path, library] of inputs.libraries.found) {
      const before = previous.libraries[portable(path, context)];
      const names = changedClasses(before, library, context);
      if (!names) return `${path} has changed`;
      for (const name of names) outside.classes.add(name);
      const packages = (classes: object = {}): Set<string> =>
        packagesOf(Object.keys(classes).map((name) => classNameOf(name, context)));
      if (names.length > 0) this.notePackages(packages(before?.classes), packages(library.classes), outside);
    }
    const [before, now] = [previous.fingerprint.nearby, inputs.fingerprint.nearby];
    for (const key of changedKeys(before, now)) {
      if (!key.endsWith(".java")) return `${absolute(key, context)} has changed`;
      // Which folders of its path are those of its package is not known. A library's class may lead to its own.
      const parts = classNameOf(key, context).split("/");
      for (const word of before[key] && now[key] ? parts.slice(-1) : parts) outside.words.add(word);
      parts.forEach((_, index) => outside.classes.add(parts.slice(index).join("/")));
    }
    return undefined;
  }

  /** An import of a whole package fails once that is empty, and a new package can clash with a class. */
  private notePackages(before: ReadonlySet<string>, now: ReadonlySet<string>, changes: Changes): void {
    for (const name of [...before, ...now].filter((other) => !before.has(other) || !now.has(other))) {
      const parts = name.split("/").slice(0, -1);
      const isKnown = (count: number): boolean =>
        [before, now].every((names) =>
          [...names].some((other) => other.startsWith(`${parts.slice(0, count).join("/")}/`)),
        );
      parts.forEach((part, index) => (index === parts.length - 1 || !isKnown(index + 1)) && changes.words.add(part));
    }
  }

  private get dirtyClasses(): string[] {
    return [...this.dirty].flatMap((key) => this.classesOf.get(key) ?? []);
  }

  /** Rules most classes out before the compiler starts, so that they can be parsed while it runs. */
  private mayBorrowNames(path: string): boolean {
    const { inputs, context } = this;
    return inputs.folder.intact.has(path) && mayBorrowNames(this.nameOf(path), context.files.read(path));
  }

  private nameOf(path: string): string {
    return classNameOf(path.slice(this.prefix.length), this.context);
  }

  /** The class that the last compilation wrote there, if it is still there. */
  private before(path: string): ClassInterface | undefined {
    const { inputs, context, parsed } = this;
    if (!parsed.has(path) && inputs.folder.intact.has(path))
      parsed.set(path, parseClassInterface(context.files.read(path)));
    return parsed.get(path);
  }

  /** The classes that stay, unless the classes folder holds nothing else that the compiler could mistake. */
  private classesToShow(): string[] | "in place" {
    const { dirty, inputs } = this;
    const { folder, sources, reader } = inputs;
    const isDeclared = (key: string): boolean => {
      const source = sources.get(key);
      const declared = source && reader.declaredBy([source]);
      return (this.classesOf.get(key) ?? []).every((path) =>
        path.includes("$", this.prefix.length) && source ? true : declared?.has(this.nameOf(path)),
      );
    };
    if (folder.hidden.size + folder.superseded.size === 0 && inputs.changed.every(isDeclared)) return "in place";
    return [...this.classesOf].flatMap(([key, paths]) => (sources.has(key) && !dirty.has(key) ? paths : []));
  }

  private keepsInterfaces(): boolean {
    const { inputs, previous } = this;
    const keepsOutline = (key: string): boolean => {
      const source = inputs.sources.get(key);
      return source !== undefined && inputs.reader.outlineDigests(source.file)[0] === previous.outlines[key]?.[0];
    };
    return this.outside.size === 0 && inputs.changed.every(keepsOutline);
  }

  /** A class file may lack the names of parameters, so a parent that lends them is compiled from its source. */
  private addLenders(classes: readonly (ClassInterface | undefined)[]): void {
    const { context, inputs } = this;
    const parents = new Set(classes.flatMap((parsed) => (parsed?.borrowsNames ? parsed.parents : [])));
    for (const name of parents) {
      const path = this.prefix + context.platform.nativeSlashes(`${name}.class`);
      const key = inputs.folder.made.get(path)?.source;
      if (key === undefined || !inputs.sources.has(key)) continue;
      this.dirty.add(key);
      for (const parent of this.before(path)?.parents ?? []) parents.add(parent);
    }
  }

  /** Adds the sources that a run may affect. Says why, if they cannot be told. */
  private async widen({ outputs }: Run): Promise<string | undefined> {
    const { context, dirty, inputs, previous } = this;
    const replaced = [...new Set([...dirty, ...inputs.changed])].flatMap((key) => this.classesOf.get(key) ?? []);
    const changes = new Changes();
    const made: (ClassInterface | undefined)[] = [];
    for (const [path, { bytes, source }] of outputs) {
      const { digest, source: owner } = inputs.folder.made.get(path) ?? {};
      if (!source) return `${path} comes from a source on the sourcepath`;
      // Two sources declare the class, which is for the compiler to say.
      if (owner !== undefined && inputs.sources.has(owner)) dirty.add(owner);
      const now = parseClassInterface(bytes);
      made.push(now);
      if (digest !== sha256(bytes)) changes.compare(this.nameOf(path), this.before(path), now);
    }
    const gone = new Set(replaced.filter((path) => !outputs.has(path)));
    for (const path of gone) if (!this.before(path)?.isLocal) changes.classes.add(this.nameOf(path));
    // Constants that are defined by each other are none, which does not show against the classes of the last time.
    const rederived = inputs.changed.find((key) => {
      const source = inputs.sources.get(key);
      const derived = source && inputs.reader.outlineDigests(source.file)[1];
      const isChanged = (path: string): boolean =>
        [changes.owners, changes.classes].some((names) => names.has(this.nameOf(path)));
      return derived && derived !== previous.outlines[key]?.[1] && this.classesOf.get(key)?.some(isChanged) === false;
    });
    if (rederived !== undefined)
      return `a constant in ${absolute(rederived, context)} has a new definition and its old value`;
    for (const key of inputs.changed) {
      const source = inputs.sources.get(key);
      if (!source || inputs.reader.outlineDigests(source.file)[2] === previous.outlines[key]?.[2]) continue;
      for (const path of this.classesOf.get(key) ?? []) changes.reachHeirsOf(this.nameOf(path));
    }
    this.addLenders(made);
    if (changes.size === 0) return undefined;
    const old = [...this.classesOf.values()].flat();
    const packages = (paths: readonly string[]): Set<string> => packagesOf(paths.map((path) => this.nameOf(path)));
    this.notePackages(packages(old), packages([...old.filter((path) => !gone.has(path)), ...outputs.keys()]), changes);
    await this.addDependents(changes, outputs);
    return undefined;
  }

  private async addDependents(changes: Changes, outputs: Run["outputs"]): Promise<void> {
    const { context, dirty, inputs } = this;
    const index = await inputs.libraries.index();
    for (const path of inputs.folder.intact.keys()) index.set(this.nameOf(path), () => context.files.read(path));
    for (const [path, { bytes }] of outputs) index.set(this.nameOf(path), () => bytes);
    const unitOf = (key: string, { file }: JavaSource): Unit => {
      const classes = (this.classesOf.get(key) ?? []).map((path) => this.nameOf(path));
      // A class is mentioned by its own source, even where that does not spell its name.
      return { names: new Set([...inputs.reader.namesIn(file), ...classes.map(simpleName)]), classes };
    };
    const units = new Map(
      [...inputs.sources].flatMap(([key, source]) => (dirty.has(key) ? [] : [[key, unitOf(key, source)] as const])),
    );
    const isAffected = new Dependents([...units.values()], index).testFor(changes);
    for (const [key, unit] of units) {
      if (!isAffected(unit)) continue;
      context.log(`${inputs.sources.get(key)?.name} added as it may depend on a changed interface.`, "verbose");
      dirty.add(key);
    }
  }
}
