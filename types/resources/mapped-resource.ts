import { Resource, type ResourceStat } from "./resource";

/** A resource under another name. */
export class MappedResource extends Resource {
  constructor(
    private readonly inner: Resource,
    name: string,
  ) {
    super(name, inner.origin);
  }

  override unwrap(): Resource {
    return this.inner.unwrap();
  }

  override get file(): string | undefined {
    return this.inner.file;
  }

  /** A task that takes only files would lose the new name, so Ant does not count this as one. */
  override isFilesystemOnly(): boolean {
    return false;
  }

  stat(): ResourceStat | undefined {
    return this.inner.stat();
  }

  read(): Buffer {
    return this.inner.read();
  }

  override chunks(): Iterable<Buffer> {
    return this.inner.chunks();
  }

  override write(data: Buffer, options?: { append?: boolean }): void {
    this.inner.write(data, options);
  }

  override key(): string {
    return `mapped:${this.name}\0${this.inner.key()}`;
  }
}
