import type { Context } from "../../src/run/context";
import { reportRepair } from "../../src/run/warnings";
import { jdkFeature } from "../../types/java/jdk-tool";
import { levelNumber, oldestLevel, type Levels } from "./javac-levels";

/** Under `--repair`, raises each level that the installed JDK refuses to the oldest that it takes. */
export function liftLevels(levels: Levels, context: Context): Levels {
  if (!context.build.options.repair) return levels;
  const feature = jdkFeature(context);
  const oldest = oldestLevel(feature);
  // With a release, the other two do not reach the compiler.
  const names = levels.release === undefined ? (["source", "target"] as const) : (["release"] as const);
  const refused = names.filter((name) => levelNumber(levels[name] ?? "") < oldest);
  if (refused.length === 0) return levels;
  const level = levels.release === undefined ? `1.${oldest}` : String(oldest);
  const asked = refused.map((name) => `${name} ${levels[name]}`).join(" and ");
  const edit = refused.map((name) => `${name}="${level}"`).join(" ");
  reportRepair("refused-level", `JDK ${feature} refuses ${asked}, so ${level} is used. Set ${edit}.`, context);
  return { ...levels, ...Object.fromEntries(refused.map((name) => [name, level])) };
}
