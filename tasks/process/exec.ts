import { defineTask } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import { arg, argumentsOf } from "../../types/process/command-line";
import { processSlots } from "../../types/process/execute";
import { appliesHere, launchAttributes, Launcher } from "./launcher";

export default defineTask({
  help: "Runs a program. Its arguments do not pass through a shell.",
  touches: "processes",
  attributes: launchAttributes,
  nested: { words: many({ arg }), ...processSlots },
  async run(args, context) {
    if (!appliesHere(args, context)) return;
    const launcher = new Launcher(args, context);
    await launcher.session(args.failifexecutionfails, () => launcher.run(argumentsOf(args.words)));
  },
});
