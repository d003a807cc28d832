import type { Context } from "../../src/run/context";
import { JdkImage } from "../../src/world/jdk-image";
import type { Path } from "../resources/path";

export function hasResource(name: string, classpath: Path, context: Context): boolean {
  const { files, platform, build } = context;
  if (classpath.list().some((entry) => files.exists(platform.resolve(entry, name)))) return true;
  const image = build.jdk && platform.resolve(build.jdk.home, "lib/modules");
  return image !== undefined && files.isFile(image) && new JdkImage(files, image).find(name) !== undefined;
}
