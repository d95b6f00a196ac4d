import type { Node } from "@adapipe/syntax";
import { entityOf, nameText } from "../../helpers/declarations.ts";
import { descendants } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "Deeply_Nested_Instantiations",
  category: "structure",
  description:
    "Flags a package instantiation that starts a chain of more than N instantiations, each in the specification " +
    "of the generic unit of the one before.",
  reason: "The code that results is hard to trace back to its text.",
  parameters: { N: { type: "integer", default: 3, description: "The longest chain allowed below an instantiation." } },
  example: {
    arguments: "0",
    bad: `
      generic package Cells is end Cells;
      generic package Rows is
         package Cell is new Cells;
      end Rows;
      package Row is new Rows;  -- flagged`,
    good: `
      generic package Cells is end Cells;
      package Cell is new Cells;`,
  },
  visits: ["generic_instantiation"],
  check(node, file, { N }) {
    if (depthBelow(entityOf(file, node)?.generic, N + 1) > N)
      file.report(node.name, `${nameText(file, node)} holds instantiations more than ${N} deep`);
  },
});

function depthBelow(generic: Entity | undefined, limit: number): number {
  if (generic?.declaration.kind !== "package_declaration" || limit <= 0) return 0;
  const { visibleDeclarations, privateDeclarations = [] } = generic.declaration;
  const inner = descendants(
    [...visibleDeclarations, ...privateDeclarations],
    ["generic_instantiation"],
    ["generic_declaration"],
  );
  const unitOf = (name: Node): Entity | undefined => generic.resolve(name)?.generic;
  return Math.max(0, ...inner.map((one) => 1 + depthBelow(unitOf(one.generic), limit - 1)));
}
