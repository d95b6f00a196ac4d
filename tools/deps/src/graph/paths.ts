// Searches on any directed graph. None recurses, since a chain of units may be very long.

export interface Graph<Node, Edge> {
  edgesOf(node: Node): readonly Edge[];
  targetOf(edge: Edge): Node;
}

/** The fewest edges, and at least one, that lead from one of `starts` to a goal. */
export function shortestPath<Node, Edge>(
  graph: Graph<Node, Edge>,
  starts: Iterable<Node>,
  isGoal: (edge: Edge) => boolean,
): Edge[] | undefined {
  const cameBy = new Map<Node, [Node, Edge] | undefined>([...starts].map((node) => [node, undefined]));
  for (const node of cameBy.keys()) {
    for (const edge of graph.edgesOf(node)) {
      if (isGoal(edge)) {
        const path = [edge];
        for (let step = cameBy.get(node); step; step = cameBy.get(step[0])) path.push(step[1]);
        return path.reverse();
      }
      const target = graph.targetOf(edge);
      if (!cameBy.has(target)) cameBy.set(target, [node, edge]);
    }
  }
  return undefined;
}

/** The shortest way from a node back to itself that stays among `members`. */
export function shortestCycle<Node, Edge>(graph: Graph<Node, Edge>, start: Node, members: ReadonlySet<Node>): Edge[] {
  const edgesOf = (node: Node): Edge[] => graph.edgesOf(node).filter((edge) => members.has(graph.targetOf(edge)));
  return shortestPath({ ...graph, edgesOf }, [start], (edge) => graph.targetOf(edge) === start) ?? [];
}

interface Visit<Node> {
  readonly node: Node;
  readonly order: number;
  readonly targets: readonly Node[];
  next: number;
  lowest: number;
  isOpen: boolean;
}

/** Each largest group of nodes that all lead to each other, by Tarjan's method. A node alone counts if it loops. */
export function cyclicGroups<Node, Edge>(graph: Graph<Node, Edge>, roots: Iterable<Node>): Set<Node>[] {
  const visits = new Map<Node, Visit<Node>>();
  const path: Visit<Node>[] = [];
  const open: Visit<Node>[] = [];
  const groups: Set<Node>[] = [];
  const enter = (node: Node): void => {
    const targets = graph.edgesOf(node).map((edge) => graph.targetOf(edge));
    const visit = { node, order: visits.size, targets, next: 0, lowest: visits.size, isOpen: true };
    visits.set(node, visit);
    path.push(visit);
    open.push(visit);
  };
  const leave = (visit: Visit<Node>): void => {
    path.pop();
    const caller = path.at(-1);
    if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
    if (visit.lowest < visit.order) return;
    const group = open.splice(open.lastIndexOf(visit));
    for (const member of group) member.isOpen = false;
    if (group.length > 1 || visit.targets.includes(visit.node)) groups.push(new Set(group.map(({ node }) => node)));
  };
  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    for (let visit; (visit = path.at(-1));) {
      const target = visit.targets[visit.next++];
      const seen = target === undefined ? undefined : visits.get(target);
      if (target === undefined) leave(visit);
      else if (!seen) enter(target);
      else if (seen.isOpen) visit.lowest = Math.min(visit.lowest, seen.order);
    }
  }
  return groups;
}
