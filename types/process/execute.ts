import { BuildError, describeError, errorCode } from "../../src/base/error";
import { file, flag, long, setsProperty } from "../../src/run/attributes";
import type { Context } from "../../src/run/context";
import type { Args } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import { runProcess, spawnProcess, StartError, type Command, type Outcome } from "../../src/world/process";
import { describeCommand, env } from "./command-line";
import type { Redirection } from "./redirection";
import { redirectionAttributes, redirectionSlots } from "./redirector";

/** What every task that runs the user's program has: `<exec>`, `<apply>` and `<java>`. */
export const processAttributes = {
  dir: file("The folder to run in. The default is the project's base directory."),
  ...redirectionAttributes,
  resultproperty: setsProperty("The property for the exit status."),
  failonerror: flag("Fails if the exit status is not 0."),
  timeout: long("Stops the program after this many milliseconds."),
  spawn: flag("Starts the program and goes on. It may outlive the build, and its output is dropped."),
  newenvironment: flag("Gives the program only the nested variables, if there are any."),
};
export const processSlots = { variables: many({ env }), ...redirectionSlots };

export type ProcessArgs = Args<typeof processAttributes, typeof processSlots>;

/** Whether the task has a setting that needs the program's streams or its end, which `spawn` gives up. */
export function conflictsWithSpawn(args: ProcessArgs): boolean {
  const { output, error, outputproperty, errorproperty, input, inputstring, resultproperty, timeout, redirector } =
    args;
  const settings = [
    output,
    error,
    outputproperty,
    errorproperty,
    input,
    inputstring,
    resultproperty,
    timeout,
    redirector,
  ];
  return settings.some((setting) => setting !== undefined) || Boolean(args.failonerror || args.logError || args.append);
}

export function checkTimeout(timeout: number | undefined): void {
  if (timeout !== undefined && timeout < 1) {
    throw new BuildError("java.lang.IllegalArgumentException: timeout less than 1.");
  }
}

/** Runs a command with its streams redirected. Throws a `StartError` if it cannot start. */
export async function execute(
  command: Command,
  options: { redirection: Redirection; timeout?: number | undefined; source?: string | undefined },
  context: Context,
): Promise<Outcome> {
  const { redirection, timeout, source } = options;
  try {
    const streams = redirection.open(source);
    context.log(describeCommand(command), "verbose");
    const outcome = await runProcess(context.world, command, streams, timeout).catch((error: unknown) => {
      streams[error instanceof StartError ? "abandon" : "close"]();
      throw error;
    });
    streams.close();
    redirection.complete();
    return outcome;
  } catch (error) {
    // To Ant, a file that cannot be written is a failure to execute.
    throw errorCode(error) === undefined ? error : new StartError(`java.io.IOException: ${describeError(error)}`);
  }
}

/** Starts a command and leaves it running. Throws a `StartError` if it cannot start. */
export function executeDetached(command: Command, context: Context): Promise<void> {
  context.log(describeCommand(command), "verbose");
  return spawnProcess(context.world, command);
}
