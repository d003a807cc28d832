import { BuildError } from "../base/error";
import { didYouMean } from "../base/suggest";
import type { DeclaredTarget, OnMissing } from "./build-file";
import type { Target } from "./target";

/** A target's wish to become a dependency of an extension point. */
export interface Extension {
  readonly target: string;
  readonly point: string;
  readonly onMissing: OnMissing;
  /** In an included file, the point is first looked for behind this prefix. */
  readonly prefix?: string | undefined;
}

/** The extensions of a target that the project knows as `name`. */
export function extensionsOf(target: DeclaredTarget, name: string, prefix?: string): Extension[] {
  return target.extensionOf.map((point) => ({
    target: name,
    point,
    onMissing: target.onMissingExtensionPoint,
    prefix,
  }));
}

/** Adds each target to its extension point, and returns Ant's warnings. */
export function applyExtensions(extensions: readonly Extension[], targets: Map<string, Target>): string[] {
  const warnings: string[] = [];
  for (const { target, point: name, onMissing, prefix = "" } of extensions) {
    const point = targets.get(prefix + name) ?? targets.get(name);
    if (point) {
      if (!point.isExtensionPoint) throw new BuildError(`referenced target ${name} is not an extension-point`);
      targets.set(point.name, { ...point, depends: [...point.depends, target] });
      continue;
    }
    const message = `can't add target ${target} to extension-point ${name} because the extension-point is unknown.`;
    if (onMissing === "fail") throw new BuildError(message, { hint: didYouMean(name, targets.keys()) });
    if (onMissing === "warn") warnings.push(`Warning: ${message}`);
  }
  return warnings;
}
