import { entityOf, isLocalObject, nameText } from "../../helpers/declarations.ts";
import { isObject } from "../../helpers/entities.ts";
import { contains, enclosing } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Outside_References_From_Subprograms",
  category: "structure",
  description:
    "Flags, in a subprogram, the name of a local object or parameter of an enclosing subprogram, task or block.",
  reason: "The profile then hides part of what the subprogram reads and writes.",
  example: {
    bad: `
      Total : Integer := 0;
      function Twice return Integer is (2 * Total);  -- flagged`,
    good: `function Twice (Total : Integer) return Integer is (2 * Total);`,
  },
  visits: ["subprogram_body", "expression_function_declaration"],
  check(node, file) {
    if (!enclosing(file, node, ["subprogram_body", "task_body", "entry_body", "block_statement", "subunit"])) return;
    const self = entityOf(file, node)?.first;
    for (const { entity, node: name } of file.semantics.referencesIn(node)) {
      if (
        !isObject(entity) ||
        !isLocalObject(entity) ||
        (entity.tree === file.tree && contains(node, entity.declaration))
      )
        continue;
      const parent = file.parent(name);
      const isFormalName = parent?.kind === "association" && entity.kind === "parameter" && parent.value !== name;
      if (
        isFormalName ||
        entity.parent === self ||
        enclosing(file, name, ["subprogram_body", "expression_function_declaration"]) !== node
      )
        continue;
      file.report(name, `${entity.name} is declared outside ${nameText(file, node)}`);
    }
  },
});
