// Finds or starts the compiler that outlives a build, tsant.warm.Server, and has it compile.
import { describeError, succeeds } from "../base/error";
import { TSANT_VERSION } from "../base/version";
import type { World } from "../world/world";
import { digestOf } from "./digest";
import { HELPER_JAR } from "./helper-jvm";
import type { Jdk } from "./jdk";
import { OPTION_VARIABLES } from "./jvm-options";
import { makePrivate, readAddress, removeAddress, warmFolder, type Address } from "./warm-address";
import { converse } from "./warm-connection";

export interface WarmRequest {
  /** Without `-d`. Every path is absolute. */
  readonly args: readonly string[];
  /** It declines if `servicePath` provides one of these services. */
  readonly services: readonly string[];
  readonly servicePath: readonly string[];
}

export interface Compiled {
  readonly status: number;
  readonly out: Buffer;
  readonly err: Buffer;
  /** By their names below the classes folder, with slashes. */
  readonly files: ReadonlyMap<string, Buffer>;
}

/** Nothing has been written, so another compiler can do the work. */
export interface Declined {
  readonly reason: string;
}

export interface Asking {
  /** Is called once the compiler has the request. */
  readonly onSent?: (() => void) | undefined;
  readonly onlyIfRunning?: boolean;
}

type Reply =
  | { readonly op: "working" | "out" | "err" }
  | { readonly op: "file"; readonly name: string }
  | { readonly op: "result"; readonly status: number }
  | ({ readonly op: "declined" } & Declined);

const IDLE_SECONDS = 3600;
/** What a JVM takes from its environment when it starts, and javac then heeds. */
const VARIABLES = ["LANG", "LC_ALL", "LC_CTYPE", "LC_MESSAGES", ...OPTION_VARIABLES];

/** Machines may share a home folder. */
function nameOf(jdk: Jdk, world: World): string {
  const facts = JSON.stringify([TSANT_VERSION, jdk.home, world.os().hostname()]);
  return digestOf([facts, world.files.read(HELPER_JAR)]).slice(0, 16);
}

/** All that is settled when the JVM starts. A compiler with other settings is replaced. */
function settingsOf(jdk: Jdk, options: readonly string[], { files, platform, env }: World): string {
  const parts = ["lib/modules", "lib/tools.jar"].map((part) => platform.path.join(jdk.home, part));
  const stamps = [jdk.java, ...parts].map((path) => {
    const stats = files.stat(path);
    return stats && [stats.ino, stats.size, stats.mtimeMs];
  });
  // In a container or a sandbox, the same path may be another file.
  let mounts = "";
  succeeds(() => (mounts = files.readLink("/proc/self/ns/mnt").toString()));
  const variables = VARIABLES.map((name) => env[name]);
  return digestOf([JSON.stringify([options, variables, stamps, mounts, jdk.property("file.encoding")])]);
}

/** Undefined if no compiler answers there. */
async function ask(
  address: Address,
  request: WarmRequest,
  { env }: World,
  { onSent }: Asking,
): Promise<Compiled | Declined | undefined> {
  const idleSeconds = /^\d{1,9}$/.test(env.TSANT_IDLE_SECONDS ?? "") ? Number(env.TSANT_IDLE_SECONDS) : IDLE_SECONDS;
  const files = new Map<string, Buffer>();
  const printed: Record<"out" | "err", Buffer> = { out: Buffer.alloc(0), err: Buffer.alloc(0) };
  let answer: Compiled | Declined | undefined;
  const message = { op: "compile", idleSeconds, ...request };
  const wasReached = await converse<Reply>(
    address,
    message,
    (reply, data) => {
      if (reply.op === "file") files.set(reply.name, data);
      else if (reply.op === "result") answer = { status: reply.status, files, ...printed };
      else if (reply.op === "declined") answer = reply;
      else if (reply.op !== "working") printed[reply.op] = data;
      return answer !== undefined;
    },
    onSent,
  );
  return answer ?? (wasReached ? { reason: "it ended or fell silent" } : undefined);
}

/** `options` are the user's for the JVM. `world` is for housekeeping, and has the JVM's environment. Never throws. */
export async function compileWarm(
  request: WarmRequest,
  jdk: Jdk,
  options: readonly string[],
  world: World,
  asking: Asking = {},
): Promise<Compiled | Declined> {
  try {
    const folder = warmFolder(world);
    if (!makePrivate(folder, world)) return { reason: `${folder} is not this user's alone` };
    const file = world.platform.child(folder, nameOf(jdk, world));
    const settings = settingsOf(jdk, options, world);
    const known = readAddress(file, world);
    const answer = known?.port && known.settings === settings && (await ask(known, request, world, asking));
    if (answer) return answer;
    if (asking.onlyIfRunning) return { reason: "it is not running" };
    const { isStarting, startCompiler } = await import("./warm-start");
    if (!known?.port && isStarting(file, world)) return { reason: "it is starting for another task" };
    removeAddress(file, world);
    const started = await startCompiler(file, settings, jdk, options, world);
    return (started && (await ask(started, request, world, asking))) ?? { reason: "it did not start" };
  } catch (error) {
    return { reason: describeError(error) };
  }
}
