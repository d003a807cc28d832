import { BuildError } from "../../src/base/error";
import { defineTask, type TaskDefinition } from "../../src/run/schema";
import { elements } from "../../src/run/slots";

function refused(what: string, wayOut: string): TaskDefinition {
  return defineTask({
    help: `Not supported: it ${what}. ${wayOut}`,
    touches: "nothing",
    anyAttributes: true,
    nested: { helpers: elements("Java classes.") },
    run(_, { element }) {
      throw new BuildError(`tsant does not support <${element.localName}>, which ${what}. ${wayOut}`);
    },
  });
}

export const projecthelper = refused(
  "installs a Java class that reads build files",
  "Write the imported files as Ant's XML, or run this build with Ant.",
);
export const propertyhelper = refused(
  "installs Java classes that expand properties",
  "For nested names such as ${a${b}}, use a <macrodef> with ${a@{b}}; otherwise run this build with Ant.",
);
