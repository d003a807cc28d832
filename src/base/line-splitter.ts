/** Cuts text that arrives in pieces into lines, as Ant does with the output of `<echo>` and of processes. */
export class LineSplitter {
  private line = "";
  private afterReturn = false;

  constructor(private readonly onLine: (line: string) => void) {}

  write(text: string): void {
    let start = 0;
    for (const { index, 0: ending } of text.matchAll(/[\r\n]/g)) {
      this.line += text.slice(start, index);
      start = index + 1;
      // Ant drops the next line ending after a carriage return, even when text stands between the two.
      if (!this.afterReturn) this.flush();
      this.afterReturn = ending === "\r";
    }
    this.line += text.slice(start);
  }

  end(): void {
    if (this.line !== "") this.flush();
  }

  private flush(): void {
    const { line } = this;
    this.line = "";
    this.onLine(line);
  }
}
