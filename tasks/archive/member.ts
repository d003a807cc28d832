import type { Context } from "../../src/run/context";
import type { Platform } from "../../src/world/platform";
import { ZipEntryResource } from "../../types/archives/zip-entry";
import { FileResource } from "../../types/resources/file-resource";
import type { Resource, ResourceStat } from "../../types/resources/resource";

/** A file or folder that the build selected, looked at once. */
export interface Member {
  readonly resource: Resource;
  /** Relative to its source, with forward slashes. */
  readonly name: string;
  readonly stat: ResourceStat;
  /** The entry of a ZIP archive that it is, under whatever name. */
  readonly packed?: ZipEntryResource | undefined;
}

/** A link that leads nowhere is selected like any file, and fails when it is read. */
const DANGLING: ResourceStat = { isDirectory: false, size: 0, lastModified: 0 };

export function memberOf(resource: Resource, stat: ResourceStat | undefined, platform: Platform): Member {
  const inner = resource.unwrap();
  const packed = inner instanceof ZipEntryResource ? inner : undefined;
  return { resource, name: platform.forwardSlashes(resource.name), stat: stat ?? DANGLING, packed };
}

/** What a scan of `dir` found. An archive that is up to date needs no resources, so each is made at first use. */
export class ScannedMember implements Member {
  private made: Resource | undefined = undefined;

  constructor(
    private readonly scan: { readonly context: Context; readonly dir: string },
    readonly name: string,
    readonly stat: ResourceStat = DANGLING,
  ) {}

  get resource(): Resource {
    const { context, dir } = this.scan;
    return (this.made ??= FileResource.below(context, dir, context.platform.javaSlashes(this.name)));
  }
}
