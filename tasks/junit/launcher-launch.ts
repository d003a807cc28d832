import { BuildError } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import { jvmClasspath, jvmExecutable, jvmOptions } from "../../types/java/jvm-command";
import { environmentOf } from "../../types/process/command-line";
import { antClasspath } from "../../types/resources/classpath";
import type { Path } from "../../types/resources/path";
import type { Fork } from "./launcher-elements";
import { ANT_RUNTIME, fromAntClasspath, moduleEntries, runnerClasses } from "./libraries";
import { mainClasses, unforkedLaunch, type Launch } from "./test-jvm";

const PLATFORM = [
  "org.junit.platform.launcher.Launcher",
  "org.junit.platform.engine.TestEngine",
  "org.junit.platform.commons.JUnitException",
];

/** How to start the JVM for one `<test>` or `<testclasses>`. */
export async function platformLaunch(classpaths: Path[], fork: Fork | undefined, context: Context): Promise<Launch> {
  const own = jvmClasspath({ classpaths }, context);
  const modules = fork ? moduleEntries([...fork.upgrademodulepaths, ...fork.modulepaths], context) : [];
  const [main, runner] = await Promise.all([
    mainClasses(context),
    runnerClasses("junit5", PLATFORM, [...modules, ...own, ...antClasspath(context)], context),
  ]);
  if (runner === undefined) {
    throw new BuildError(
      "the <classpath> needs the jars junit-platform-launcher, junit-platform-engine and junit-platform-commons",
    );
  }
  if (!fork) return unforkedLaunch([...own, runner], context);
  const wanted = [
    ...(fork.includeAntRuntimeLibraries ? ANT_RUNTIME : []),
    ...(fork.includeJUnitPlatformLibraries ? PLATFORM : []),
  ];
  const jvm = {
    ...fork,
    classpaths,
    jvm: fork.java,
    bootclasspaths: [],
    maxmemory: undefined,
    clonevm: false,
    assertions: undefined,
  };
  return {
    executable: jvmExecutable(jvm, context),
    args: jvmOptions(jvm, context, [...fromAntClasspath(wanted, context), main, runner]),
    dir: fork.dir ?? context.project.baseDir,
    env: environmentOf(fork.variables, false, context),
    timeout: fork.timeout !== undefined && fork.timeout > 0 ? fork.timeout : undefined,
  };
}
