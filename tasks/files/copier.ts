import type { Context } from "../../src/run/context";
import { applyFilters } from "../../types/filters/filterchain";
import { globalFilters } from "../../types/filters/filterset";
import type { Filter } from "../../types/kinds";
import type { Resource } from "../../types/resources/resource";
import type { CopyArgs } from "./copy-schema";
import { defaultGranularity, isOutOfDate } from "./out-of-date";

const BUFFER_SIZE = 1 << 20;
const LINE = /[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g;

export class ReadOnlyError extends Error {}

/** Copies the content of one source after another. A destination is replaced whole or not at all. */
export class Copier {
  private readonly filtersets: readonly Filter[];
  private readonly isText: boolean;
  private readonly knownFolders = new Set<string>();
  private buffer: Buffer | undefined;

  constructor(
    private readonly args: CopyArgs,
    private readonly context: Context,
  ) {
    this.filtersets = args.filtering ? [globalFilters(context), ...args.filtersets] : args.filtersets;
    this.isText =
      this.filtersets.length > 0 || args.filterChains.length > 0 || args.encoding?.name !== args.outputencoding?.name;
  }

  copy(source: Resource, to: string): void {
    const { args, context } = this;
    const { files } = context;
    const old = files.stat(to);
    // Ant compares the times again, and without `granularity`. So of two sources with one destination, the first wins.
    if (old && !args.overwrite) {
      const time = source.stat()?.lastModified;
      if (!isOutOfDate(time, Math.floor(old.mtimeMs), defaultGranularity(context.platform))) return;
    }
    if (!old) this.makeFolderOf(to);
    else if (old.isFile() && !files.can("write", to)) {
      if (!args.force) throw new ReadOnlyError(`can't write to read-only destination file ${to}`);
      files.fs.unlinkSync(to);
    }
    const pending = files.begin(to);
    try {
      this.write(source, pending.descriptor);
      const time = args.preservelastmodified ? source.lastModified() : undefined;
      pending.commit();
      if (time !== undefined) files.setLastModified(to, time);
    } finally {
      pending.abandon();
    }
  }

  private makeFolderOf(path: string): void {
    const folder = this.context.platform.path.dirname(path);
    if (this.knownFolders.has(folder)) return;
    this.context.files.makeParentFolders(path);
    this.knownFolders.add(folder);
  }

  private write(source: Resource, output: number): void {
    const { fs } = this.context.files;
    if (this.isText) fs.writeFileSync(output, this.filter(source.read()));
    else if (source.file !== undefined) this.pour(source.file, output);
    else for (const chunk of source.chunks()) fs.writeFileSync(output, chunk);
  }

  private pour(from: string, output: number): void {
    const { fs } = this.context.files;
    const buffer = (this.buffer ??= Buffer.allocUnsafeSlow(BUFFER_SIZE));
    const input = fs.openSync(from, "r");
    try {
      for (let length; (length = fs.readSync(input, buffer, 0, BUFFER_SIZE, null)) > 0;) {
        for (let at = 0; at < length;) at += fs.writeSync(output, buffer, at, length - at);
      }
    } finally {
      fs.closeSync(input);
    }
  }

  private filter(data: Buffer): Buffer {
    const { args, filtersets } = this;
    const encoding = args.encoding ?? this.context.defaultCharset;
    let text = applyFilters(args.filterChains, encoding.decode(data));
    // A filter set sees one line at a time, so a token cannot span two.
    if (filtersets.length > 0) text = text.replace(LINE, (line) => applyFilters(filtersets, line));
    return (args.outputencoding ?? encoding).encode(text);
  }
}
