import { withedNames } from "../../helpers/declarations.ts";
import { contains } from "../../helpers/nodes.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "Too_Many_Generic_Dependencies",
  category: "structure",
  description:
    "Flags a with clause for a generic unit that starts a chain of more than N generic units, each named in a " +
    "with clause of the one before.",
  reason: "A change to any of them recompiles every instance.",
  parameters: { N: { type: "integer", default: 3, description: "The longest chain allowed." } },
  example: {
    arguments: "1",
    bad: `
      with Ada.Numerics.Generic_Complex_Elementary_Functions;  -- flagged
      Start;`,
    good: `
      with Ada.Numerics.Generic_Complex_Types;
      Start;`,
  },
  visits: ["with_clause"],
  check(node, file, { N }) {
    for (const name of node.names) {
      if (chainLength(file, file.semantics.denotation(name), N + 1) > N)
        file.report(name, `${file.tree.nameText(name)} starts a chain of more than ${N} generic units`);
    }
  },
});

function chainLength(file: CheckedFile, unit: Entity | undefined, limit: number): number {
  if (!unit?.kind.startsWith("generic") || limit <= 0) return 0;
  const { tree, declaration } = unit;
  const names = tree.root.units.filter((one) => contains(one, declaration)).flatMap(withedNames);
  return (
    1 + Math.max(0, ...names.map((name) => chainLength(file, file.semantics.unit(tree.nameText(name)), limit - 1)))
  );
}
