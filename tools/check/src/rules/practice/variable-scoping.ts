import { BODIES } from "../../helpers/declarations.ts";
import { contains, descendants, lineOf, spanOf } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Variable_Scoping",
  category: "practice",
  description:
    "Flags a local variable without an initial value that is used only inside one block with `declare`, unless " +
    "a loop is around that block.",
  reason: "The smaller its scope, the less there is to read to know its value.",
  example: {
    bad: `
      Old : Integer;  -- flagged
      begin
         declare
            Step : constant := 2;
         begin
            Old := Count + Step;
            Limit := Old;
         end;`,
    good: `
      declare
         Step : constant := 2;
         Old  : Integer;
      begin
         Old := Count + Step;
         Limit := Old;
      end;`,
  },
  visits: ["subprogram_body"],
  check(node, file) {
    const names = node.declarations.flatMap((item) =>
      item.kind === "object_declaration" && !item.expression ? item.names : [],
    );
    const { statements = [] } = node.handledStatements ?? {};
    const blocks =
      names.length > 0 && file.isWhole
        ? descendants(statements, ["block_statement"], ["loop_statement", ...BODIES]).filter(
            ({ declarations }) => declarations,
          )
        : [];
    for (const name of blocks.length > 0 ? names : []) {
      const entity = file.semantics.declaredBy(name);
      const uses = entity ? file.semantics.referencesTo(entity).map((use) => use.node) : [];
      const block = uses.length > 0 ? blocks.findLast((one) => contains(one, spanOf(uses))) : undefined;
      if (block) file.report(name, `${file.tree.text(name)} is used only in the block at line ${lineOf(file, block)}`);
    }
  },
});
