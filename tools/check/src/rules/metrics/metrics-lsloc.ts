import { structureOf } from "@adapipe/metrics";
import { nameOf, nameText, placeOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Metrics_LSLOC",
  category: "metrics",
  description: "Flags a program unit with more than N declarations and statements, which ada-metric calls lsloc.",
  reason: "It measures size whatever the layout.",
  parameters: {
    N: { type: "integer", default: 500, description: "The most declarations and statements allowed." },
    Subprograms: { type: "boolean", description: "Check only subprogram bodies." },
  },
  example: {
    arguments: "2",
    bad: `
      package Example is  -- flagged
         Low  : constant := 1;
         High : constant := 9;
      end Example;`,
    good: `
      package Example is
         type Level is range 1 .. 9;
      end Example;`,
  },
  visits: ["compilation_unit"],
  check(node, file, { N, Subprograms }) {
    const item = node.item?.kind === "subunit" ? node.item.body : node.item;
    const pending = item && nameOf(item) ? [structureOf(file.tree.tokens, item)] : [];
    for (const { node: unit, statements, declarations, nested } of pending) {
      const value = statements + declarations;
      if (value <= N) continue;
      if (!Subprograms || unit.kind === "subprogram_body")
        file.report(placeOf(unit), `${nameText(file, unit)} has ${value} logical lines, over the limit of ${N}`);
      for (const inner of nested) pending.push(inner);
    }
  },
});
