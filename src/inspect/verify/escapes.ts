import { BuildError } from "../../base/error";
import type { World } from "../../world/world";
import type { Trace } from "../rehearsal/trace";
import { showUnknown } from "../rehearsal/unknown";
import type { Workspace } from "./workspace";

/** Throws if a rehearsal of the copy changes a file outside it, other than a temporary one or a device. */
export function refuseEscapes({ steps }: Trace, workspace: Workspace, { files, platform, os }: World): void {
  const temporary = files.canonical(os().tmpdir());
  function escapes(named: string): boolean {
    const path = files.canonical(named);
    const stats = files.stat(path);
    if (platform.contains(workspace.folder, path) || (stats && !stats.isFile() && !stats.isDirectory())) return false;
    return platform.contains(workspace.root, path) || !platform.contains(temporary, path);
  }
  for (const { writes, deletes, element } of steps) {
    const path = [...writes, ...deletes].find(escapes);
    if (path === undefined) continue;
    const { file, line } = element.location;
    throw new BuildError(`<${element.name}> would change ${showUnknown(path)}, which is outside the copy.`, {
      location: { file: workspace.unmirror(file), line },
      hint: "set the property behind that path to a relative one with -D, or verify a target that stays in the project",
    });
  }
}
