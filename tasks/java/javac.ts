import { BuildError, formatLocation, missingFile } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import { defineTask } from "../../src/schema/schema";
import { withoutLostProgram } from "../../types/java/revival/jdk-programs";
import { describeArguments } from "../../types/process/command-line";
import { makesFolder } from "../../types/resources/missing-folders";
import type { Job, Outcome } from "./incremental/compile";
import {
  announceUpgrade,
  checkCompiler,
  compilerOf,
  foreignCompiler,
  requireCompiler,
  type Compiler,
} from "./javac-compiler";
import { nextTaskId } from "./javac-id";
import { requestedLevels } from "./javac-levels";
import { compilerOptions } from "./javac-options";
import { asTool, compile, goesOn, type Compilation } from "./javac-run";
import { attributes, entriesOf, nested, type JavacArgs } from "./javac-schema";
import { datedSources, selectedSources, sourceFolders, sourceRoots, type JavaSource } from "./javac-sources";
import { makeMissingPackageInfo } from "./package-info";
import type { ToolResult } from "./revival/tool-run";
import { isSuspect, SELECTED } from "./staleness/suspicion";

const FAILED = "Compile failed; see the compiler error output for details.";

const MAKE_IT = "version control keeps no empty folder; add a <mkdir> for it, or run with --repair";

function check(args: JavacArgs, context: Context): void {
  const { destdir } = args;
  const hasFolders = sourceFolders(args, context).length > 0;
  const hasModules = Boolean(entriesOf("modulesourcepath", args, context)?.length);
  if (hasFolders && hasModules) throw new BuildError("modulesourcepath cannot be combined with srcdir attribute!");
  if (!hasFolders && !hasModules) throw new BuildError("either srcdir or modulesourcepath attribute must be set!");
  if (hasModules && destdir === undefined)
    throw new BuildError("modulesourcepath requires destdir attribute to be set!");
  if (destdir !== undefined && !context.files.isDirectory(destdir) && !makesFolder(destdir, context)) {
    throw missingFile(
      destdir,
      `destination directory "${destdir}" does not exist or is not a directory`,
      context.files.exists(destdir) || destdir.includes("${") ? undefined : MAKE_IT,
    );
  }
  if (args.includeAntRuntime === undefined && context.property("build.sysclasspath") === undefined) {
    context.log(
      `${formatLocation(context.location)}: warning: 'includeantruntime' was not set, ` +
        "defaulting to build.sysclasspath=last; set to false for repeatable builds",
      "warn",
    );
  }
  checkCompiler(args, context);
}

function withProgram(args: JavacArgs, context: Context): JavacArgs {
  return args.executable && compilerOf(args, context).isForked ? withoutLostProgram(args, context) : args;
}

function announce(files: readonly string[], args: JavacArgs, compiler: Compiler, context: Context): void {
  const to = args.destdir === undefined ? "" : ` to ${args.destdir}`;
  context.log(`Compiling ${files.length} source file${files.length === 1 ? "" : "s"}${to}`);
  if (args.listfiles) for (const file of files) context.log(file);
  announceUpgrade(args, context);
  context.log(compiler.isForked ? "Using external javac compiler" : "Using modern compiler", "verbose");
}

function describe({ options, files }: Compilation, context: Context): void {
  context.log(`Compilation ${describeArguments(options)}`, "verbose");
  const listed = files.map((file) => `\n    ${file}`).join("");
  context.log(`File${files.length === 1 ? "" : "s"} to be compiled:${listed}`, "verbose");
  context.recorder?.report({ kind: "compiled", options, files });
}

function optionsOf(args: JavacArgs, compiler: Compiler, context: Context): string[] {
  return compilerOptions(args, compiler, requestedLevels(args, context), context);
}

/** Says what was repaired, and gives the hint for a failure. */
async function conclude(result: ToolResult, files: readonly string[], context: Context): Promise<string | undefined> {
  const { hint, repairs } = await result.report();
  if (result.isAdjusted) context.recorder?.report({ kind: "compiled", options: result.options, files, repairs });
  return hint;
}

