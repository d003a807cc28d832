import { BuildError } from "../../src/base/error";
import type { Level } from "../../src/base/events";
import { LineSplitter } from "../../src/base/line-splitter";
import type { Context } from "../../src/run/context";
import type { Resource } from "../../types/resources/resource";

export function logLines(text: string, level: Level, context: Context): void {
  const lines = new LineSplitter((line) => context.log(line, level));
  lines.write(text);
  lines.end();
}

/** Writes a task's result. `force` replaces a read-only file. */
export function writeOutput(
  output: Resource,
  chunks: Iterable<Buffer>,
  { append, force }: { append: boolean; force: boolean },
  { files }: Context,
): void {
  const { file } = output;
  if (file !== undefined && files.isFile(file) && !files.can("write", file)) {
    if (!force) throw new BuildError(`can't write to read-only destination file ${file}`);
    files.fs.unlinkSync(file);
  }
  if (file === undefined || append) return output.write(Buffer.concat([...chunks]), { append });
  files.makeParentFolders(file);
  const pending = files.begin(file);
  try {
    for (const chunk of chunks) files.fs.writeFileSync(pending.descriptor, chunk);
    pending.commit();
  } finally {
    pending.abandon();
  }
}
