// What a clean build starts without. It is read from the `<delete>` elements of the targets that clean.
import { Matcher } from "../base/patterns/matcher";
import { splitList } from "../base/text";
import type { Context } from "../run/context";
import { attributeOf, type Element } from "../xml/element";
import { cleanDeletes } from "./clean-deletes";
import { FOLDER, type Ledger } from "./ledger";

/** `whole`: whatever lies there is deleted. `outputs`: it is, if the build made it. `none`: it stays. */
export type Reach = "whole" | "outputs" | "none";

/** `selects` tells the names below the folder that are deleted. Without it, all are. */
type Deletion = readonly [path: string, selects?: (name: string) => boolean];

const SETS = /^(fileset|dirset|files)$/;
/** References may lead in a circle. */
const MAX_DEPTH = 6;

/** Gives an attribute's value, with its properties expanded as far as they can be. */
type Read = (element: Element, attribute: string) => string | undefined;

/** The element that a `refid` leads to, if that is defined by now. */
function referred(element: Element, read: Read, { project }: Context): Element {
  const id = read(element, "refid");
  return (id === undefined ? undefined : project.references.get(id)?.element) ?? element;
}

/** The patterns of one kind. Undefined if something else has a say, such as a selector or a file. */
function patternsIn(
  element: Element,
  kind: "include" | "exclude",
  read: Read,
  context: Context,
  depth: number = 0,
): string[] | undefined {
  if (depth > MAX_DEPTH || element.attributes.some(({ name }) => /^(refid|(in|ex)cludesfile)$/i.test(name)))
    return undefined;
  const patterns = splitList(read(element, `${kind}s`) ?? "");
  for (const child of element.children.filter(({ localName }) => !SETS.test(localName))) {
    const { localName } = child;
    const set = localName === "patternset" ? referred(child, read, context) : undefined;
    const nested = set && patternsIn(set, kind, read, context, depth + 1);
    if (!nested && localName !== "include" && localName !== "exclude") return undefined;
    patterns.push(...(nested ?? (localName === kind ? [read(child, "name") ?? ""] : [])));
  }
  return patterns;
}

function deletionAt(path: string, element: Element, read: Read, context: Context): Deletion[] {
  const [includes, excludes] = (["include", "exclude"] as const).map((it) => patternsIn(element, it, read, context));
  if (!includes || !excludes || excludes.some((pattern) => pattern.includes("${"))) return [[path, () => false]];
  const takesAll = includes.length === 0 || includes.some((pattern) => /^\*\*(\/\*)?$/.test(pattern));
  if (takesAll && excludes.length === 0) return [[path]];
  const [included, excluded] = [new Matcher(takesAll ? ["**"] : includes), new Matcher(excludes)];
  return [[path, (name) => included.matches(name) && !excluded.matches(name)]];
}

function deletionsIn(element: Element, read: Read, context: Context, depth: number = 0): Deletion[] {
  // What `<restrict>` or `<difference>` is given is not what it selects.
  const isPassedOn = depth === 0 || (depth < MAX_DEPTH && /^(union|resources|path)$/.test(element.localName));
  const nested = (isPassedOn ? element.children : []).flatMap((child) =>
    deletionsIn(referred(child, read, context), read, context, depth + 1),
  );
  const name = read(element, "dir") ?? read(element, "file");
  if (!name || name.includes("${")) return nested;
  return [...deletionAt(context.resolve(name), element, read, context), ...nested];
}

function deletionsOf(context: Context): Deletion[] {
  return cleanDeletes(context).flatMap(({ element, expand }) => {
    const read: Read = (owner, attribute) => {
      const text = attributeOf(owner, attribute);
      return text && expand(text, context);
    };
    return deletionsIn(element, read, context);
  });
}

/** The reach for one task. */
export class CleanReach {
  /** No target says what is cleaned, so the folders that the build makes below its own stand in for that. */
  readonly isGuessed: boolean;
  private readonly deleted = new Set<string>();
  private readonly selections: readonly Deletion[];
  private readonly known = new Map<string, Reach>();
  /** The start of all paths in the folder that was last found to be deleted whole. */
  private lastDeleted: string | undefined;

  /** `contexts` are of the task and of those that it runs in, outermost first. */
  constructor(
    private readonly contexts: readonly [Context, ...Context[]],
    private readonly ledger: Ledger,
  ) {
    const projects = new Map(contexts.map((context) => [context.project, context]));
    const deletions = [...projects.values()].flatMap(deletionsOf);
    this.isGuessed = deletions.length === 0;
    this.selections = deletions.filter(([, selects]) => selects);
    const made = this.isGuessed ? [...ledger.steps].flatMap(({ folder }) => folder ?? []) : [];
    for (const folder of made) if (this.isBelowProject(folder)) this.deleted.add(folder);
    for (const [path, selects] of deletions) if (!selects) this.deleted.add(path);
  }

  of(path: string): Reach {
    if (this.lastDeleted !== undefined && path.startsWith(this.lastDeleted)) return "whole";
    const reach = this.inherited(path);
    const isSelected = ([folder, selects]: Deletion): boolean => {
      const prefix = this.contexts[0].platform.asPrefix(folder);
      return path.startsWith(prefix) && selects?.(path.slice(prefix.length)) === true;
    };
    return reach === "none" && this.selections.some(isSelected) ? "outputs" : reach;
  }

  private inherited(path: string): Reach {
    const own = this.deleted.has(path) ? "whole" : this.guess(path);
    const { platform } = this.contexts[0];
    const folder = platform.path.dirname(path);
    if (own === "whole" || folder === path) return own;
    const above = this.known.get(folder) ?? this.inherited(folder);
    this.known.set(folder, above);
    if (above === "whole" && !path.startsWith(this.lastDeleted ?? "\0")) this.lastDeleted = platform.asPrefix(folder);
    return above === "none" ? own : above;
  }

  private guess(path: string): Reach {
    if (!this.isGuessed) return "none";
    const output = this.ledger.outputAt(path);
    if (output?.content === FOLDER && !output.isKept) return "whole";
    return this.contexts.some(({ project }) => project.baseDir === path) ? "outputs" : "none";
  }

  private isBelowProject(path: string): boolean {
    const holds = ({ platform, project }: Context): boolean => platform.contains(project.baseDir, path);
    return this.contexts.some(holds) && !this.contexts.some((it) => it.platform.contains(path, it.project.baseDir));
  }
}
