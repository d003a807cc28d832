import { asBuildError, BuildError } from "../../base/error";
import { Stage } from "../../inspect/rehearsal/rehearse";
import { addBuiltInProperties, newProject } from "../../run/load";
import type { World } from "../../world/world";
import { findBuildFile } from "../build-file";
import { createBuild } from "../create-build";
import type { Options } from "../options";
import { readUserProperties, setUserProperties } from "../user-properties";

/** The stage on which to rehearse the build that the command line names. */
export function openStage(options: Options, world: World): Stage {
  // Standard output holds the command's result alone.
  const aside = { ...world, stdout: world.stderr };
  const properties = readUserProperties(options, aside);
  let file: string;
  try {
    file = findBuildFile(options, aside);
  } catch (thrown) {
    throw new BuildError(asBuildError(thrown).message, { status: 2 });
  }
  return new Stage(world, (sealed, standIn, targets, listener) => {
    const context = newProject(createBuild({ ...options, keepGoing: false }, sealed, standIn), file, [listener]);
    addBuiltInProperties(context);
    setUserProperties(properties, context);
    context.project.setInvokedTargets(targets);
    return context;
  });
}
