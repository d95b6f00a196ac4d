import type { NodeOf } from "@adapipe/syntax";
import { actualFor } from "../../helpers/calls.ts";
import { entityOf, isFirstDeclaration, isUnconstrained, placeOf, SUBPROGRAMS } from "../../helpers/declarations.ts";
import { descendsFrom, subtypeChain, subtypeIndicationOf } from "../../helpers/entities.ts";
import { simpleKey } from "../../helpers/nodes.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "Unconstrained_Array_Returns",
  category: "features",
  description:
    "Flags the first declaration of a function that returns an unconstrained array. Generic functions are not " +
    "flagged, but their instances are.",
  reason: "The result goes on the secondary stack, whose use is hard to bound.",
  parameters: { Except_String: { type: "boolean", description: "Allow String and the types derived from it." } },
  example: {
    bad: `function Label return String is ("idle");  -- flagged`,
    good: `
      subtype Word is String (1 .. 4);
      function Label return Word is ("idle");`,
  },
  visits: [...SUBPROGRAMS, "generic_instantiation"],
  check(node, file, { Except_String }) {
    const entity = entityOf(file, node);
    if (entity?.kind !== "function" || entity.result?.category !== "array" || !isFirstDeclaration(file, node)) return;
    if (Except_String && descendsFrom(entity.result, ["String"])) return;
    const chain = subtypeChain(node.kind === "generic_instantiation" ? resultOfInstance(file, node, entity) : entity);
    const { declaration } = chain.at(-1) ?? {};
    const definition = declaration && "definition" in declaration ? declaration.definition : undefined;
    if (
      definition?.kind === "array_type_definition" &&
      isUnconstrained(definition) &&
      !chain.some((link) => subtypeIndicationOf(link)?.constraint)
    ) {
      file.report(placeOf(node), `${entity.name} returns an unconstrained array`);
    }
  },
});

/** The generic function itself, or the actual for the formal type that it returns. */
function resultOfInstance(
  file: CheckedFile,
  { actuals }: NodeOf<"generic_instantiation">,
  { generic, formals }: Entity,
): Entity | undefined {
  const key = simpleKey(generic && subtypeIndicationOf(generic)?.subtypeMark);
  const position = formals.findIndex(({ name }) => name.toLowerCase() === key);
  const actual = position < 0 ? undefined : actualFor(actuals, position, key);
  return actual ? file.semantics.denotation(actual) : generic;
}
