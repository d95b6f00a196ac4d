import type { ParameterSpecification } from "@adapipe/syntax";
import { isAnonymousAccess, nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

const USUAL = ["in", "access", "in_out", "out", "defaulted_in"];

export default defineRule({
  name: "Parameters_Out_Of_Order",
  category: "features",
  description:
    "Flags a parameter that is followed by one of a kind that should come earlier. The usual order is in, " +
    "access, in_out, out and defaulted_in.",
  reason: "Inputs and outputs then have the same places in every call.",
  parameters: {
    Order: {
      type: "list",
      pattern: /^(?:in|access|in_out|out|defaulted_in)$/i,
      description: "The kinds in, access, in_out, out and defaulted_in, in another order.",
    },
  },
  example: {
    bad: `procedure Scale (Value : in out Integer; By : Integer) is null;  -- flagged`,
    good: `procedure Scale (By : Integer; Value : in out Integer) is null;`,
  },
  visits: [
    "subprogram_specification",
    "entry_declaration",
    "access_to_subprogram_definition",
    "accept_statement",
    "entry_body",
  ],
  check(node, file, { Order }) {
    const order = [...Order.map((kind) => kind.toLowerCase()), ...USUAL];
    let least = Infinity;
    for (const parameter of node.parameters.toReversed()) {
      const rank = order.indexOf(kindOf(parameter));
      if (rank > least)
        file.report(parameter, `${nameText(file, parameter)} should follow the parameters of the kind ${order[least]}`);
      least = Math.min(least, rank);
    }
  },
});

function kindOf({ defaultExpression, subtype, mode = "in" }: ParameterSpecification): string {
  return defaultExpression ? "defaulted_in" : isAnonymousAccess(subtype) ? "access" : mode.replace(" ", "_");
}
