import { BuildError } from "../base/error";
import type { BuildFile } from "./build-file";
import { extensionsOf, type Extension } from "./extensions";
import type { Target } from "./target";

/** What `<import>` or `<include>` asks for. */
export interface ImportRequest {
  readonly isInclude: boolean;
  readonly as: string | undefined;
  readonly separator: string;
}

/** The prefix that is in force while a file is read. The files that it imports build on it. */
export interface TargetPrefix {
  readonly name: string | undefined;
  readonly separator: string;
}

export interface ImportedTargets {
  /** To be set by name, in order. */
  readonly targets: readonly Target[];
  readonly extensions: readonly Extension[];
  /** The names that the project has already. */
  readonly overridden: readonly string[];
}

/** Ant lets this placeholder stand when an included project has no name. */
export const NAMELESS_PREFIX = "USE_PROJECT_NAME_AS_TARGET_PREFIX";

/** Includes nest their prefixes. An import without `as` keeps the prefix of the file around it. */
export function prefixFor(file: BuildFile, request: ImportRequest, outer: TargetPrefix | undefined): TargetPrefix {
  const { isInclude, as, separator } = request;
  if (!isInclude) return { name: as ?? outer?.name, separator };
  const own = as ?? (file.name || NAMELESS_PREFIX);
  return { name: outer?.name === undefined ? own : `${outer.name}${outer.separator}${own}`, separator };
}

/** The targets that a file adds to a project that has `existing`. */
export function importedTargets(
  file: BuildFile,
  isInclude: boolean,
  { name: given, separator }: TargetPrefix,
  existing: ReadonlyMap<string, Target>,
): ImportedTargets {
  const word = given || file.name;
  const prefix = word ? word + separator : undefined;
  const targets: Target[] = [];
  const extensions: Extension[] = [];
  const overridden: string[] = [];
  for (const target of file.targets) {
    if (isInclude && prefix === undefined) {
      throw new BuildError(
        `can't include build file file:${file.root.location.file}, no as attribute has been given ` +
          "and the project tag doesn't specify a name attribute",
      );
    }
    const prefixed = (prefix ?? "") + target.name;
    const name = isInclude ? prefixed : target.name;
    const isTaken = existing.has(name);
    if (isTaken) overridden.push(name);
    else targets.push(isInclude ? { ...target, name, depends: target.depends.map((other) => prefix + other) } : target);
    if (!isInclude && prefix !== undefined) targets.push({ ...target, name: prefixed });
    extensions.push(...extensionsOf(target, isTaken ? prefixed : name, isInclude ? prefix : undefined));
  }
  return { targets, extensions, overridden };
}
