// For the rules that follow calls from file to file.
import type { Node } from "@adapipe/syntax";
import type { CheckedFile } from "../rule.ts";
import type { Reference } from "../semantics/model.ts";
import { isCall } from "./calls.ts";
import { SUBPROGRAMS } from "./declarations.ts";
import { descendants, isKind } from "./nodes.ts";

/** What is gathered of a subprogram: at its declaration no calls, and at its body those that it makes. */
export interface CallFact {
  readonly id: string;
  readonly calls: readonly string[];
}

const OTHERS_CODE = [...SUBPROGRAMS, "task_body", "entry_body", "generic_declaration", "aspect"] as const;

/** The calls that a body makes itself, less those in the pragmas that `isLeftOut`. */
export function ownCalls(
  file: CheckedFile,
  body: Node,
  isLeftOut: (pragma: Node) => boolean = () => false,
): Reference[] {
  const parts = codeOf(body);
  const skipped = descendants(parts, [...OTHERS_CODE, "pragma"], OTHERS_CODE).filter(
    (node) => node.kind !== "pragma" || isLeftOut(node),
  );
  // Both lists are in source order.
  let next = 0;
  return parts
    .flatMap((part) => file.semantics.referencesIn(part))
    .filter((reference) => {
      while ((skipped[next]?.last ?? Infinity) < reference.node.first) next++;
      return isCall(reference) && reference.node.first < (skipped[next]?.first ?? Infinity);
    });
}

function codeOf(body: Node): readonly Node[] {
  if (body.kind === "expression_function_declaration") return [body.expression];
  if (body.kind !== "subprogram_body") return [];
  return [
    ...body.declarations.filter((item) => !isKind(item, OTHERS_CODE)),
    ...(body.handledStatements ? [body.handledStatements] : []),
  ];
}

export function callGraph(facts: readonly CallFact[]): Map<string, string[]> {
  const graph = new Map<string, string[]>();
  for (const { id, calls } of facts) graph.set(id, (graph.get(id) ?? []).concat(calls));
  return graph;
}

/** The vertices that lie on a cycle, by Tarjan's algorithm with a stack of its own. */
export function onCycles(graph: ReadonlyMap<string, readonly string[]>): Set<string> {
  const cyclic = new Set<string>();
  const numbers = new Map<string, number>();
  const open: string[] = [];
  const path: { id: string; low: number; next: number }[] = [];
  const enter = (id: string): void => {
    path.push({ id, low: numbers.size, next: 0 });
    numbers.set(id, numbers.size);
    open.push(id);
  };
  for (const root of graph.keys()) {
    if (!numbers.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const callee = graph.get(top.id)?.[top.next++];
      if (callee === top.id) cyclic.add(callee);
      else if (callee !== undefined && !numbers.has(callee)) enter(callee);
      else if (callee !== undefined) top.low = Math.min(top.low, numbers.get(callee) ?? Infinity);
      else {
        path.pop();
        const caller = path.at(-1);
        if (caller) caller.low = Math.min(caller.low, top.low);
        const component = top.low === numbers.get(top.id) ? open.splice(open.lastIndexOf(top.id)) : [];
        for (const id of component) {
          numbers.set(id, Infinity);
          if (component.length > 1) cyclic.add(id);
        }
      }
    }
  }
  return cyclic;
}
