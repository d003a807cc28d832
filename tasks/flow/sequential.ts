import { performAll } from "../../src/run/perform";
import { defineTask } from "../../src/run/schema";
import { tasks } from "../../src/run/slots";

export default defineTask({
  help: "Runs tasks one after the other, in a scope of their own for local properties.",
  touches: "nothing",
  nested: { body: tasks() },
  run: ({ body }, context) => performAll(body, context.inNewScope()),
});
