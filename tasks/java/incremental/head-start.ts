// After a small edit, the warm compiler begins with the edited sources while tsant still looks at all the rest.
import type { Context } from "../../../src/run/context";
import type { Compilation, HeadStart } from "../javac-run";
import type { JavaSource } from "../javac-sources";
import type { ClassesFolder } from "./classes-folder";
import type { ByPath } from "./ledger";

/** The build waits for a wrong guess too, so it must be soon over. */
const MAX_EDITED = 3;

/** `contents` are the digests of all the selected sources, by their keys. */
export async function guessAndBegin(
  selected: ReadonlyMap<string, JavaSource>,
  contents: ByPath<string>,
  { previous, isEmpty }: ClassesFolder,
  compilation: Omit<Compilation, "files">,
  context: Context,
): Promise<HeadStart | undefined> {
  const { keepsCompiler, repair } = context.build.options;
  if (!previous || isEmpty || !keepsCompiler || repair || previous.fingerprint.untracked !== undefined)
    return undefined;
  const before = previous.fingerprint.sources;
  const files: string[] = [];
  selected.forEach(
    ({ file }, key) => before[key] === contents[key] || previous.supplied.includes(key) || files.push(file),
  );
  if (files.length === 0 || files.length > MAX_EDITED) return undefined;
  return (await import("../javac-warm")).beginEarly({ ...compilation, files }, context);
}
