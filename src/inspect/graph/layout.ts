import { Graph as Dagre, layout } from "@dagrejs/dagre";
import { compareText } from "../../base/text";
import type { GraphTarget } from "./graph";
import type { View } from "./views";

/** A view with a place for everything. Targets are given by their index in the graph. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly boxes: { target: number; x: number; y: number; width: number; height: number; lines: string[] }[];
  readonly arrows: { from: number; to: number; kind: string; points: number[][] }[];
}

/** The page draws names at 13px and files at 11px, in a font whose letters are all 0.6 of that wide. */
const [NAME_WIDTH, FILE_WIDTH, LINE_HEIGHT, LONGEST, MOST_FILES] = [7.9, 6.7, 15, 38, 3];

const shorten = (text: string): string => (text.length > LONGEST ? `…${text.slice(1 - LONGEST)}` : text);

function linesOf({ id, makes }: GraphTarget): string[] {
  // Archives say most about a target. Its bookkeeping, and the folders that it makes for its files, say least.
  const isParent = (path: string): boolean =>
    path.endsWith("/") && makes.some((other) => other.startsWith(path) && !other.endsWith("/"));
  const rank = (path: string): number =>
    /\.([jwet]ar|zip|gz)$/.test(path) ? 0 : isParent(path) || path.endsWith(".properties") ? 2 : 1;
  const sorted = makes.toSorted((a, b) => rank(a) - rank(b) || compareText(a, b));
  const files =
    sorted.length > MOST_FILES
      ? [...sorted.slice(0, MOST_FILES - 1), `and ${sorted.length - MOST_FILES + 1} more`]
      : sorted;
  return [id, ...files].map(shorten);
}

export function layOut({ targets, edges }: View, indexes: ReadonlyMap<string, number>): Picture {
  const index = (id: string): number => indexes.get(id) ?? -1;
  const graph = new Dagre({ multigraph: true });
  graph.setGraph({ rankdir: "LR", nodesep: 10, edgesep: 4, ranksep: 52, marginx: 16, marginy: 16 });
  const boxes = targets.map((target) => {
    const lines = linesOf(target);
    const width =
      Math.ceil(Math.max(...lines.map((line, at) => line.length * (at === 0 ? NAME_WIDTH : FILE_WIDTH)))) + 20;
    const box = { target: index(target.id), x: 0, y: 0, width, height: lines.length * LINE_HEIGHT + 12, lines };
    graph.setNode(`n${box.target}`, { width, height: box.height });
    return box;
  });
  for (const { from, to, kind } of edges) graph.setEdge(`n${index(from)}`, `n${index(to)}`, {}, kind);
  layout(graph);
  const centre = (target: number): { x: number; y: number } => graph.node(`n${target}`) as { x: number; y: number };
  // Boxes line up at the left of their column, so that arrows bend in the gap before it and cross none.
  const columns = new Map<number, number>();
  for (const { target, width } of boxes)
    columns.set(centre(target).x, Math.max(width, columns.get(centre(target).x) ?? 0));
  const left = (x: number): number => Math.round(x - (columns.get(x) ?? 0) / 2);
  const { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number };
  return {
    width: targets.length > 0 ? width : 0,
    height: targets.length > 0 ? height : 0,
    boxes: boxes.map((box) => {
      const { x, y } = centre(box.target);
      return { ...box, x: left(x), y: Math.round(y - box.height / 2) };
    }),
    arrows: edges.map(({ from, to, kind }) => {
      const { points } = graph.edge(`n${index(from)}`, `n${index(to)}`, kind) as { points: { x: number; y: number }[] };
      const isForward = centre(index(from)).x < centre(index(to)).x;
      // Every second point lies in a column, in a lane that the layout keeps free.
      const kept = isForward ? points.slice(1, -1).filter((_, at) => at % 2 === 1) : points;
      return {
        from: index(from),
        to: index(to),
        kind,
        points: kept.map(({ x, y }) => [isForward ? left(x) : Math.round(x), Math.round(y)]),
      };
    }),
  };
}
