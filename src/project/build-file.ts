import { BuildError } from "../base/error";
import { didYouMean } from "../base/suggest";
import { javaTrim } from "../base/text";
import { attributeOf, type Element, type XmlAttribute } from "../xml/element";
import { parseTargetList, type Target } from "./target";

/** Ant's own namespace, which is the same as none. */
export const ANT_NAMESPACE = "antlib:org.apache.tools.ant";

export function isAntNamespace(uri: string): boolean {
  return uri === "" || uri === ANT_NAMESPACE;
}

/** Attributes in other namespaces belong to other tools, and Ant passes over them. */
export function isOwnAttribute({ uri }: XmlAttribute, element: Element): boolean {
  return uri === element.uri || isAntNamespace(uri);
}

export type OnMissing = "fail" | "warn" | "ignore";

export interface DeclaredTarget extends Target {
  readonly extensionOf: readonly string[];
  readonly onMissingExtensionPoint: OnMissing;
}

/** One build file, read but not yet added to a project. */
export interface BuildFile {
  readonly root: Element;
  readonly name: string | undefined;
  readonly defaultTarget: string | undefined;
  readonly baseDir: string | undefined;
  readonly targets: readonly DeclaredTarget[];
  /** The project and the targets that have an `id`. */
  readonly ids: readonly { id: string; element: Element }[];
  /** The elements outside any target. */
  readonly tasks: readonly Element[];
}

const PROJECT_ATTRIBUTES = ["name", "default", "basedir", "id"];
const TARGET_ATTRIBUTES = [
  "name",
  "depends",
  "if",
  "unless",
  "description",
  "id",
  "extensionOf",
  "onMissingExtensionPoint",
];

/** Unlike a task's, these attributes are case-sensitive and never expanded. */
function attributesOf(element: Element, known: readonly string[]): Partial<Record<string, string>> {
  const { location } = element;
  const values: Partial<Record<string, string>> = {};
  for (const { uri, localName, name, value } of element.attributes) {
    if (uri !== "" && uri !== element.uri) continue;
    if (!known.includes(localName)) {
      throw new BuildError(`Unexpected attribute "${name}"`, { location, hint: didYouMean(name, known) });
    }
    values[localName] = value;
  }
  const text = javaTrim(element.text);
  if (text !== "") throw new BuildError(`Unexpected text "${text}"`, { location });
  return values;
}

export function isOnMissing(text: string): text is OnMissing {
  return text === "fail" || text === "warn" || text === "ignore";
}

function parseOnMissing(text: string): OnMissing {
  if (isOnMissing(text)) return text;
  throw new BuildError(`Invalid onMissingExtensionPoint ${text}`);
}

function readTarget(element: Element): DeclaredTarget {
  const { location } = element;
  const values = attributesOf(element, TARGET_ATTRIBUTES);
  const { name, extensionOf } = values;
  if (name === undefined) throw new BuildError("target element appears without a name attribute", { location });
  if (name === "") throw new BuildError("name attribute must not be empty");
  const onMissingExtensionPoint = parseOnMissing(values.onMissingExtensionPoint ?? "fail");
  if (values.onMissingExtensionPoint !== undefined && extensionOf === undefined) {
    throw new BuildError("onMissingExtensionPoint attribute cannot be specified unless extensionOf is specified", {
      location,
    });
  }
  const isExtensionPoint = element.localName === "extension-point";
  if (isExtensionPoint && element.children.length > 0) {
    throw new BuildError("you must not nest child elements into an extension-point");
  }
  return {
    name,
    location,
    description: values.description,
    depends: parseTargetList(values.depends ?? "", "depends", name),
    if: values.if || undefined,
    unless: values.unless || undefined,
    isExtensionPoint,
    tasks: element.children,
    extensionOf: parseTargetList(extensionOf ?? "", "extensionOf", name),
    onMissingExtensionPoint,
  };
}

function isTarget({ uri, localName }: Element): boolean {
  return isAntNamespace(uri) && (localName === "target" || localName === "extension-point");
}

export function readBuildFile(root: Element): BuildFile {
  if (root.localName !== "project" || !isAntNamespace(root.uri)) {
    const expected = root.localName === root.name ? ` {${ANT_NAMESPACE}}${root.localName}` : "";
    throw new BuildError(`Unexpected element "{${root.uri}}${root.localName}"${expected}`, { location: root.location });
  }
  const values = attributesOf(root, PROJECT_ATTRIBUTES);
  const targets = new Map<string, DeclaredTarget>();
  for (const element of root.children.filter(isTarget)) {
    const target = readTarget(element);
    if (targets.has(target.name))
      throw new BuildError(`Duplicate target '${target.name}'`, { location: target.location });
    targets.set(target.name, target);
  }
  return {
    root,
    name: values.name,
    defaultTarget: values.default || undefined,
    baseDir: values.basedir,
    targets: [...targets.values()],
    ids: [root, ...root.children.filter(isTarget)].flatMap((element) => {
      const id = attributeOf(element, "id");
      return id === undefined ? [] : { id, element };
    }),
    tasks: root.children.filter((element) => !isTarget(element)),
  };
}
