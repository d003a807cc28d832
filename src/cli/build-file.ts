import { BuildError } from "../base/error";
import { isShown } from "../base/events";
import type { World } from "../world/world";
import type { Options } from "./options";

function search(name: string, { level }: Options, { files, platform, cwd, stdout }: World): string {
  if (isShown("info", level)) stdout.write(`Searching for ${name} ...\n`);
  for (let folder = cwd; ;) {
    const path = platform.resolve(folder, name);
    if (files.exists(path)) return path;
    const parent = platform.path.dirname(folder);
    if (parent === folder) throw new BuildError("Could not locate a build file!");
    folder = parent;
    if (isShown("verbose", level)) stdout.write(`Searching in ${folder}\n`);
  }
}

/** The absolute path of the build file that the command line asks for. */
export function findBuildFile(options: Options, world: World): string {
  const { files, platform } = world;
  const fail = (text: string): BuildError => {
    world.stdout.write(`${text}\n`);
    return new BuildError("Build failed");
  };
  const name = options.buildFile ?? (options.find === undefined ? "build.xml" : search(options.find, options, world));
  const path = platform.path.resolve(world.cwd, name);
  if (!files.exists(path)) throw fail(`Buildfile: ${name} does not exist!`);
  if (!files.isDirectory(path)) return path;
  const inside = platform.child(path, "build.xml");
  if (!files.isFile(inside)) throw fail(`What? Buildfile: ${name} is a dir!`);
  return inside;
}
