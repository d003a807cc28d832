import { BuildError } from "../../src/base/error";
import { defineTask } from "../../src/run/schema";
import { elements } from "../../src/run/slots";
import { NO_XZ } from "../../types/pack/compression";

export default defineTask({
  help: "Not supported: run xz with exec.",
  touches: "nothing",
  anyAttributes: true,
  nested: { source: elements("The resource to compress or expand.") },
  run() {
    throw new BuildError(NO_XZ);
  },
});
