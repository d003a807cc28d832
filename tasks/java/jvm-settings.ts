import type { Context } from "../../src/run/context";
import type { Environment } from "../../src/world/world";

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
  const isAsciiOnly = platform.name === "linux" && /^(C|POSIX|)$/.test(env.LC_ALL || env.LC_CTYPE || env.LANG || "");
  return isAsciiOnly && words.some((word) => /[^ -~\s]/.test(word)) ? { ...env, LC_ALL: "C.UTF-8" } : env;
}
