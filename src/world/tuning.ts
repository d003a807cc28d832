// Work on some thousand entries is over before V8 has optimised it, yet its compiler takes the cores meanwhile, and the
// young generation is collected again and again on its way to full size. So the command turns two of V8's flags.
import { library, wrapLoading } from "../base/library";

type Flag = readonly [name: string, usual: number, tuned: number];

const GROWTH: Flag = ["semi-space-growth-factor", 2, 16];
/** By V8's version, which complains of a flag that it lacks. From Node 24 on a quicker compiler fills the gap. */
const FLAGS: Readonly<Record<string, readonly Flag[]>> = {
  "11.3": [GROWTH, ["interrupt-budget", 67_584, 2_000_000]],
  "12.4": [GROWTH, ["invocation-count-for-turbofan", 3000, 90_000]],
};

/** With fewer entries, to load Node's `v8` module takes longer than it saves. */
const WORTH_TUNING = 1500;

/** Empty unless this process is the command, and from the end of tuning on. */
let flags: readonly Flag[] = [];
let isTuned = false;
let expected = 0;

function turn(on: boolean): void {
  const { setFlagsFromString } = library<typeof import("node:v8")>("node:v8");
  for (const [name, usual, tuned] of flags) setFlagsFromString(`--${name}=${on ? tuned : usual}`);
  isTuned = on;
}

/** V8 takes no code cache that was made under other flags, neither Node's nor ours, so code is loaded under the usual. */
export function untuned<T>(load: () => T): T {
  if (!isTuned) return load();
  turn(false);
  try {
    return load();
  } finally {
    turn(true);
  }
}

/** For the command alone: a program that uses tsant as a library keeps its flags. */
export function allowTuning(): void {
  flags = FLAGS[process.versions.v8.split(".", 2).join(".")] ?? [];
}

/** Is told of entries or files that the build is about to work through. */
export function expectEntries(count: number): void {
  expected += count;
  if (expected < WORTH_TUNING || isTuned || flags.length === 0) return;
  wrapLoading(untuned);
  turn(true);
}

/** For work that is long enough for another thread, which shares the flags and has yet to load its code. */
export function endTuning(): void {
  if (isTuned) turn(false);
  flags = [];
}
