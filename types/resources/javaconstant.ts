import { BuildError } from "../../src/base/error";
import { defineType } from "../../src/run/schema";
import { elements } from "../../src/run/slots";

export default defineType({
  help: "Not supported: reading a constant needs its class loaded in a JVM.",
  anyAttributes: true,
  nested: { classpaths: elements("The classpath.", ["classpath"]) },
  create() {
    throw new BuildError(
      "tsant does not support <javaconstant>, which loads a Java class. " +
        "Keep the value in a properties file, or read it from the source with <loadfile> and a filter.",
    );
  },
});
