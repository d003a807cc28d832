import { BuildError } from "../base/error";
import type { Listener } from "../base/events";
import { DefaultLogger, type Logger, type LoggerSettings } from "../log/default-logger";
import type { Context } from "../run/context";
import type { Output, World } from "../world/world";
import type { Options } from "./options";

function openLogFile(name: string, { files, platform, cwd }: World): Output {
  try {
    const descriptor = files.fs.openSync(platform.path.resolve(cwd, name), "w");
    return { isTerminal: false, write: (text) => files.fs.writeFileSync(descriptor, text) };
  } catch {
    throw new BuildError(
      "Cannot write on the specified log file. Make sure the path exists and you have write permissions.",
    );
  }
}

export function loggerSettings(options: Options, world: World): LoggerSettings {
  const file = options.logFile === undefined ? undefined : openLogFile(options.logFile, world);
  return {
    out: file ?? world.stdout,
    err: file ?? world.stderr,
    level: options.silent ? "warn" : options.level,
    emacs: options.emacs || options.silent,
    lineSeparator: world.platform.lineSeparator,
    now: world.now,
  };
}

async function stockLogger(
  name: string,
  settings: LoggerSettings,
  context: Context,
  isListener: boolean,
): Promise<Logger> {
  const { createStockLogger } = await import("../log/stock-loggers");
  return createStockLogger(name, settings, {
    world: context.world,
    property: (key) => context.property(key),
    isListener,
  });
}

export async function createLogger(options: Options, settings: LoggerSettings, context: Context): Promise<Listener> {
  let logger: Logger;
  if (options.silent)
    logger = await stockLogger("org.apache.tools.ant.listener.SilentLogger", settings, context, false);
  else if (options.logger !== undefined) {
    logger = await stockLogger(options.logger, settings, context, false).catch(({ message, hint }: BuildError) => {
      throw new BuildError(`The specified logger class ${options.logger} could not be used because ${message}`, {
        hint,
      });
    });
  } else if (settings.out.isTerminal && context.world.env.TERM !== "dumb") {
    const { TerminalLogger } = await import("../log/terminal-logger");
    logger = new TerminalLogger(settings, !context.world.env.NO_COLOR);
  } else logger = new DefaultLogger(settings);
  return (event) => logger.handle(event);
}

export async function createListener(name: string, settings: LoggerSettings, context: Context): Promise<Listener> {
  const logger = await stockLogger(name, settings, context, true);
  return (event) => logger.handle(event);
}
