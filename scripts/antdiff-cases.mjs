// Compares cases with a live Ant through the given antdiff program, which looks at more than expected.json holds.
//   node scripts/antdiff-cases.mjs ../shared/bin/antdiff [FOLDER...]
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import cases from "../test/support/cases.js";
import rig from "../test/support/rig.js";

const [antdiff, ...folders] = process.argv.slice(2);
for (const dir of (folders.length > 0 ? folders : [cases.CASES]).flatMap((folder) =>
  cases.findCases(resolve(folder)),
)) {
  const { args, again, env, input, needs, runs } = cases.settingsOf(dir);
  // antdiff gives a build no standard input, and cannot mask the times that some loggers print.
  if (input !== undefined || runs || !needs.every(rig.isAvailable)) continue;
  const options = { cwd: rig.ROOT, env: rig.environment(env), encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(antdiff, [...(again ? ["--again"] : []), dir, ...args], options);
  process.stdout.write(`${dir}: ${stdout}${stderr}`);
  if (status !== 0) process.exitCode = 1;
}
