import type { World } from "../../world/world";
import type { Options } from "../options";

/** Prints a command's result: as JSON under `--json`, and else as the lines that `toLines` makes of it. */
export function printResult<T>(result: T, toLines: (result: T) => string[], options: Options, world: World): void {
  const lines = options.json ? [JSON.stringify(result, undefined, 2)] : toLines(result);
  world.stdout.write(lines.map((line) => line + world.platform.lineSeparator).join(""));
}
