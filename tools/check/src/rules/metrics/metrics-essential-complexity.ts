import { complexityOf, isExecutableBody } from "@adapipe/metrics";
import { BODIES, nameText, placeOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Metrics_Essential_Complexity",
  category: "metrics",
  description: "Flags a body whose essential complexity, as ada-metric measures it, is above N.",
  reason: "It counts the control structures that a jump leaves, which cannot be understood one at a time.",
  parameters: { N: { type: "integer", default: 4, description: "The greatest complexity allowed." } },
  example: {
    arguments: "1",
    bad: `
      procedure Await is  -- flagged
      begin
         while not Ready loop
            if Done then
               return;
            end if;
         end loop;
      end Await;`,
    good: `
      procedure Await is
      begin
         while not Ready and not Done loop
            Start;
         end loop;
      end Await;`,
  },
  visits: BODIES,
  check(node, file, { N }) {
    const value = isExecutableBody(node) ? complexityOf(file.tree.tokens, node).essential_complexity : 0;
    if (value > N)
      file.report(
        placeOf(node),
        `${nameText(file, node)} has an essential complexity of ${value}, over the limit of ${N}`,
      );
  },
});
