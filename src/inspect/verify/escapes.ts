import { BuildError } from "../../base/error";
import type { World } from "../../world/world";
import type { Trace } from "../rehearsal/trace";
import { showUnknown } from "../rehearsal/unknown";
import type { Workspace } from "./workspace";

/** Throws if a rehearsal of the copy changes a file outside it, other than a temporary one or a device. */
function refuseEscapes({ steps }: Trace, workspace: Workspace, { files, platform, os }: World): void {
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

/** Adds to the copy what the build looks for beside it, such as `../lib`, and makes sure that it writes nowhere else. */
export async function completeCopy(rehearse: () => Promise<Trace>, workspace: Workspace, world: World): Promise<void> {
  for (;;) {
    const trace = await rehearse();
    const sought = trace.steps.flatMap((step) => [
      ...step.missing,
      ...step.doubtedPaths.keys(),
      ...step
        .withRole("reads")
        .flatMap(({ text }) => world.platform.splitPathList(text).map((name) => step.context.resolve(name))),
    ]);
    // A file that is added may be a build file, which looks for more.
    if ([...new Set(sought)].filter((path) => workspace.include(path)).length === 0)
      return refuseEscapes(trace, workspace, world);
  }
}
