import { BuildError } from "../../src/base/error";
import { defineType } from "../../src/run/schema";
import { elements } from "../../src/run/slots";
import { NO_XZ } from "./compression";

export default defineType({
  help: "Not supported: run xz with exec first.",
  nested: { source: elements("The compressed resource.") },
  create(): never {
    throw new BuildError(NO_XZ);
  },
});
