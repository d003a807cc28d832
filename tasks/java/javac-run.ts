import type { Compiled, Declined } from "../../src/jvm/warm-compiler";
import type { Context } from "../../src/run/context";
import { byLine, type Sink } from "../../types/process/sinks";
import type { Compiler } from "./javac-compiler";
import { entriesOf, type JavacArgs } from "./javac-schema";
import { lostAmong, reviveTool, type Tool, type ToolLine, type ToolResult } from "./revival/tool-run";

/** A compilation that the warm compiler began before it was sure to be the one that is needed. */
export interface HeadStart {
  /** What was asked. Undefined once the answer may not be used. */
  key: string | undefined;
  readonly answer: Promise<Compiled | Declined>;
}

export interface Compilation {
  readonly args: JavacArgs;
  readonly compiler: Compiler;
  readonly options: readonly string[];
  readonly files: readonly string[];
  /** Is offered each class from the warm compiler, by its name with slashes. One that it takes is not written. */
  readonly takes?: (name: string, bytes: Buffer) => boolean;
  /** Work that would else follow the compilation, for while the warm compiler is busy. It may not be called. */
  readonly meanwhile?: () => void;
  readonly headStart?: HeadStart | undefined;
}

export const goesOn = (args: JavacArgs): boolean => args.proceed ?? !args.failonerror;

export function asTool({ args, compiler, options, files }: Compilation, context: Context): Tool {
  return {
    name: "javac",
    options,
    files,
    isOtherJdk: compiler.isForked && Boolean(args.executable),
    failsBuild: !goesOn(args),
    lostEntries: () => lostAmong(entriesOf("classpath", args, context) ?? [], context),
  };
}

async function compileOnce(
  compilation: Compilation,
  onLine: (line: ToolLine) => void,
  context: Context,
): Promise<number> {
  const sink = (level: ToolLine["level"]): Sink =>
    byLine((line) => onLine({ text: context.defaultCharset.decode(line), level }));
  const [output, error] = [sink("info"), sink("warn")];
  const streams = { onOutput: output.write, onError: error.write };
  try {
    const warm = context.build.options.keepsCompiler ? await import("./javac-warm") : undefined;
    const status = await warm?.compileWhileWarm(compilation, streams, context);
    return status ?? (await (await import("./javac-cold")).compileCold(compilation, streams, context));
  } finally {
    output.end();
    error.end();
  }
}

/** What the compiler prints goes to the log, its diagnostics as warnings. Under `--repair` it may run several times. */
export function compile(compilation: Compilation, context: Context): Promise<ToolResult> {
  return reviveTool(
    asTool(compilation, context),
    (options, files, onLine) => compileOnce({ ...compilation, options, files }, onLine, context),
    ({ text, level }) => context.log(text, level),
    context,
  );
}
