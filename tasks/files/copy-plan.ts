import { BuildError } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import type { Resource } from "../../types/resources/resource";
import type { CopyArgs } from "./copy-schema";
import { complain, type Tree } from "./copy-sources";
import { defaultGranularity, isOutOfDate, timeOf } from "../../types/resources/out-of-date";

/** A name that may be absolute or need tidying. All others are joined to a folder the fast way. */
const NOT_NORMAL = /^$|^[/.]|\/[/.]|\/$|[:\\]/;

/** What a copy or move is going to do: for each source, the absolute paths of its destinations. */
export class CopyPlan {
  readonly files = new Map<string, string[]>();
  readonly dirs = new Map<string, string[]>();
  private readonly granularity: number;

  constructor(
    readonly todir: string,
    private readonly args: CopyArgs,
    private readonly context: Context,
  ) {
    this.granularity = args.granularity ?? defaultGranularity(context.platform);
  }

  /** Plans the `file` attribute. */
  addFile(file: string, tofile: string | undefined): void {
    const { args, context } = this;
    const time = this.timeOf(file);
    const to = tofile ?? context.platform.child(this.todir, context.platform.path.basename(file));
    if (time === undefined) complain(`Warning: Could not find file ${file} to copy.`, args, context);
    else if (args.overwrite || isOutOfDate(time, this.timeOf(to), this.granularity)) this.files.set(file, [to]);
    else context.log(`${file} omitted as ${to} is up to date.`, "verbose");
  }

  addTree({ base, files, dirs }: Tree, todir: string = this.todir): void {
    const { platform, world } = this.context;
    const pathOf = (name: string): string =>
      base === undefined ? platform.path.resolve(world.cwd, name) : this.below(base, name);
    const add = (names: readonly string[], plan: Map<string, string[]>): void => {
      const chosen = this.choose(names, todir, (name) => [name, this.timeOf(pathOf(name))]);
      for (const [name, targets] of chosen) plan.set(pathOf(name), targets);
    };
    add(files, this.files);
    if (this.args.includeEmptyDirs) add(dirs, this.dirs);
  }

  /** The destinations of resources that are not on disk. */
  mapResources(resources: readonly Resource[]): Map<Resource, string[]> {
    return this.choose(resources, this.todir, (resource) => [resource.name, timeOf(resource)]);
  }

  private choose<S extends string | Resource>(
    sources: readonly S[],
    todir: string,
    describe: (source: S) => [name: string, time: number | undefined],
  ): Map<S, string[]> {
    const { args } = this;
    const chosen = new Map<S, string[]>();
    const outdated = args.overwrite ? undefined : this.outdated(sources, todir, describe);
    for (const source of outdated ?? sources) {
      const names = this.map(typeof source === "string" ? source : source.name);
      if (names.length === 0) continue;
      const targets = (args.enablemultiplemappings ? names : names.slice(0, 1)).map((name) => {
        if (name === "" && typeof source !== "string") {
          throw new BuildError("Can't copy a resource without a name if the mapper doesn't provide one.");
        }
        return this.below(todir, name);
      });
      chosen.set(source, targets);
    }
    return chosen;
  }

  private outdated<S>(
    sources: readonly S[],
    todir: string,
    describe: (source: S) => [string, number | undefined],
  ): S[] {
    const { context } = this;
    if (sources.length === 0) context.log("No sources found.", "verbose");
    const isEmpty = !context.files.exists(todir);
    const future = context.world.now() + this.granularity;
    return sources.filter((source) => {
      const [name, time] = describe(source);
      if (time !== undefined && time > future && time !== Infinity)
        context.log(`Warning: ${name} modified in the future.`, "warn");
      const names = this.map(name);
      // Ant looks for an absolute name where it says, but then copies it to that name below `todir`.
      const pathOf = (target: string): string =>
        NOT_NORMAL.test(target) ? context.platform.resolve(todir, target) : context.platform.child(todir, target);
      for (const target of names) {
        const targetTime = isEmpty && !NOT_NORMAL.test(target) ? undefined : this.timeOf(pathOf(target));
        if (!isOutOfDate(time, targetTime, this.granularity)) continue;
        const reason = targetTime === undefined ? "doesn't exist" : "is outdated";
        context.log(`${name} added as ${target} ${reason}.`, "verbose");
        return true;
      }
      const state = `${names.map(pathOf).join(context.platform.pathSeparator)} ${names.length === 1 ? "is" : "are"}`;
      const why = names.length === 0 ? "skipped - don't know how to handle it" : `omitted as ${state} up to date.`;
      context.log(`${name} ${why}`, "verbose");
      return false;
    });
  }

  private map(name: string): readonly string[] {
    const { mapper, flatten } = this.args;
    if (mapper) return mapper.map(name);
    return [flatten ? this.context.platform.path.basename(name) : name];
  }

  /** As Java joins paths: an absolute name lands below the folder too, and `..` stays. */
  private below(folder: string, name: string): string {
    const { platform } = this.context;
    const parts = NOT_NORMAL.test(name) || platform.isWindows ? platform.forwardSlashes(name).split("/") : [name];
    return parts.reduce((path, part) => platform.child(path, part), folder);
  }

  private timeOf(path: string): number | undefined {
    const stats = this.context.files.stat(path);
    return stats && Math.floor(stats.mtimeMs);
  }
}
