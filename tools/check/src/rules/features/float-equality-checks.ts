import { original } from "../../helpers/entities.ts";
import { simpleKey } from "../../helpers/nodes.ts";
import { comparedType, EQUALITIES, OPERATOR_CALLS } from "../../helpers/operations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Float_Equality_Checks",
  category: "features",
  description: 'Flags the predefined "=" and "/=" of floating point types, and of private types that are such.',
  reason: "Rounding makes two ways to one result differ.",
  parameters: {
    Follow_Renamings: { type: "boolean", description: "Also flag calls to renamings of those operators." },
  },
  example: {
    bad: `Ready := Level = 0.1;  -- flagged`,
    good: `Ready := abs (Level - 0.1) < 1.0E-6;`,
  },
  visits: OPERATOR_CALLS,
  check(node, file, { Follow_Renamings }) {
    const isRenamed = (): boolean => {
      const callee = file.semantics.callOf(node.kind === "application" ? node : (node.steps[0] ?? node))?.callee;
      const { declaration } = callee ? original(callee) : {};
      const key = declaration?.kind === "subprogram_renaming_declaration" ? simpleKey(declaration.renamed) : "";
      return (key === '"="' || key === '"/="') && callee?.parameters[0]?.type?.category === "float";
    };
    if (comparedType(file, node, EQUALITIES)?.category === "float" || (Follow_Renamings && isRenamed()))
      file.report(node, "equality of floating point values");
  },
});
