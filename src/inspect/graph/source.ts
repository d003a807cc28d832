import type { Target } from "../../project/target";
import type { Files } from "../../world/files";
import type { Element } from "../../xml/element";
import { decodeXml } from "../../xml/source";

export interface Excerpt {
  readonly firstLine: number;
  readonly text: string;
}

function lastLine(elements: readonly Element[], file: string, line: number): number {
  const last = elements.findLast(({ location }) => location.file === file);
  return last ? lastLine(last.children, file, last.location.line) : line;
}

/** Cuts targets out of their files as they were written, comments included. */
export class Excerpts {
  private readonly lines = new Map<string, string[]>();

  constructor(private readonly files: Files) {}

  private read(file: string): string[] {
    let lines = this.lines.get(file);
    // A file that was imported from an archive or made by the build is not on disk.
    if (!lines)
      this.lines.set(
        file,
        (lines = this.files.isFile(file) ? decodeXml(this.files.read(file), file).text.split("\n") : []),
      );
    return lines;
  }

  of({ location: { file, line }, tasks }: Target): Excerpt {
    const lines = this.read(file);
    // A location is the line on which the start tag ends.
    const first = Math.max(
      0,
      lines.slice(0, line).findLastIndex((text) => /<([\w.-]+:)?(target|extension-point)(\s|$)/.test(text)),
    );
    const from = lastLine(tasks, file, line) - 1;
    const isEmpty = tasks.length === 0 && /\/>\s*(<!--.*)?$/.test(lines[line - 1] ?? "");
    const end = isEmpty
      ? from
      : lines.findIndex((text, at) => at >= from && /<\/([\w.-]+:)?(target|extension-point)\s*>/.test(text));
    const own = lines.slice(first, Math.max(end, from) + 1).map((text) => text.replaceAll("\t", "    "));
    const indent = Math.min(...own.filter((text) => text.trim() !== "").map((text) => text.search(/\S/)));
    return { firstLine: first + 1, text: own.map((text) => text.slice(indent)).join("\n") };
  }
}
