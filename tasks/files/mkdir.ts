import { BuildError, describeError } from "../../src/base/error";
import { flag, writesFile } from "../../src/run/attributes";
import { defineTask } from "../../src/run/schema";

export default defineTask({
  help: "Creates a folder and its missing parents.",
  touches: "files",
  attributes: {
    dir: writesFile("The folder.", { required: "dir attribute is required" }),
    failonerror: flag("Fails if the folder cannot be created.", true),
  },
  run({ dir, failonerror }, context) {
    const stats = context.files.stat(dir);
    if (stats?.isDirectory()) return context.log(`Skipping ${dir} because it already exists.`, "verbose");
    let failure: BuildError;
    try {
      context.files.makeFolders(dir);
      return context.log(`Created dir: ${dir}`);
    } catch (error) {
      failure = stats
        ? new BuildError(`Unable to create directory as a file already exists with that name: ${dir}`)
        : new BuildError(`Directory ${dir} creation was not successful for an unknown reason`, {
            hint: describeError(error),
          });
    }
    if (failonerror) throw failure;
    context.log(failure.message);
  },
});
