import type { Context } from "../../src/run/context";
import type { Environment } from "../../src/world/world";
import { quickStart } from "../../types/java/helper-classes";

/** A class data sharing archive of the compiler, which it leaves beside the host's classes when it compiles them. */
export const COMPILER_IMAGE = "compiler.jsa";

/** The options of the JVM that compiles. One that finds the archive unfit goes on without it. */
export function compilerJvmOptions(hostClasses: string, context: Context): string[] {
  const image = context.platform.child(hostClasses, COMPILER_IMAGE);
  const sharing = [`-XX:SharedArchiveFile=${image}`, "-Xshare:auto", "-Xlog:cds*=off"];
  return [...quickStart(context), ...(context.files.isFile(image) ? sharing : [])];
}

/** What `ANT_OPTS` says about properties, memory, assertions and modules: it holds for all that Ant does not fork. */
export function antJvmOptions({ build, world }: Context): string[] {
  const words = (world.env.ANT_OPTS ?? "").split(/\s+/);
  return [
    ...words.filter((word) => /^(-Xm[sx]|-Xss|-[ed]s?a\b|--add-[\w-]+=|--enable-preview)/.test(word)),
    ...Object.entries(build.options.systemProperties ?? {}).map(([name, value]) => `-D${name}=${value}`),
  ];
}

/** The environment for a JVM that has to open these files. In the C locale it could name only those in ASCII. */
export function unicodeEnvironment(words: readonly string[], { world: { env }, platform }: Context): Environment {
  const isAsciiOnly =
    platform.javaNamesFilesByLocale && /^(C|POSIX|)$/.test(env.LC_ALL || env.LC_CTYPE || env.LANG || "");
  return isAsciiOnly && words.some((word) => /[^ -~\s]/.test(word)) ? { ...env, LC_ALL: "C.UTF-8" } : env;
}
