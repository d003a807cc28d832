import type { OpenFile } from "../../world/disk";

/** The longest record fits in, and so does the buffer in a core's cache. */
const BUFFER_SIZE = 1 << 18;

/** Writes a file from its start, in large blocks. */
export class ZipOutput {
  readonly buffer = Buffer.allocUnsafe(BUFFER_SIZE);
  readonly view = new DataView(this.buffer.buffer, this.buffer.byteOffset, BUFFER_SIZE);
  /** Where in the file the next byte goes. */
  position = 0;
  private buffered = 0;

  constructor(private readonly file: Pick<OpenFile, "write">) {}

  write(bytes: Uint8Array): void {
    const { length } = bytes;
    if (length <= BUFFER_SIZE) return this.buffer.set(bytes, this.reserve(length));
    this.flush();
    this.file.write(bytes, this.position);
    this.position += length;
  }

  /** Sets aside room for a record, and says where in `buffer` and `view` it is to be laid out before the next call. */
  reserve(length: number): number {
    if (this.buffered + length > BUFFER_SIZE) this.flush();
    this.position += length;
    return (this.buffered += length) - length;
  }

  /** Has `write` replace bytes that were written earlier. */
  overwrite(position: number, write: () => void): void {
    this.flush();
    const end = this.position;
    this.position = position;
    write();
    this.flush();
    this.position = end;
  }

  flush(): void {
    this.file.write(this.buffer.subarray(0, this.buffered), this.position - this.buffered);
    this.buffered = 0;
  }
}
