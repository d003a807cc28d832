import type { Context } from "../../src/run/context";
import type { Command } from "../../src/world/process";
import { helperClasses } from "../../types/java/helper-classes";
import { jdkFeature, jdkTool } from "../../types/java/jdk-tool";
import { antClasspath } from "../../types/resources/classpath";

/** The command that starts the host, with the classpath and options that Ant's own launcher would give it. */
export async function hostCommand(antHome: string, context: Context): Promise<Command> {
  const { build, files, platform, world } = context;
  const executable = jdkTool(context, "java");
  const lib = platform.child(antHome, "lib");
  const host = await helperClasses(context, "assets/bridge", [platform.child(lib, "ant.jar")]);
  // Up to JDK 8, the compiler is in a jar of its own.
  const tools = build.jdk ? [platform.path.join(build.jdk.home, "lib", "tools.jar")] : [];
  const classpath = [...antClasspath(context), ...tools.filter((jar) => files.isFile(jar))].join(
    platform.pathSeparator,
  );
  const feature = jdkFeature(context);
  const args = [
    ...(world.env.ANT_OPTS?.match(/\S+/g) ?? []),
    // These JDKs must be told to let Ant stop a System.exit in <java>.
    ...(feature >= 18 && feature < 24 ? ["-Djava.security.manager=allow"] : []),
    `-Dant.home=${antHome}`,
    `-Dant.library.dir=${lib}`,
    ...["-classpath", `${classpath}${platform.pathSeparator}${host}`, "tsant.bridge.Host", classpath],
  ];
  return { executable, args, dir: world.cwd };
}
