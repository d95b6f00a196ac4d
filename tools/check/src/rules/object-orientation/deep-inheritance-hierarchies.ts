import { declaredType, isTaggedDeclaration, nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";
import type { Type } from "../../semantics/model.ts";

export default defineRule({
  name: "Deep_Inheritance_Hierarchies",
  category: "object-orientation",
  description:
    "Flags the full declaration of a tagged type or an interface that is more than N derivations from a root " +
    "type.",
  reason: "To understand a type one must read all its ancestors.",
  parameters: {
    N: {
      type: "integer",
      default: 3,
      description: "The greatest depth allowed. With -1, every tagged type is flagged.",
    },
  },
  example: {
    arguments: "1",
    bad: `
      type Device is tagged null record;
      type Valve is new Device with null record;
      type Relief_Valve is new Valve with null record;  -- flagged`,
    good: `
      type Device is tagged null record;
      type Relief_Valve is new Device with null record;`,
  },
  visits: ["full_type_declaration"],
  check(node, file, { N }) {
    const type = isTaggedDeclaration(node) ? declaredType(file, node) : undefined;
    const depth = type ? depthOf(type, new Map()) : -Infinity;
    if (depth > N)
      file.report(node.name, `${nameText(file, node)} has an inheritance depth of ${depth}, over the limit of ${N}`);
  },
});

function depthOf(type: Type, known: Map<Type, number>): number {
  let depth = known.get(type);
  if (depth !== undefined) return depth;
  known.set(type, 0);
  const { parents, entity } = type;
  // A formal type with one parent stands for that parent.
  const step = entity?.part === "formal" && parents.length === 1 ? 0 : 1;
  depth = Math.max(0, ...parents.map((parent) => depthOf(parent, known) + step));
  known.set(type, depth);
  return depth;
}
