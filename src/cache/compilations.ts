// `<javac>` keeps its own account of its classes. The ledger of the other tasks only knows that a compilation took place.
import type { World } from "../world/world";
import type { FileDigests } from "./file-digests";
import { FOLDER, outputOf, type Compilation, type Ledger, type Step } from "./ledger";
import type { Leftovers } from "./leftovers";
import { ownFiles, StateFile } from "./state-file";

interface Account {
  /** A name is a path, which may be relative to `baseDir`. */
  readonly outputs: readonly { readonly name: string; readonly digest: string }[];
  readonly task: { readonly baseDir: string };
}

/** The accounts of the compilations into one folder, by their IDs. */
export function accountsOf<T extends Account>(world: World, folder: string): StateFile<[string, T][]> {
  return new StateFile(world, "compilations2", folder);
}

/**
 * Makes leftovers of the classes of a compilation that is due. Most run before anything looks at their classes, so
 * that is put off until something does, or until it is clear that the compilation has left the build.
 */
export class Compilations {
  private readonly begun: Compilation[] = [];
  private readonly known: Set<Step>;

  constructor(
    private readonly ledger: Ledger,
    private readonly leftovers: Leftovers,
    private readonly digests: FileDigests,
    private readonly world: World,
    private readonly start: number,
  ) {
    this.known = new Set([...ledger.steps].filter(({ compilation }) => compilation));
  }

  /** Hands the classes back to their task. */
  begin(compilation: Compilation): void {
    this.begun.push(compilation);
    for (const step of this.ledger.steps) {
      if (step.compilation?.folder !== compilation.folder || step.compilation.id !== compilation.id) continue;
      this.leftovers.revealAllOf(step);
      for (const path of Object.keys(step.outputs)) this.ledger.forget(path);
      step.compilation = undefined;
      this.known.delete(step);
    }
  }

  /** `wantsAll`: the task asks whether a folder is there, and that may be for the sake of classes alone. */
  beforeLooking(path: string, access: "looked" | "read" | "listed", wantsAll: boolean): void {
    if (this.known.size === 0 || (access !== "listed" && !wantsAll && !path.endsWith(".class"))) return;
    const isBelow = (folder: string, other: string): boolean => other.startsWith(this.world.platform.asPrefix(folder));
    for (const step of this.known) {
      const folder = step.compilation?.folder ?? "";
      const showsFolder =
        access === "listed" && (path === folder || (this.leftovers.has(folder) && isBelow(path, folder)));
      if (showsFolder || isBelow(folder, path)) this.hideClassesOf(step);
    }
  }

  hideClassesOf(step: Step): void {
    const { ledger, world } = this;
    const { compilation } = step;
    if (!compilation || !this.leftovers.steps.has(step) || !this.known.delete(step)) return;
    const { folder, id } = compilation;
    const { platform } = world;
    const files = ownFiles(world);
    const accounts = new Map(accountsOf(world, folder).read());
    const classesOf = ({ id }: Pick<Compilation, "id">): [string, string][] => {
      const { outputs = [], task } = accounts.get(id) ?? {};
      const pathOf = (name: string): string => platform.path.resolve(task?.baseDir ?? "", name);
      return outputs.map(({ name, digest }) => [pathOf(name), digest]);
    };
    const taken = new Map(this.begun.filter((other) => other.folder === folder).flatMap(classesOf));
    for (const [path, digest] of classesOf({ id })) {
      const stats = ledger.makerOf(path) || taken.has(path) ? undefined : files.linkStat(path);
      const output = stats && stats.ctimeMs < this.start ? outputOf(path, stats, files, this.digests) : undefined;
      if (output?.content !== digest || !platform.contains(folder, path)) continue;
      ledger.assign(path, output, step);
      for (const above of platform.upFrom(platform.path.dirname(path))) {
        if (above === folder || compilation.holdsSources || ledger.makerOf(above)) break;
        ledger.assign(above, { content: FOLDER }, step);
      }
    }
    this.leftovers.add(step);
  }
}
