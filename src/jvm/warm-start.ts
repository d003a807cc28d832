import { startDaemon } from "../world/daemon";
import type { World } from "../world/world";
import { compilerSharing } from "./compiler-archive";
import { HELPER_JAR } from "./helper-jvm";
import type { Jdk } from "./jdk";
import { mayHaveOption, quickStart } from "./quick-start";
import { claimAddress, readAddress, removeAddress, workFolder, type Address } from "./warm-address";

const START_TIME = 20_000;
const POLL_TIME = 5;

/** The young generation holds a whole compilation of some 70,000 lines, and is collected while no build waits. */
const HEAP = ["-Xmx1g", "-Xms448m", "-Xmn384m", "-XX:SurvivorRatio=16", "-XX:+UseTransparentHugePages"];
const ALWAYS = ["-Xss8m", "-XX:+ExitOnOutOfMemoryError"];

/** Whether a file without a port is so new that its compiler may still come. */
export function isStarting(file: string, world: World): boolean {
  return Math.abs(world.now() - world.files.lastModified(file)) < START_TIME;
}

/** Undefined if the JVM ends, or takes too long. */
export async function startCompiler(
  file: string,
  settings: string,
  jdk: Jdk,
  options: readonly string[],
  world: World,
): Promise<Address | undefined> {
  const { files, platform } = world;
  const sharing = await compilerSharing(jdk, options, world);
  const id = claimAddress(file, settings, world);
  const isClaimed = (): boolean => readAddress(file, world)?.id === id;
  try {
    // A JVM holds its classpath open, which would stand in the way of an upgrade of tsant.
    const code = platform.child(workFolder(file, id), "helpers");
    files.makeParentFolders(code);
    files.copyFile(HELPER_JAR, code);
    const classpath = [...jdk.toolJars, code].join(platform.pathSeparator);
    const main = ["-classpath", classpath, "tsant.warm.Server", file, id, jdk.javaHome];
    const heap = mayHaveOption(/-Xmx/, options, world.env) ? [] : HEAP;
    const args = [...quickStart(world.env, options), ...heap, ...ALWAYS, ...sharing, ...options, ...main];
    const daemon = await startDaemon(world, { executable: jdk.java, args, dir: platform.path.dirname(file) });
    for (; !daemon.hasEnded && isClaimed() && isStarting(file, world); await world.sleep(POLL_TIME)) {
      const address = readAddress(file, world);
      if (address?.port && address.id === id) return address;
    }
    return undefined;
  } finally {
    if (isClaimed() && !readAddress(file, world)?.port) removeAddress(file, world);
  }
}
