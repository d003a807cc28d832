import type { StateKey } from "../../src/base/state";
import type { Context } from "../../src/run/context";
import type { Streams } from "../../src/world/process";
import { startResident, type ResidentProcess } from "../../src/world/resident-process";
import { readInputPiece } from "../../src/world/standard-input";
import type { Environment } from "../../src/world/world";
import { helperClasses } from "../../types/java/helper-classes";
import { jdkFeature, jdkTool } from "../../types/java/jdk-tool";
import { byLine, type Sink } from "../../types/process/sinks";
import { formatRequest, MessageReader } from "./host-messages";
import { antJvmOptions, COMPILER_IMAGE, compilerJvmOptions, unicodeEnvironment } from "./jvm-settings";

export interface Job {
  /** The two kinds have JVMs of their own, because what is quickest for the compiler would slow a long program. */
  readonly kind: "compile" | "main";
  /** System properties for the time of the job, as names and values in turn. */
  readonly properties: readonly string[];
  readonly fields: readonly (string | readonly string[])[];
  readonly streams: Streams;
}

/** `detail` is the status, or the stack trace of what was thrown. */
export interface JobResult {
  readonly outcome: "status" | "exit" | "thrown" | "timeout" | "not-found" | "not-static";
  readonly detail: string;
}

/** The JVM says this about the way in which the host catches `System.exit`. It is nothing that a build can change. */
const ABOUT_THE_HOST =
  /^WARNING: (A terminally deprecated method in java.lang.System|System::setSecurityM|.* tsant\.Guard)/;

export function hostClasses(context: Context): Promise<string> {
  return helperClasses(context, "assets/java/run", [], [`-XX:ArchiveClassesAtExit=${COMPILER_IMAGE}`]);
}

/** A JVM that stands in for Ant's own. As in Ant, threads that a job leaves behind go on until the build ends. */
class Host {
  private process!: ResidentProcess;
  private job: { streams: Streams; read(): Promise<Buffer>; finish(result: JobResult | Error): void } | undefined;
  private readonly strayOutput: Sink;
  hasEnded = false;

  constructor(private readonly context: Context) {
    this.strayOutput = byLine((line) => context.logPlain(context.defaultCharset.decode(line)));
  }

  async start(kind: Job["kind"], env: Environment): Promise<this> {
    const { context } = this;
    const { world, platform, build } = context;
    const feature = jdkFeature(context);
    const executable = jdkTool(context, "java");
    const classes = await hostClasses(context);
    const tools = feature < 9 && build.jdk ? [platform.path.join(build.jdk.home, "lib/tools.jar")] : [];
    const args = [
      ...(kind === "compile" ? compilerJvmOptions(classes, context) : []),
      ...(feature >= 18 && feature < 24 ? ["-Djava.security.manager=allow"] : []),
      ...antJvmOptions(context),
      ...["-classpath", [classes, ...tools].join(platform.pathSeparator), "tsant.Host"],
    ];
    const messages = new MessageReader(this.receive.bind(this), (data) => world.stdout.write(data));
    const errors = byLine((line) => void (ABOUT_THE_HOST.test(`${line}`) || world.stderr.write(`${line}\n`)));
    const streams = { onOutput: (chunk: Buffer) => messages.write(chunk), onError: errors.write };
    this.process = await startResident(world, { executable, args, dir: world.cwd, env }, streams);
    void this.process.ended.then((status) => {
      this.hasEnded = true;
      this.job?.finish({ outcome: "exit", detail: String(status) });
    });
    build.onFinish(() => this.process.close());
    return this;
  }

  private receive(letter: string, data: Buffer): void {
    const { job } = this;
    const supply = (piece: Buffer): void => this.process.write(formatRequest("input", [piece]));
    if (!job) return letter === "i" ? supply(Buffer.alloc(0)) : this.strayOutput.write(data);
    try {
      if (letter === "o") job.streams.onOutput(data);
      else if (letter === "e") job.streams.onError(data);
      else if (letter === "i") job.read().then(supply, job.finish);
      else {
        const [, outcome, detail = ""] = /^(\S+) ?(.*)/s.exec(data.toString()) ?? [];
        job.finish({ outcome: outcome as JobResult["outcome"], detail });
      }
    } catch (error) {
      job.finish(error as Error);
    }
  }

  run({ kind, properties, fields, streams }: Job): Promise<JobResult> {
    const done = new AbortController();
    const pieces = streams.input?.[Symbol.iterator]();
    const read = async (): Promise<Buffer> =>
      streams.inheritsInput && !pieces ? readInputPiece(done.signal) : (pieces?.next().value ?? Buffer.alloc(0));
    // Programs read these as Ant's, and the compiler falls back on java.class.path when it is given no classpath.
    const ofAnt = Object.entries(this.context.build.systemProperties).filter(([name]) =>
      /^(java\.class\.path|ant\.home|ant\.library\.dir)$/.test(name),
    );
    return new Promise((resolve, reject) => {
      const finish = (result: JobResult | Error): void => {
        this.job = undefined;
        done.abort();
        if (result instanceof Error) reject(result);
        else resolve(result);
      };
      this.job = { streams, read, finish };
      this.process.write(formatRequest(kind, [[...ofAnt.flat(), ...properties], ...fields]));
    });
  }
}

const IDLE: StateKey<Map<string, Host[]>> = { create: () => new Map() };

/** Runs a job in a JVM that is kept for the build's later jobs. Under `<parallel>` there may be several. */
export async function runInHost(job: Job, context: Context): Promise<JobResult> {
  const env = unicodeEnvironment(job.fields.flat(), context);
  const pools = context.build.state.get(IDLE);
  const key = `${job.kind} ${env.LC_ALL}`;
  const idle = (pools.get(key) ?? []).filter((host) => !host.hasEnded);
  pools.set(key, idle);
  const host = idle.pop() ?? (await new Host(context).start(job.kind, env));
  const result = await host.run(job);
  pools.get(key)?.push(host);
  return result;
}
