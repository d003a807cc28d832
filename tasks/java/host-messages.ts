const MARK = "\0tsant:";

/** A request to the Java class `tsant.Host`. A nested list is sent as its length and then its items. */
export function formatRequest(word: string, fields: readonly (string | Buffer | readonly string[])[]): string {
  const flat = fields.flatMap((field) => (Array.isArray(field) ? [String(field.length), ...field] : [field]));
  return `${[word, ...flat.map((field) => Buffer.from(field).toString("base64"))].join(" ")}\n`;
}

/** Takes the host's standard output apart: its messages, and what the JVM or native code printed between them. */
export class MessageReader {
  private rest = "";

  constructor(
    private readonly onMessage: (letter: string, data: Buffer) => void,
    private readonly onOther: (data: Buffer) => void,
  ) {}

  write(chunk: Buffer): void {
    const lines = chunk.toString("latin1").split("\n");
    lines[0] = this.rest + lines[0];
    this.rest = lines.pop() ?? "";
    for (const line of lines) {
      const at = line.indexOf(MARK);
      if (at !== 0) this.onOther(Buffer.from(at < 0 ? `${line}\n` : line.slice(0, at), "latin1"));
      const start = at + MARK.length;
      if (at >= 0) this.onMessage(line.charAt(start), Buffer.from(line.slice(start + 1), "base64"));
    }
  }
}
