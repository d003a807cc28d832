import { BuildError } from "../base/error";
import { didYouMean } from "../base/suggest";
import { isAntNamespace } from "../project/build-file";
import type { XmlName } from "../xml/element";
import type { Context } from "./context";
import type { Kind, UserDefinition } from "./schema";

/** The tables whose elements may stand where a task does. */
const STANDALONE = ["task", "type", "resources", "mapper"];

/** Namespaces in which Ant offers one kind of element. */
const KIND_ANTLIBS: Readonly<Record<string, string>> = {
  "antlib:org.apache.tools.ant.types.conditions": "condition",
  "antlib:org.apache.tools.ant.types.resources.selectors": "resourceSelector",
  "antlib:org.apache.tools.ant.types.resources.comparators": "comparator",
};

/** An element's key in the registry: its name, behind its namespace if it has one. */
export function qualifiedName({ uri, localName }: Pick<XmlName, "uri" | "localName">): string {
  return isAntNamespace(uri) ? localName : `${uri}:${localName}`;
}

async function builtIn(context: Context, table: string, name: string): Promise<UserDefinition | undefined> {
  const definition = await context.build.registry.find(table, name);
  return definition && { table, definition };
}

/** The definition of an element that stands where a task does. */
export async function findStandalone(context: Context, element: XmlName): Promise<UserDefinition | undefined> {
  const name = qualifiedName(element);
  const own = context.frame.definitions.get(name);
  if (own) return own;
  const kindTable = KIND_ANTLIBS[element.uri];
  if (kindTable !== undefined) return builtIn(context, kindTable, element.localName);
  const table = STANDALONE.find((candidate) => context.build.registry.has(candidate, name));
  return table === undefined ? undefined : builtIn(context, table, name);
}

/** The definition of a nested element as a member of `kind`. `parent` lends its namespace to Ant's own names. */
export async function findInKind(
  context: Context,
  kind: Kind<unknown>,
  element: XmlName,
  parent: XmlName,
): Promise<UserDefinition | undefined> {
  const name = qualifiedName(element);
  const own = context.frame.definitions.get(name);
  if (own?.table === kind.kind) return own;
  const preset = own?.presetOf === undefined ? undefined : await builtIn(context, kind.kind, own.presetOf);
  if (preset) return { ...own, ...preset };
  const kindTable = KIND_ANTLIBS[element.uri];
  const isPlain =
    kindTable === undefined ? isAntNamespace(element.uri) || element.uri === parent.uri : kindTable === kind.kind;
  const names = isPlain ? [name, element.localName, element.localName.toLowerCase()] : [name];
  const found = names.find((candidate) => context.build.registry.has(kind.kind, candidate));
  return found === undefined ? undefined : builtIn(context, kind.kind, found);
}

export function undefinedElementError(context: Context, element: XmlName): BuildError {
  const { registry, systemProperties } = context.build;
  const name = qualifiedName(element);
  const known = [...context.frame.definitions.keys(), ...STANDALONE.flatMap((table) => registry.names(table))];
  const lines = [
    `Problem: failed to create task or type ${name}`,
    "Cause: The name is undefined.",
    "Action: Check the spelling.",
    "Action: Check that any custom tasks/types have been declared.",
    "Action: Check that any <presetdef>/<macrodef> declarations have taken place.",
  ];
  if (!isAntNamespace(element.uri) && !known.some((other) => other.startsWith(`${element.uri}:`))) {
    lines.push("No types or tasks have been defined in this namespace yet");
  }
  if (name.startsWith("antlib:")) {
    const antHome = context.property("ant.home") ?? "ANT_HOME";
    const folders = [`${antHome}/lib`, `${systemProperties["user.home"]}/.ant/lib`];
    lines.push(
      "",
      "This appears to be an antlib declaration. ",
      "Action: Check that the implementing library exists in one of:",
      ...folders.map((folder) => `        -${context.platform.nativeSlashes(folder)}`),
      "        -a directory added on the command line with the -lib argument",
    );
  }
  return new BuildError(`${lines.join("\n")}\n`, { hint: didYouMean(name, known) });
}
