import { antHomeProperties } from "./ant-home";
import type { Jdk } from "./jdk";
import type { World } from "./world";

const OS_NAMES: Partial<Record<NodeJS.Platform, string>> = {
  linux: "Linux",
  darwin: "Mac OS X",
  freebsd: "FreeBSD",
  openbsd: "OpenBSD",
  sunos: "SunOS",
  aix: "AIX",
};

function osProperties(world: World): Record<string, string> {
  const { platform } = world;
  const os = world.os();
  const isWindows = platform.family === "windows";
  const release = os.release();
  const x64 = platform.family === "mac" ? "x86_64" : "amd64";
  const architectures: Record<string, string> = { x64, arm64: "aarch64", ia32: isWindows ? "x86" : "i386" };
  const windows = Number(release.split(".")[2]) >= 22000 ? "Windows 11" : "Windows 10";
  return {
    "os.name": isWindows ? windows : (OS_NAMES[platform.name] ?? os.type()),
    "os.arch": architectures[os.arch()] ?? os.arch(),
    "os.version": isWindows ? release.split(".").slice(0, 2).join(".") : release,
    "sun.arch.data.model": /^(ia32|arm)$/.test(os.arch()) ? "32" : "64",
    "sun.cpu.endian": os.endianness() === "LE" ? "little" : "big",
    "java.io.tmpdir": platform.family !== "unix" ? os.tmpdir() + platform.separator : "/tmp",
  };
}

function userProperties(world: World): Record<string, string> {
  const { env } = world;
  const locale = /^([a-z]{2,3})(?:_([A-Z]{2}))?/.exec(env.LC_ALL || env.LC_MESSAGES || env.LANG || "");
  const place = { "user.dir": world.cwd, "user.language": locale?.[1] ?? "en" };
  const country: Record<string, string> = locale?.[2] === undefined ? {} : { "user.country": locale[2] };
  try {
    // Java asks the user database, not $HOME.
    const { username, homedir } = world.os().userInfo();
    return { ...place, ...country, "user.name": username, "user.home": homedir };
  } catch {
    return { ...place, ...country, "user.name": "?", "user.home": env.HOME ?? "?" };
  }
}

/** Where a stock JVM looks for native libraries. Some vendors' builds add folders. */
function libraryPath({ env, platform }: World): string {
  if (platform.family === "windows") return `${env.PATH ?? ""};.`;
  const folders =
    platform.family === "mac"
      ? [env.DYLD_LIBRARY_PATH, "/Library/Java/Extensions:/usr/lib/java:."]
      : [env.LD_LIBRARY_PATH, "/usr/java/packages/lib:/usr/lib64:/lib64:/lib:/usr/lib"];
  return folders.filter(Boolean).join(":");
}

function javaProperties(world: World, jdk: Jdk): Record<string, string> {
  const specification = jdk.feature < 9 ? `1.${jdk.feature}` : String(jdk.feature);
  const vendor = jdk.release.get("IMPLEMENTOR") ?? "Oracle Corporation";
  const build = jdk.release.get("JAVA_RUNTIME_VERSION") ?? jdk.version;
  const date = jdk.release.get("JAVA_VERSION_DATE");
  const jre = world.platform.child(jdk.home, "jre");
  return {
    "ant.java.version": specification,
    "java.home": jdk.feature < 9 && world.files.isDirectory(jre) ? jre : jdk.home,
    "java.version": jdk.version,
    "java.library.path": libraryPath(world),
    "sun.boot.library.path": world.platform.child(jdk.home, world.platform.family === "windows" ? "bin" : "lib"),
    "sun.java.launcher": "SUN_STANDARD",
    "jdk.debug": "release",
    ...(date === undefined ? {} : { "java.version.date": date }),
    "java.class.version": `${jdk.feature + 44}.0`,
    "java.vendor": vendor,
    "java.runtime.name": "OpenJDK Runtime Environment",
    "java.runtime.version": build,
    "java.specification.name": "Java Platform API Specification",
    "java.specification.vendor": "Oracle Corporation",
    "java.specification.version": specification,
    "java.vm.name": "OpenJDK 64-Bit Server VM",
    "java.vm.info": "mixed mode, sharing",
    "java.vm.vendor": vendor,
    "java.vm.version": build,
    "java.vm.specification.name": "Java Virtual Machine Specification",
    "java.vm.specification.vendor": "Oracle Corporation",
    "java.vm.specification.version": specification,
  };
}

/** What a JVM would give as its system properties. Those that describe Java are left out when none is installed. */
export function systemProperties(world: World, jdk: Jdk | undefined): Record<string, string> {
  const { platform } = world;
  return {
    "file.separator": platform.separator,
    "path.separator": platform.pathSeparator,
    "line.separator": platform.lineSeparator,
    "file.encoding": "UTF-8",
    "native.encoding": "UTF-8",
    "sun.jnu.encoding": "UTF-8",
    ...osProperties(world),
    ...userProperties(world),
    ...antHomeProperties(world),
    ...(jdk && javaProperties(world, jdk)),
  };
}
