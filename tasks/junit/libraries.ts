import { BuildError } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import { helperClasses } from "../../types/java/helper-classes";
import { jdkFeature, jdkTool } from "../../types/java/jdk-tool";
import { antClasspath, findOnClasspath } from "../../types/resources/classpath";
import { FileResource } from "../../types/resources/file-resource";
import { Path } from "../../types/resources/path";

/** The entry that a class would be loaded from. */
export function holderOf(className: string, entries: readonly string[], context: Context): string | undefined {
  const name = `${className.replaceAll(".", "/")}.class`;
  return entries.find((entry) => {
    const classpath = Path.join(context, FileResource.at(context, entry));
    return findOnClasspath(context, name, { classpath, antClasspath: "never" }) !== undefined;
  });
}

/** The entries of Ant's own classpath that hold these classes. */
export function fromAntClasspath(classNames: readonly string[], context: Context): string[] {
  const entries = antClasspath(context);
  return classNames.flatMap((name) => holderOf(name, entries, context) ?? []);
}

export const ANT_RUNTIME = ["org.apache.tools.ant.launch.AntMain", "org.apache.tools.ant.Task"];

/** A module path's entries, and the jars in its folders. */
export function moduleEntries(paths: readonly Path[], context: Context): string[] {
  return Path.join(context, ...paths)
    .list()
    .flatMap((entry) => {
      const jars = (context.files.list(entry) ?? []).filter(({ name }) => name.endsWith(".jar"));
      return [entry, ...jars.map(({ name }) => context.platform.child(entry, name))];
    });
}

/** The latest JDK that is known to compile for Java 8. */
const LAST_FOR_JAVA_8 = 25;

/** For Java 8, because a build may run its tests on an older JVM than the one that it compiles with. */
export function compiled(folder: string, classpath: readonly string[], context: Context): Promise<string> {
  const level = jdkFeature(context) <= LAST_FOR_JAVA_8 ? ["-source", "8", "-target", "8"] : [];
  return helperClasses(context, `assets/junit/${folder}`, classpath, [], level);
}

/** The classes of one runner in assets/junit, compiled against the build's JUnit; undefined if `entries` lack it. */
export async function runnerClasses(
  runner: string,
  needs: readonly string[],
  entries: readonly string[],
  context: Context,
): Promise<string | undefined> {
  const holders = needs.flatMap((name) => holderOf(name, entries, context) ?? []);
  if (holders.length === needs.length) return compiled(runner, holders, context);
  jdkTool(context, "javac");
  try {
    // JUnit may still be within reach through a manifest's Class-Path, which the compiler follows.
    return await compiled(runner, entries, context);
  } catch (error) {
    if (error instanceof BuildError) return undefined;
    throw error;
  }
}
