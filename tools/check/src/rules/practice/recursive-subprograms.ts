import type { Node } from "@adapipe/syntax";
import { entityOf, placeOf, SUBPROGRAMS_AND_RENAMINGS } from "../../helpers/declarations.ts";
import { type CallFact, callGraph, onCycles, ownCalls } from "../../helpers/graphs.ts";
import { isInAssertion } from "../../helpers/nodes.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Recursive_Subprograms",
  category: "practice",
  description:
    "Flags the first declaration of a subprogram that calls itself, directly or through others whose bodies are " +
    "among the checked files. Calls through access values, in aspects and in default expressions are not " +
    "followed.",
  reason: "The stack that it needs cannot be bounded by analysis.",
  parameters: {
    Follow_Dispatching_Calls: {
      type: "boolean",
      description: "Take a dispatching call as a call to every operation that it may reach.",
    },
    Follow_Ghost_Code: { type: "boolean", description: "Also follow ghost subprograms and the calls in assertions." },
  },
  example: {
    bad: `function Sum (N : Natural) return Natural is (if N = 0 then 0 else N + Sum (N - 1));  -- flagged`,
    good: `function Sum (N : Natural) return Natural is (N * (N + 1) / 2);`,
  },
  visits: SUBPROGRAMS_AND_RENAMINGS,
  check(node, file: CheckedFile<CallFact>, { Follow_Dispatching_Calls, Follow_Ghost_Code }) {
    const entity = entityOf(file, node);
    if (!entity || (!Follow_Ghost_Code && entity.aspect("ghost"))) return;
    const { id, name, renamed } = entity;
    const isAssertion = (pragma: Node): boolean =>
      !Follow_Ghost_Code && pragma.kind === "pragma" && pragma.arguments.some((one) => isInAssertion(file, one));
    const calls = ownCalls(file, node, isAssertion).flatMap(({ kind, entity: callee }) => {
      if (!callee || (kind === "dispatch" && !Follow_Dispatching_Calls)) return [];
      return kind === "dispatch" ? `any ${callee.id}` : callee.id;
    });
    const isFlaggable = entity.first === entity && node.kind !== "subprogram_renaming_declaration";
    file.gather(
      { id, calls: renamed ? [renamed.id] : [...new Set(calls)] },
      isFlaggable ? placeOf(node) : undefined,
      `${name} is recursive`,
    );
    if (!Follow_Dispatching_Calls || !entity.controllingType) return;
    // A dispatching call to an operation reaches it, and all that a dispatching call to an overriding one reaches.
    file.gather({ id: `any ${id}`, calls: [id] });
    for (const overridden of entity.overrides) file.gather({ id: `any ${overridden.id}`, calls: [`any ${id}`] });
  },
  conclude(facts) {
    const cyclic = onCycles(callGraph(facts));
    return facts.filter(({ id }) => cyclic.has(id));
  },
});