type Conclude = Job["conclude"];

async function checkedCompiler(args: JavacArgs, context: Context): Promise<Compiler> {
  const compiler = compilerOf(args, context);
  if (!compiler.isForked) await requireCompiler(context);
  return compiler;
}

async function compileAsAnt(args: JavacArgs, onResult: Conclude, context: Context): Promise<Outcome> {
  const all = datedSources(args, context);
  context.build.state.get(SELECTED).push(all);
  const sources = all.filter(({ isStale }) => isStale);
  const isWatched = sources.length > 0 || isSuspect(all, args, context);
  const folders = sourceRoots(args, context).map(({ folder }) => folder);
  const id = nextTaskId(args.destdir ?? folders[0] ?? "", folders, context);
  const watch = isWatched ? new (await import("./staleness/watch")).StalenessWatch(id, all, args, context) : undefined;
  const outcome = sources.length === 0 ? "nothing" : await compileStale(sources, args, onResult, context);
  if (outcome === "failed") watch?.noteFailure();
  else await watch?.report();
  return outcome;
}

async function compileStale(
  sources: readonly JavaSource[],
  args: JavacArgs,
  onResult: Conclude,
  context: Context,
): Promise<Outcome> {
  const files = sources.map(({ file }) => file);
  const compiler = await checkedCompiler(args, context);
  announce(files, args, compiler, context);
  const compilation = { args, compiler, files, options: optionsOf(args, compiler, context) };
  describe(compilation, context);
  const result = await compile(compilation, context);
  await onResult(result, files);
  if (result.status !== 0) return "failed";
  makeMissingPackageInfo(sources, args, args.destdir, context);
  return "compiled";
}

async function compileAsClean(args: JavacArgs, onResult: Conclude, context: Context): Promise<Outcome> {
  const { compileIncrementally } = await import("./incremental/compile");
  const job: Job = {
    args,
    sources: selectedSources(args, context),
    goesOn: goesOn(args),
    conclude: onResult,
    async prepare() {
      const compiler = await checkedCompiler(args, context);
      return { args, compiler, options: optionsOf(args, compiler, context) };
    },
    announce(compilation) {
      announce(compilation.files, args, compilation.compiler, context);
      describe(compilation, context);
    },
  };
  return compileIncrementally(job, context);
}

export default defineTask({
  help: "Compiles the Java sources whose classes are missing or older.",
  touches: "processes",
  traits: ["uses-jdk", "compiles"],
  boundNeedsAnt: foreignCompiler,
  attributes,
  nested,
  async foresee(written, context) {
    if (!context.build.jdk) return undefined;
    const args = withProgram(written, context);
    const { foreseeTool } = await import("./revival/tool-obstacles");
    const compiler = compilerOf(args, context);
    const compilation = { args, compiler, options: optionsOf(args, compiler, context), files: [] };
    const sources = (): string[] => selectedSources(args, context).map(({ file }) => file);
    return foreseeTool(asTool(compilation, context), sources, context);
  },
  async run(written, context) {
    const args = withProgram(written, context);
    check(args, context);
    const { incremental, repair } = context.build.options;
    let hint: string | undefined;
    const onResult: Conclude = async (result, files) => void (hint = await conclude(result, files, context));
    const outcome = await (incremental || repair ? compileAsClean : compileAsAnt)(args, onResult, context);
    // What hangs on the property must be done as in a clean build.
    const isUpdated = outcome === "compiled" || (outcome === "up to date" && incremental);
    if (isUpdated && args.updatedProperty !== undefined) context.setProperty(args.updatedProperty, "true");
    if (outcome !== "failed") return;
    if (args.errorProperty !== undefined) context.setProperty(args.errorProperty, "true");
    if (!goesOn(args)) throw new BuildError(FAILED, { hint });
    context.log(FAILED, "error");
  },
});
