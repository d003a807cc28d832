import type { World } from "./world";

export interface Jdk {
  readonly home: string;
  /** `java.version`: "17.0.15", "1.8.0_292". */
  readonly version: string;
  /** The release number: 17, 8. */
  readonly feature: number;
  /** The entries of the JDK's `release` file. */
  readonly release: ReadonlyMap<string, string>;
}

/** The first executable file with one of these names, in one of these folders. */
export function findProgram(world: World, names: readonly string[], folders: readonly string[]): string | undefined {
  const { files, platform } = world;
  return folders
    .flatMap((folder) => names.map((name) => platform.path.resolve(world.cwd, folder, name)))
    .find((path) => files.isFile(path) && files.can("execute", path));
}

/** The program of that name on the `PATH`, as Java finds it. */
export function findOnPath(world: World, name: string): string | undefined {
  return findProgram(world, [world.platform.executableName(name)], world.platform.searchPath(world.env));
}

function readJdk(world: World, home: string): Jdk | undefined {
  const { files, platform } = world;
  // Java 8 keeps its `java` in a `jre` folder inside the JDK.
  const root = [home, platform.path.dirname(home)].find((path) => files.isFile(platform.child(path, "release")));
  if (root === undefined) return undefined;
  const text = files.read(platform.child(root, "release")).toString();
  const release = new Map([...text.matchAll(/^(\w+)="?(.*?)"?\r?$/gm)].map(([, key = "", value = ""]) => [key, value]));
  const version = release.get("JAVA_VERSION");
  if (version === undefined) return undefined;
  return { home: root, version, feature: parseInt(version.replace(/^1\./, ""), 10), release };
}

/** The installed Java, from `JAVA_HOME` and then the `PATH`, learnt from its files without starting it. */
export function findJdk(world: World): Jdk | undefined {
  const { files, platform, env } = world;
  const named = env.JAVA_HOME
    ? readJdk(world, files.canonical(platform.path.resolve(world.cwd, env.JAVA_HOME)))
    : undefined;
  if (named) return named;
  const java = findOnPath(world, "java");
  return java === undefined ? undefined : readJdk(world, platform.path.resolve(files.canonical(java), "../.."));
}
