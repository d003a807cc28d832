import { BuildError } from "../../base/error";
import { comparePaths } from "../../inspect/diff/compare";
import { differenceCount, differenceLines } from "../../inspect/diff/report";
import type { World } from "../../world/world";
import type { Options } from "../options";
import { askedAspects } from "./aspects";
import { printResult } from "./output";
import { withTroubleStatus } from "./trouble";

export default withTroubleStatus(async (options: Options, world: World): Promise<number> => {
  const [a, b, more] = options.targets;
  if (a === undefined || b === undefined || more !== undefined) {
    throw new BuildError("--diff takes two archives or folders.", { hint: "tsant --diff old.jar new.jar" });
  }
  const resolve = (name: string): string => world.platform.path.resolve(world.cwd, name);
  const differences = comparePaths(world.files, resolve(a), resolve(b), { also: askedAspects(options) });
  const same = differences.length === 0;
  const verdict = `${a} and ${b} ${same ? "are the same" : `differ: ${differenceCount(differences)}`}.`;
  printResult({ a, b, same, differences }, () => [...differenceLines(differences, [a, b]), verdict], options, world);
  return same ? 0 : 1;
});
