import { BuildError } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import { findBuiltIn, JAVA_TYPES, qualifiedName } from "../../src/run/lookup";
import { defineTask, defineType, type UserDefinition } from "../../src/run/schema";
import { content, elements } from "../../src/run/slots";
import type { Element } from "../../src/xml/element";
import { findOnClasspath } from "../../types/resources/classpath";
import type { Path } from "../../types/resources/path";

export interface JavaClass {
  readonly className: string;
  readonly classpath: Path | undefined;
  readonly isTask: boolean;
  /** The `<taskdef>`, `<typedef>` or `<componentdef>`. */
  readonly declaredBy: Element;
}

const ANT_PACKAGE = "org.apache.tools.ant.";

/** Ant's classes that are not named after their elements. */
const ELEMENT_NAMES = new Map([
  ["calltarget", "antcall"],
  ["executeon", "apply"],
  ["exit", "fail"],
  ["expand", "unzip"],
  ["recorder", "record"],
  ["xmlresultaggregator", "junitreport"],
  ["xsltprocess", "xslt"],
]);

/** Runs an element whose definition is a Java class. */
function runJavaClass({ className, isTask }: JavaClass, context: Context): never {
  throw new BuildError(
    `The ${isTask ? "task" : "type"} <${qualifiedName(context.element)}> is the Java class ${className}, which tsant cannot run.`,
    { hint: "run this target with Ant, or do the work with <exec>, <java> or a <macrodef>" },
  );
}

/** Whether Ant would fail to find the class. With no classpath and no ANT_HOME, it may be in a lib folder unknown here. */
export function isMissing({ className, classpath }: JavaClass, context: Context): boolean {
  if (className.startsWith(ANT_PACKAGE) || (!classpath && !context.world.env.ANT_HOME)) return false;
  return !findOnClasspath(context, `${className.replaceAll(".", "/")}.class`, { classpath, antClasspath: "last" });
}

/** The built-in element that stands for one of Ant's own classes. */
async function builtInFor(className: string, context: Context): Promise<UserDefinition | undefined> {
  if (!className.startsWith(ANT_PACKAGE)) return undefined;
  const simple = className.replace(/^.*\.|Task$/g, "").toLowerCase();
  const localName = ELEMENT_NAMES.get(simple) ?? simple;
  const found = await findBuiltIn(context, { uri: "", localName });
  return found && { ...found, presetOf: localName };
}

const ANYTHING = {
  help: "An element written in Java.",
  anyAttributes: true,
  nested: { children: elements("Any elements."), body: content("Any text.", { expand: false }) },
};

export async function definitionOf(java: JavaClass, context: Context): Promise<UserDefinition> {
  const { className, declaredBy } = java;
  const builtIn = await builtInFor(className, context);
  if (builtIn) return { ...builtIn, className, declaredBy };
  const run = (_: unknown, use: Context): never => runJavaClass(java, use);
  return java.isTask
    ? { table: "task", definition: defineTask({ ...ANYTHING, touches: "processes", run }), className, declaredBy }
    : { table: JAVA_TYPES, definition: defineType({ ...ANYTHING, create: run }), className, declaredBy };
}
