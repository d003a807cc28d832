import { BuildError } from "../../src/base/error";
import type { Element } from "../../src/xml/element";
import type { ResourceCollection } from "../kinds";

export interface ResourceStat {
  readonly isDirectory: boolean;
  /** In bytes, or -1 if unknown. */
  readonly size: number;
  /** Whole milliseconds since 1970, or 0 if unknown. */
  readonly lastModified: number;
  /** Unix type and permission bits, where the source has them. */
  readonly mode?: number | undefined;
}

/** A file, an archive entry, a string: anything with a name and content. It is also a collection of one. */
export abstract class Resource implements ResourceCollection {
  constructor(
    /** Relative to the collection's base, where it has one. Mappers work on this. */
    readonly name: string,
    /** The element that selected or declared the resource. */
    readonly origin: Element | undefined,
  ) {}

  /** Undefined if the resource does not exist. Not cached: ask once where speed matters. */
  abstract stat(): ResourceStat | undefined;

  abstract read(): Buffer;

  /** The content in pieces, for a resource that may be too large to hold. A piece is the caller's to keep. */
  *chunks(): Iterable<Buffer> {
    yield this.read();
  }

  /** Whether finding the size takes as long as reading the content. */
  isSizeCostly(): boolean {
    return false;
  }

  /** The absolute path, if this is a file or folder on disk. */
  get file(): string | undefined {
    return undefined;
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Writable resources override this.
  write(data: Buffer, options: { append?: boolean } = {}): void {
    throw new BuildError(`${this.toString()} cannot be written to.`);
  }

  /** The resource that this one only renames, or else itself. */
  unwrap(): Resource {
    return this;
  }

  exists(): boolean {
    return this.stat() !== undefined;
  }

  isDirectory(): boolean {
    return this.stat()?.isDirectory ?? false;
  }

  size(): number {
    return this.stat()?.size ?? 0;
  }

  lastModified(): number {
    return this.stat()?.lastModified ?? 0;
  }

  /** Two resources with the same key are the same to `<union>` and its kin. */
  key(): string {
    return `${this.constructor.name}:${this.toString()}`;
  }

  resources(): readonly Resource[] {
    return [this];
  }

  isFilesystemOnly(): boolean {
    return this.file !== undefined;
  }

  toString(): string {
    return this.name;
  }
}

/** Drops repeats, keeping the first of each. */
export function distinct(resources: readonly Resource[]): Resource[] {
  const seen = new Set<string>();
  return resources.filter((resource) => seen.size < seen.add(resource.key()).size);
}
