import { BuildError } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import { jdkFeature } from "../../types/java/jdk-tool";
import { jvmClasspath, jvmExecutable, jvmOptions, propertyOptions } from "../../types/java/jvm-command";
import { environmentOf } from "../../types/process/command-line";
import { checkTimeout } from "../../types/process/execute";
import { antClasspath } from "../../types/resources/classpath";
import { hostClasses } from "../java/host";
import { permissionFields } from "../java/java-unforked";
import type { JUnitArgs } from "./junit-schema";
import { ANT_RUNTIME, fromAntClasspath, moduleEntries, runnerClasses } from "./libraries";
import { mainClasses, unforkedLaunch, type Launch } from "./test-jvm";

const JUNIT_3 = "junit.framework.TestCase";
const JUNIT_4 = "org.junit.Test";

export interface JUnitLaunch extends Launch {
  readonly hasJUnit4: boolean;
}

async function withoutFork(classpath: readonly string[], args: JUnitArgs, context: Context): Promise<Launch> {
  const isLimited = args.permissions.length > 0;
  const feature = jdkFeature(context);
  if (isLimited && feature >= 24) {
    throw new BuildError("<permissions> needs a security manager, which Java 24 and later lack.", {
      hint: "remove it",
    });
  }
  const options = [...(isLimited && feature >= 18 ? ["-Djava.security.manager=allow"] : []), ...propertyOptions(args)];
  const helpers = isLimited ? [await hostClasses(context)] : [];
  const launch = await unforkedLaunch(classpath, context, { options, helpers });
  const permissions = isLimited && permissionFields(args).join("\n");
  return { ...launch, settings: { ...launch.settings, permissions, reloading: args.reloading, holdsLines: true } };
}

/** How to start the JVM for the forked tests of a `<junit>`, or for the others. */
export async function junitLaunch(args: JUnitArgs, fork: boolean, context: Context): Promise<JUnitLaunch> {
  const own = jvmClasspath(args, context);
  const modules = moduleEntries([...args.upgrademodulepaths, ...args.modulepaths], context);
  const visible = fork ? [...modules, ...own, ...antClasspath(context)] : [...antClasspath(context), ...own];
  const [main, three, four] = await Promise.all([
    mainClasses(context),
    runnerClasses("junit3", [JUNIT_3], visible, context),
    runnerClasses("junit4", [JUNIT_4], visible, context),
  ]);
  if (three === undefined) {
    throw new BuildError(
      "The <classpath> or <modulepath> for <junit> must include junit.jar if not in Ant's own classpath",
    );
  }
  const runners = four === undefined ? [three] : [three, four];
  const hasJUnit4 = four !== undefined;
  if (!fork) return { ...(await withoutFork([...own, ...runners], args, context)), hasJUnit4 };
  checkTimeout(args.timeout);
  const runtime = args.includeantruntime ? fromAntClasspath([JUNIT_3, JUNIT_4, ...ANT_RUNTIME], context) : [];
  return {
    executable: jvmExecutable(args, context),
    args: jvmOptions(args, context, [...new Set(runtime), main, ...runners]),
    dir: args.dir ?? context.project.baseDir,
    env: environmentOf(args.variables, args.newenvironment, context),
    timeout: args.timeout,
    hasJUnit4,
  };
}

/** What Ant says before each class that is not forked. */
export function warnOfIgnoredSettings(args: JUnitArgs, context: Context): void {
  if (args.dir !== undefined) context.log("dir attribute ignored if running in the same VM", "warn");
  if (args.newenvironment || args.variables.length > 0) {
    context.log("Changes to environment variables are ignored if running in the same VM.", "warn");
  }
  if (args.bootclasspaths.length > 0) context.log("bootclasspath is ignored if running in the same VM.", "warn");
}
