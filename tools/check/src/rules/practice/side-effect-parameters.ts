import { calleesIn } from "../../helpers/calls.ts";
import { isNamed } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Side_Effect_Parameters",
  category: "practice",
  description:
    "Flags a call or an instantiation in which two actuals call the same one of the functions that are named.",
  reason: "The actuals may be evaluated in any order.",
  parameters: { Functions: { type: "list", description: "The full names of functions with side effects." } },
  needsParameters: true,
  example: {
    arguments: "Surroundings.Sample",
    bad: `Count := Integer'Max (Sample, -Sample);  -- flagged`,
    good: `Count := abs Sample;`,
  },
  visits: ["application", "generic_instantiation"],
  check(node, file, { Functions }) {
    const actuals = node.kind === "application" ? node.arguments : node.actuals;
    if (actuals.length < 2 || file.semantics.formOf(node) === "index") return;
    const called = actuals.map((actual) => calleesIn(file, actual));
    const name = Functions.find(
      (one) => called.filter((callees) => callees.some((callee) => isNamed(callee, [one]))).length > 1,
    );
    if (name !== undefined) file.report(node, `two actuals call ${name}`);
  },
});
