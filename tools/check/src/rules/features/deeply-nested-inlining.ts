import { entityOf, placeOf, SUBPROGRAMS } from "../../helpers/declarations.ts";
import { isInlined } from "../../helpers/entities.ts";
import { type CallFact, callGraph, ownCalls } from "../../helpers/graphs.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Deeply_Nested_Inlining",
  category: "features",
  description:
    "Flags an inlined subprogram that starts a chain of more than N calls to inlined subprograms, among all the " +
    "files that are checked.",
  reason: "The code grows with each level.",
  parameters: { N: { type: "integer", default: 3, description: "The longest chain of calls allowed." } },
  example: {
    arguments: "1",
    bad: `
      function Low return Integer is (Count) with Inline;
      function Middle return Integer is (Low + 1) with Inline;
      function High return Integer is (Middle + 1) with Inline;  -- flagged`,
    good: `
      function Low return Integer is (Count) with Inline;
      function High return Integer is (Low + 2) with Inline;`,
  },
  visits: SUBPROGRAMS,
  check(node, file: CheckedFile<CallFact>, { N }) {
    const entity = entityOf(file, node);
    if (!entity || !isInlined(entity)) return;
    const calls = ownCalls(file, node).flatMap((call) => (call.entity && isInlined(call.entity) ? call.entity.id : []));
    file.gather(
      { id: entity.id, calls },
      entity.first === entity ? placeOf(node) : undefined,
      `${entity.name} is inlined more than ${N} deep`,
    );
  },
  conclude(facts, { N }) {
    const graph = callGraph(facts);
    let deep = new Set([...graph].filter(([, calls]) => calls.length > 0).map(([id]) => id));
    for (let depth = 1; depth <= Math.min(N, graph.size); depth++) {
      const below = deep;
      deep = new Set([...below].filter((id) => graph.get(id)?.some((callee) => below.has(callee))));
    }
    return facts.filter(({ id }) => deep.has(id));
  },
});
