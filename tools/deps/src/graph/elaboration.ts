// Whether any order of elaboration meets the rules of RM 10.2 and the elaboration pragmas.
import type { Dependency, Unit } from "@adapipe/units";
import { type Found, isFound } from "./chains.ts";
import { headOf, targetOf, withSubunits } from "./parts.ts";
import { cyclicGroups, type Graph, shortestCycle } from "./paths.ts";

/** A spec or body, or with `isAll` everything that it needs, as Elaborate_All means it. */
interface Node {
  readonly unit: Unit;
  readonly isAll: boolean;
}

/** One link of a circularity. */
export interface Step {
  readonly dependency: Dependency;
  /**
   * - "needs": the dependency alone orders the two units.
   * - "covers": it only brings a unit under an earlier Elaborate_All.
   */
  readonly reason: "needs" | "covers" | "elaborate" | "elaborate_all" | "elaborate_body";
}

/** Where `step` is missing, the edge leads from all that a unit needs to the unit itself. */
interface Edge {
  readonly to: Node;
  readonly step?: Step;
}

/** One shortest chain for each group of units that must each be elaborated before the others. */
export function elaborationCircularities(units: Iterable<Unit>): Step[][] {
  const graph = new ElaborationGraph();
  const roots = [...units].filter(({ kind }) => kind !== "separate").map((unit) => graph.node(unit, false));
  const searched: Graph<Node, Edge> = { edgesOf: (node) => graph.edgesOf(node), targetOf: ({ to }) => to };
  return cyclicGroups(searched, roots).flatMap((group) => {
    // Bodies may with each other, so a cycle within what Elaborate_All covers is harmless.
    const parts = [...group].filter(({ isAll }) => !isAll);
    const hasPragma = (node: Node): boolean =>
      graph.edgesOf(node).some(({ to, step }) => group.has(to) && step?.reason !== "needs");
    const start = parts.find(hasPragma) ?? parts[0];
    return start ? [shortestCycle(searched, start, group).flatMap(({ step }) => step ?? [])] : [];
  });
}

/** An edge leads to what must be elaborated earlier. */
class ElaborationGraph {
  readonly #nodes = new Map<Unit, readonly [Node, Node]>();

  node(unit: Unit, isAll: boolean): Node {
    const nodes = this.#nodes.get(unit) ?? [
      { unit, isAll: false },
      { unit, isAll: true },
    ];
    this.#nodes.set(unit, nodes);
    return nodes[isAll ? 1 : 0];
  }

  edgesOf({ unit, isAll }: Node): Edge[] {
    const dependencies = dependenciesOf(unit);
    if (!isAll) return dependencies.flatMap((dependency) => this.#ordering(dependency));
    const covered = dependencies.map((dependency) => this.#edge(dependency, "covers", dependency.to, true));
    return [{ to: this.node(unit, false) }, ...covered];
  }

  #ordering(dependency: Found): Edge[] {
    const { kind, from, to, elaborate } = dependency;
    // Nothing may come between such a spec and its body, so the spec waits for all that the body needs.
    if (kind === "body") return from.hasElaborateBody ? [this.#edge(dependency, "elaborate_body", to)] : [];
    if (kind === "spec" && to.hasElaborateBody) return [];
    if (elaborate === "elaborate_all") return [this.#edge(dependency, elaborate, to, true)];
    const body = elaborate && targetOf(to, "body");
    const isOwnSpec = kind === "with" && from !== to && headOf(from) === to;
    return [
      ...(isOwnSpec ? [] : [this.#edge(dependency, "needs", to)]),
      ...(body ? [this.#edge(dependency, "elaborate", body)] : []),
    ];
  }

  #edge(dependency: Dependency, reason: Step["reason"], unit: Unit, isAll = false): Edge {
    return { to: this.node(unit, isAll), step: { dependency, reason } };
  }
}

/** The context clauses of subunits count for the body that they are part of. */
function dependenciesOf(unit: Unit): Found[] {
  return [...withSubunits(unit)]
    .flatMap((part) => part.dependencies().filter(isFound))
    .filter(
      ({ kind, from, isLimited }) => !isLimited && (from.kind === "separate" ? kind === "with" : kind !== "subunit"),
    );
}
