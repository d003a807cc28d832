import { checksum } from "../base/checksum";
import { succeeds } from "../base/error";
import { isOwnFile } from "../world/file-owner";
import type { World } from "../world/world";
import type { JvmReport } from "./jvm-report";

const FORMAT = 3;
/** What a JVM takes from these shows in its properties. */
const VARIABLES = ["LANG", "LC_ALL", "LC_CTYPE", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "JAVA_LIBRARY_PATH"];
/** An update of a Java changes at least one of these. */
const PARTS = ["release", "lib", "lib/modules", "lib/rt.jar", "lib/server/libjvm.so", "lib/amd64/server/libjvm.so"];
const LARGEST_FILE = 1 << 16;

/** Keeps the report of an installed Java between builds, for as long as its files and the environment stay the same. */
export class ReportCache {
  private readonly files: World["files"];
  private readonly file: string | undefined;
  private readonly key: string;

  constructor(world: World, java: string, javaHome: string) {
    const { env, platform } = world;
    this.files = (world.housekeeping ?? world).files;
    const variables = [...VARIABLES, ...(platform.family === "windows" ? ["PATH"] : [])].map((name) => env[name]);
    const stamps = [java, ...PARTS.map((part) => platform.path.join(javaHome, part))].map((path) => {
      const stats = this.files.stat(path);
      return stats && [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs];
    });
    this.key = JSON.stringify([FORMAT, java, variables, stamps]);
    const name = `jvm-${checksum(JSON.stringify([java, variables]))}`;
    const file = platform.path.join(platform.cacheRoot(env, env.HOME ?? ""), "tsant", name);
    this.file = platform.path.isAbsolute(file) ? file : undefined;
  }

  /** Undefined for a file that is missing, stale, damaged, unreadable or another user's. */
  read(): JvmReport | undefined {
    const { file, files } = this;
    let report: JvmReport | undefined;
    succeeds(() => {
      const stats = file === undefined ? undefined : files.stat(file);
      if (file === undefined || !stats?.isFile() || !isOwnFile(stats)) return;
      const [key, text = "", sum] = files.read(file, LARGEST_FILE).toString().split("\n");
      if (key === this.key && sum === checksum(text)) report = JSON.parse(text) as JvmReport;
    });
    return report;
  }

  write(report: JvmReport): void {
    const { file, files } = this;
    if (file === undefined) return;
    const text = JSON.stringify(report);
    succeeds(() => {
      files.makeParentFolders(file);
      files.write(file, Buffer.from([this.key, text, checksum(text)].join("\n")), { isFree: true });
    });
  }
}
