import { asBuildError, type BuildError } from "../base/error";
import type { Level } from "../base/events";
import { DefaultLogger } from "../log/default-logger";
import { Build } from "../run/build";
import { addBuiltInProperties, loadProject, newProject } from "../run/load";
import { runInTurn } from "../run/targets";
import type { World } from "../world/world";
import { builtInRegistry } from "./registry";

const LEVEL_FLAGS: Readonly<Record<string, Level>> = {
  "-q": "warn",
  "-v": "verbose",
  "-verbose": "verbose",
  "-d": "debug",
  "-debug": "debug",
};

export async function main(args: string[], world: World): Promise<number> {
  const targets: string[] = [];
  const defined: [string, string][] = [];
  let [name, level, keepGoing] = ["build.xml", "info" as Level, false];
  for (let arg = args.shift(); arg !== undefined; arg = args.shift()) {
    if (arg === "-f") name = args.shift() ?? "";
    else if (arg === "-k") keepGoing = true;
    else if (arg.startsWith("-D")) defined.push([arg.slice(2, arg.indexOf("=")), arg.slice(arg.indexOf("=") + 1)]);
    else if (LEVEL_FLAGS[arg]) level = LEVEL_FLAGS[arg] ?? level;
    else targets.push(arg);
  }
  const file = world.platform.resolve(world.cwd, name);
  world.stdout.write(`Buildfile: ${file}\n`);
  const logger = new DefaultLogger({
    out: world.stdout,
    err: world.stderr,
    level,
    emacs: false,
    lineSeparator: "\n",
    now: world.now,
  });
  const build = new Build(world, builtInRegistry(), { keepGoing });
  const context = newProject(build, file, [(event) => logger.handle(event)]);
  const { project } = context;
  for (const [key, value] of defined) project.properties.force(key, value, "command line");
  project.properties.force("ant.project.invoked-targets", targets.join(","), "built in");
  addBuiltInProperties(context);
  let error: BuildError | undefined;
  try {
    await loadProject(context);
    await runInTurn(
      targets.length > 0 || project.defaultTarget === undefined ? targets : [project.defaultTarget],
      context,
    );
  } catch (thrown) {
    error = asBuildError(thrown);
  }
  context.emit({ kind: "build-finished", project, error });
  await build.finish();
  return error ? (error.status ?? 1) : 0;
}
