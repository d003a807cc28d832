import { succeeds } from "../../src/base/error";
import { OPTION_VARIABLES, variableWords } from "../../src/jvm/jvm-options";
import { compileWarm, type Asking, type Compiled, type Declined } from "../../src/jvm/warm-compiler";
import type { Context } from "../../src/run/context";
import type { Streams } from "../../src/world/process";
import { antOptions, requireJdk } from "../../types/java/jdk-tool";
import type { Compilation, HeadStart } from "./javac-run";
import { warmRequest } from "./javac-warm-request";
import { unicodeEnvironment } from "./unicode-environment";

const MEMORY_OPTION = /^-(Xm[sx]|XX:Max(Perm|Metaspace)Size=)\d+[kmg]?$/i;
/** Those of Java's own properties that are left out may name a file, or a class to load. */
const HARMLESS_OPTION = /^-Xss|^-D(?!java\.|jdk\.|sun\.|user\.dir)|^-Djava\.(awt|net)\.|^--add-(opens|exports)=/;
/** Asks a forked compiler for room, which the warm one either has or declines for the lack of. */
const AMPLE_MEMORY = /^-J-Xmx([1-9]\d{2,}m|[1-9]\d*g)$/i;

/** Why the JVM that the task would get differs from a warm one, if it does. */
function otherJvm({ args, compiler }: Compilation, context: Context): string | undefined {
  const { files, world } = context;
  if (world.env.JDK_JAVAC_OPTIONS) return "JDK_JAVAC_OPTIONS is set";
  const fromVariables = OPTION_VARIABLES.flatMap((name) => variableWords(name, world));
  const options = [...antOptions(context), ...fromVariables].filter((word) => !MEMORY_OPTION.test(word));
  const unknown = options.find((word) => !HARMLESS_OPTION.test(word));
  if (unknown !== undefined) return `it does not take the JVM option ${unknown}`;
  if (!compiler.isForked) return undefined;
  if (options.length > 0 || fromVariables.length > 0) return "a forked compiler has other JVM options";
  const own = requireJdk(context).tool("javac");
  const isOwn = own && (!args.executable || files.canonical(args.executable) === files.canonical(own));
  return isOwn ? undefined : "the task names another compiler";
}

/** In place, as javac writes them. */
function writeClasses(
  classes: Iterable<readonly [string, Buffer]>,
  destination: string,
  { files, platform }: Context,
): void {
  const folders = new Set([destination]);
  for (const [name, bytes] of classes) {
    const path = platform.path.join(destination, name);
    const folder = platform.path.dirname(path);
    if (!folders.has(folder)) files.makeFolders(folder);
    folders.add(folder);
    const file = files.open(path, "create");
    try {
      file.write(bytes);
    } finally {
      file.close();
    }
  }
}

interface Prepared {
  /** Equal for two that ask the same of the compiler. */
  readonly key: string;
  readonly destination: string;
  send(asking: Asking): Promise<Compiled | Declined>;
}

function prepare(compilation: Compilation, context: Context): Prepared | Declined {
  const { world } = context;
  const { compiler, files } = compilation;
  const reason = otherJvm(compilation, context);
  if (reason !== undefined) return { reason };
  const options = compilation.options.filter((option) => !(compiler.isForked && AMPLE_MEMORY.test(option)));
  const found = warmRequest(options, files, context);
  if ("reason" in found) return found;
  const { destination, ...request } = found;
  function send(asking: Asking): Promise<Compiled | Declined> {
    const jdk = requireJdk(context);
    const env = unicodeEnvironment([...options, ...files], context);
    world.beforeRequesting?.(jdk.java, world.cwd, { op: "compile", args: [...options, ...files] });
    return compileWarm(request, jdk, antOptions(context), { ...world, ...world.housekeeping, env }, asking);
  }
  return { key: JSON.stringify(request), destination, send };
}

/** Resolves once a compiler that runs already has begun, or else to undefined. Nothing is written or logged. */
export async function beginEarly(compilation: Compilation, context: Context): Promise<HeadStart | undefined> {
  const prepared = prepare(compilation, context);
  if ("reason" in prepared) return undefined;
  return new Promise((resolve) => {
    const answer = prepared.send({ onlyIfRunning: true, onSent: () => resolve({ key: prepared.key, answer }) });
    void answer.then(() => resolve(undefined));
  });
}

async function answerTo(prepared: Prepared, { headStart, meanwhile }: Compilation): Promise<Compiled | Declined> {
  const onSent = (): void => void (meanwhile && succeeds(meanwhile));
  if (headStart?.key === prepared.key) {
    headStart.key = undefined;
    onSent();
    return headStart.answer;
  }
  // The compiler does one thing at a time.
  await headStart?.answer;
  return prepared.send({ onSent });
}

async function attempt(compilation: Compilation, context: Context): Promise<Compiled | Declined> {
  const prepared = prepare(compilation, context);
  if ("reason" in prepared) return prepared;
  const result = await answerTo(prepared, compilation);
  if ("reason" in result) return result;
  // From Java 18 on, the program prints in the system's charset, and the compiler inside a JVM in UTF-8.
  if (compilation.compiler.isForked && requireJdk(context).feature >= 18 && result.err.some((byte) => byte > 0x7f))
    return { reason: "a forked compiler may print in another charset" };
  const left = [...result.files].filter(([name, bytes]) => !compilation.takes?.(name, bytes));
  const isWritten = succeeds(() => writeClasses(left, prepared.destination, context));
  return isWritten ? result : { reason: "a class cannot be written" };
}

/** The compiler's status. Undefined if the warm compiler has left the work to a new JVM. */
export async function compileWhileWarm(
  compilation: Compilation,
  streams: Streams,
  context: Context,
): Promise<number | undefined> {
  const result = await attempt(compilation, context);
  if ("reason" in result) return void context.log(`Not using the warm compiler: ${result.reason}`, "verbose");
  context.log("Using the warm compiler", "verbose");
  streams.onOutput(result.out);
  streams.onError(result.err);
  return result.status;
}
