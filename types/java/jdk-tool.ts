import { BuildError } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import { findOnPath } from "../../src/world/jdk";

const INSTALL =
  "install a JDK (the package default-jdk on Debian and Ubuntu, or one from https://adoptium.net), " +
  "and put it on the PATH or name its folder in JAVA_HOME";

/** The path of one of the JDK's programs, such as `java`, `javac` or `jarsigner`. */
export function jdkTool(context: Context, name: string): string {
  const { build, files, platform, world } = context;
  const own = build.jdk && platform.path.join(build.jdk.home, "bin", platform.executableName(name));
  // Version managers put a script on the PATH, from which the JDK's folder cannot be told.
  const found = own !== undefined && files.isFile(own) ? own : findOnPath(world, name);
  if (found !== undefined) return found;
  const reason = build.jdk ? `the Java in ${build.jdk.home} has none` : "no JDK was found";
  throw new BuildError(`<${context.element.localName}> needs the program ${name}, but ${reason}.`, { hint: INSTALL });
}

/** The JDK's release number, such as 8 or 17. One that cannot be told counts as a current one. */
export function jdkFeature(context: Context): number {
  return context.build.jdk?.feature ?? 17;
}

/** An option and its value, or nothing if there is no value. */
export function option(name: string, value: string | number | undefined): string[] {
  return value === undefined ? [] : [name, String(value)];
}

export function optionIf(name: string, applies: boolean | undefined): string[] {
  return applies ? [name] : [];
}
