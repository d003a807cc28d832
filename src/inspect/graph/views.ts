import type { Edge } from "./formats";
import type { Graph, GraphTarget } from "./graph";

/** A part of the graph that is drawn as one picture. */
export interface View {
  readonly targets: readonly GraphTarget[];
  readonly edges: readonly Edge[];
}

/** Drops each dependency that a longer chain of them implies. NetBeans repeats most of its own. */
function withoutShortcuts(edges: readonly Edge[]): Edge[] {
  const next = new Map<string, string[]>();
  for (const { from, to, kind } of edges) if (kind === "depends") next.set(from, [...(next.get(from) ?? []), to]);
  const implied = (from: string): Set<string> => {
    const seen = new Set((next.get(from) ?? []).flatMap((id) => next.get(id) ?? []));
    for (const id of seen) for (const further of next.get(id) ?? []) seen.add(further);
    // In a cycle every edge is implied by the others.
    return seen.has(from) ? new Set() : seen;
  };
  return edges.filter(
    ({ from, to, kind }) => kind !== "depends" || next.get(from)?.length === 1 || !implied(from).has(to),
  );
}

/** The targets that are shown, joined through those that are not. */
function through(graph: Graph, isShown: (target: GraphTarget) => boolean): View {
  const byId = new Map(graph.targets.map((target) => [target.id, target]));
  const targets = graph.targets.filter(isShown);
  const edges = targets.flatMap(({ id: from }) => {
    const kinds = new Map<string, "depends" | "calls">([[from, "depends"]]);
    const found: Edge[] = [];
    for (const [id, kind] of kinds) {
      const target = byId.get(id);
      if (target && id !== from && isShown(target)) found.push({ from, to: id, kind });
      else {
        for (const to of target?.depends ?? []) if (!kinds.has(to)) kinds.set(to, kind);
        for (const to of target?.calls ?? []) if (!kinds.has(to)) kinds.set(to, "calls");
      }
    }
    return found;
  });
  const below = (ids: Iterable<string>, enters: (target: GraphTarget) => boolean): Set<string> => {
    const seen = new Set(ids);
    for (const id of seen)
      for (const next of byId.get(id)?.depends ?? []) if (enters(byId.get(next) as GraphTarget)) seen.add(next);
    return seen;
  };
  // A hidden target's files go to the first shown target that needs it.
  const withFiles = (target: GraphTarget): GraphTarget => {
    const own = [...below([target.id], (next) => !isShown(next))];
    if (own.length === 1) return target;
    const earlier = below(
      edges.filter(({ from, kind }) => from === target.id && kind === "depends").map(({ to }) => to),
      () => true,
    );
    const makes = own
      .filter((id) => !earlier.has(id))
      .reverse()
      .flatMap((id) => byId.get(id)?.makes ?? []);
    return { ...target, makes: [...new Set(makes)] };
  };
  return { targets: targets.map(withFiles), edges: withoutShortcuts(edges) };
}

export const wholeView = (graph: Graph): View => through(graph, () => true);

/** A build with more targets than this opens on its main ones. */
const FEW = 30;

/** The targets with a description, or where there are few of those, all that a command line can name. */
export function mainView(graph: Graph): View | undefined {
  const called = new Set(graph.targets.flatMap(({ external, calls }) => (external ? [] : calls)));
  const isPublic = ({ id, external }: GraphTarget): boolean => (external ? called.has(id) : !/(^|\.)-/.test(id));
  const isDescribed = (target: GraphTarget): boolean =>
    target.id === graph.default || (isPublic(target) && (target.external || target.description !== undefined));
  const view = through(graph, graph.targets.filter(isDescribed).length > 3 ? isDescribed : isPublic);
  return graph.targets.length > FEW && view.targets.length < graph.targets.length ? view : undefined;
}

/** One target, with those that it uses and those that use it. */
export function viewAround(centre: GraphTarget, { targets }: Graph): View {
  const kinds = ["depends", "calls"] as const;
  const edges = kinds.flatMap((kind): Edge[] => [
    ...centre[kind].map((to) => ({ from: centre.id, to, kind })),
    ...targets
      .filter((user) => user !== centre && user[kind].includes(centre.id))
      .map(({ id }) => ({ from: id, to: centre.id, kind })),
  ]);
  const ids = new Set([centre.id, ...edges.flatMap(({ from, to }) => [from, to])]);
  return { targets: targets.filter(({ id }) => ids.has(id)), edges };
}
