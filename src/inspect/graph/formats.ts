import type { Graph } from "./graph";

export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly kind: "depends" | "calls" | "makes";
}

/** Short names for the targets and files, so that the build's text appears only inside quoted labels. */
function number({ targets }: Graph): { targets: Map<string, string>; files: Map<string, string>; edges: Edge[] } {
  const ids = new Map(targets.map(({ id }, index) => [id, `t${index}`]));
  const files = new Map([...new Set(targets.flatMap(({ makes }) => makes))].map((path, index) => [path, `f${index}`]));
  const edges = targets.flatMap((target) =>
    (["depends", "calls", "makes"] as const).flatMap((kind) =>
      target[kind].map((name) => ({
        from: ids.get(target.id) ?? "",
        to: (kind === "makes" ? files : ids).get(name) ?? "",
        kind,
      })),
    ),
  );
  return { targets: ids, files, edges };
}

export function toMermaid(graph: Graph): string[] {
  const { targets, files, edges } = number(graph);
  const label = (text: string): string =>
    `"${text.replace(/[^\p{L}\p{N} ./:,-]/gu, (it) => `#${it.codePointAt(0)};`)}"`;
  const arrows = { depends: "-->", calls: "-. calls .->", makes: "--o" };
  const main = targets.get(graph.default ?? "");
  return [
    "flowchart LR",
    ...[...targets].map(([name, id]) => `  ${id}(${label(name)})`),
    ...[...files].map(([path, id]) => `  ${id}[/${label(path)}/]`),
    ...edges.map(({ from, to, kind }) => `  ${from} ${arrows[kind]} ${to}`),
    ...(main === undefined ? [] : [`  style ${main} stroke-width:3px`]),
  ];
}

export function toDot(graph: Graph): string[] {
  const { targets, files, edges } = number(graph);
  const label = (text: string): string =>
    `"${text
      .replace(/["\\]/g, "\\$&")
      .replaceAll("&", "&amp;")
      .replace(/\p{Cc}/gu, " ")}"`;
  const styles = { depends: "", calls: ' [style=dashed, label="calls"]', makes: " [color=gray50, arrowhead=dot]" };
  return [
    `digraph ${label(graph.name)} {`,
    "  rankdir=LR;",
    "  node [shape=box, style=rounded];",
    ...[...targets].map(
      ([name, id]) => `  ${id} [label=${label(name)}${name === graph.default ? ", penwidth=3" : ""}];`,
    ),
    ...[...files].map(([path, id]) => `  ${id} [label=${label(path)}, shape=note, style="", color=gray50];`),
    ...edges.map(({ from, to, kind }) => `  ${from} -> ${to}${styles[kind]};`),
    "}",
  ];
}
