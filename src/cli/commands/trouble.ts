import { asBuildError, BuildError } from "../../base/error";
import type { RunCommand } from "../command-table";

/** For a command whose status 1 is an answer: whatever keeps it from answering ends with status 2. */
export function withTroubleStatus(command: RunCommand): RunCommand {
  return (options, world) =>
    command(options, world).catch((thrown: unknown) => {
      const { message, location, hint } = asBuildError(thrown);
      throw new BuildError(message, { location, hint, status: 2, cause: thrown });
    });
}
