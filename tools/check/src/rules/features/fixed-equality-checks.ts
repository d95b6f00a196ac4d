import { comparedType, EQUALITIES, OPERATOR_CALLS } from "../../helpers/operations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Fixed_Equality_Checks",
  category: "features",
  description: 'Flags the predefined "=" and "/=" of fixed point types.',
  reason: "Values are rounded to multiples of the small, so two ways to one result may differ.",
  example: {
    bad: `
      Elapsed : Duration := 0.0;
      Is_Due  : Boolean := Elapsed = 0.1;  -- flagged`,
    good: `
      Elapsed : Duration := 0.0;
      Is_Due  : Boolean := Elapsed >= 0.1;`,
  },
  visits: OPERATOR_CALLS,
  check(node, file) {
    if (comparedType(file, node, EQUALITIES)?.category === "fixed") file.report(node, "equality of fixed point values");
  },
});
