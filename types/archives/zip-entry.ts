import { ZipError, ZipReader, type NameOptions, type ZipEntry } from "../../src/formats/zip/reader";
import { bufferSource } from "../../src/formats/zip/source";
import { BuildError } from "../../src/base/error";
import type { Charset } from "../../src/javalike/charset";
import type { Context } from "../../src/run/context";
import type { Element } from "../../src/xml/element";
import { Resource, type ResourceStat } from "../resources/resource";

/** An entry of an open ZIP archive. With `reader` and `entry` a writer copies it without inflating it. */
export class ZipEntryResource extends Resource {
  constructor(
    readonly reader: ZipReader,
    readonly entry: ZipEntry,
    origin: Element | undefined,
  ) {
    super(entry.name, origin);
  }

  stat(): ResourceStat {
    const { entry } = this;
    const time = this.reader.timeOf(entry);
    return { isDirectory: entry.isDirectory, size: entry.size, lastModified: time > 0 ? time : 0, mode: entry.mode };
  }

  override isDirectory(): boolean {
    return this.entry.isDirectory;
  }

  read(): Buffer {
    return this.reader.read(this.entry);
  }

  override chunks(): Iterable<Buffer> {
    return this.reader.chunks(this.entry);
  }

  override key(): string {
    return `zip:${this.toString()}`;
  }

  override toString(): string {
    return `${this.reader.name}:${this.name}`;
  }
}

/** Opens the archive that a resource holds. A failure has Ant's message, and the cause as its hint. */
export function openZip(
  archive: Resource,
  encoding: Charset | undefined,
  context: Context,
  names: NameOptions = {},
): ZipReader {
  const options = { ...names, charset: encoding ?? context.defaultCharset };
  try {
    return archive.file === undefined
      ? new ZipReader(bufferSource(archive.toString(), archive.read()), options)
      : ZipReader.open(context.files, archive.file, options);
  } catch (error) {
    if (!(error instanceof ZipError)) throw error;
    const doing = error.damage === "bad-directory" ? "opening" : "reading";
    throw new BuildError(`Problem ${doing} ${archive.toString()}`, { hint: error.reason, cause: error });
  }
}

/** Where a resource's content comes from: a file's path, `archive!/entry`, or else the resource's own description. */
export function originOf(resource: Resource): string {
  const inner = resource.unwrap();
  return inner instanceof ZipEntryResource ? `${inner.reader.name}!/${inner.name}` : (inner.file ?? inner.toString());
}
