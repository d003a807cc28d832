import { BuildError } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import { dereference } from "../../src/run/reference";
import type { ResourceCollection } from "../../types/kinds";
import { FileResource } from "../../types/resources/file-resource";
import { FileSet } from "../../types/resources/fileset";
import type { Resource } from "../../types/resources/resource";
import type { CopyArgs } from "./copy-schema";
import { inHashOrder } from "./file-order";

/** Files and folders below one base folder. Without a base, the names are absolute. */
export interface Tree {
  readonly base: string | undefined;
  files: string[];
  dirs: string[];
}

export interface Sources {
  readonly trees: readonly Tree[];
  /** The sources that are not on disk. */
  readonly resources: readonly Resource[];
}

/** Fails, or with `failonerror` off logs the message unless the task is quiet. */
export function complain(message: string, { failonerror, quiet }: CopyArgs, context: Context): void {
  if (failonerror) throw new BuildError(message);
  if (!quiet) context.log(message, "error");
}

/** How Ant names a resource in messages. */
export function longName(resource: Resource): string {
  return `${resource.file === undefined ? "Resource" : "FileResource"} "${resource.toString()}"`;
}

class Collector {
  readonly trees = new Map<string | undefined, Tree>();
  readonly resources: Resource[] = [];

  constructor(
    private readonly args: CopyArgs,
    private readonly context: Context,
  ) {}

  add(collection: ResourceCollection): void {
    if (collection instanceof FileSet) this.addFileSet(collection);
    else for (const resource of collection.resources()) this.addResource(resource);
  }

  private treeAt(base: string | undefined): Tree {
    const tree = this.trees.get(base) ?? { base, files: [], dirs: [] };
    this.trees.set(base, tree);
    return tree;
  }

  private addFileSet(set: FileSet): void {
    try {
      const { dir, files, dirs } = set.scan();
      const tree = this.treeAt(dir);
      tree.files = tree.files.concat(files);
      tree.dirs = tree.dirs.concat(dirs);
    } catch (error) {
      const isMissingFolder = error instanceof BuildError && error.message.endsWith(" does not exist.");
      if (this.args.failonerror || !isMissingFolder) throw error;
      complain(`Warning: ${error.message}`, this.args, this.context);
    }
  }

  private addResource(resource: Resource): void {
    const stat = resource.stat();
    const { file } = resource;
    if (!stat) complain(`Warning: Could not find resource ${longName(resource)} to copy.`, this.args, this.context);
    else if (file !== undefined && dereference(resource) instanceof FileResource) {
      const { baseDir } = resource as FileResource;
      this.treeAt(baseDir)[stat.isDirectory ? "dirs" : "files"].push(baseDir === undefined ? file : resource.name);
    } else if (stat.isDirectory) this.treeAt(undefined).dirs.push(resource.name);
    else this.resources.push(resource);
  }
}

/** Sorts the members of the collections into trees on disk and other resources. */
export function collectSources(args: CopyArgs, context: Context): Sources {
  const collector = new Collector(args, context);
  for (const collection of args.collections) collector.add(collection);
  return {
    trees: inHashOrder([...collector.trees.values()], ({ base }) => base ?? "/NULL_FILE"),
    resources: collector.resources,
  };
}
