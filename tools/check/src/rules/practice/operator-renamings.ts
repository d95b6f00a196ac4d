import { nameText, placeOf } from "../../helpers/declarations.ts";
import { simpleKey } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Operator_Renamings",
  category: "practice",
  description: "Flags a renaming of an operator.",
  reason: "It hides which operation is done, and the wrong operator is easily renamed.",
  parameters: {
    Name_Mismatch: { type: "boolean", description: "Flag only an operator that renames a different operator." },
  },
  example: {
    bad: `function Plus (A, B : Integer) return Integer renames "+";  -- flagged`,
    good: `function Plus (A, B : Integer) return Integer is (A + B);`,
  },
  visits: ["subprogram_renaming_declaration"],
  check(node, file, { Name_Mismatch }) {
    const [own, renamed] = [node.specification.name.key, simpleKey(node.renamed)];
    if (renamed.startsWith('"') && (!Name_Mismatch || (own.startsWith('"') && own !== renamed)))
      file.report(placeOf(node), `${nameText(file, node)} renames the operator ${renamed}`);
  },
});
