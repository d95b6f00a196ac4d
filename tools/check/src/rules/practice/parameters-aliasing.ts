import { aliasingIn } from "../../helpers/aliasing.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Parameters_Aliasing",
  category: "practice",
  severity: "warning",
  description:
    "Flags a call that gives one variable, or a variable and a part of it, for two `out` or `in out` " +
    "parameters. Renamings are followed.",
  reason: "The result depends on how the compiler passes the parameters, and in which order it copies them back.",
  parameters: {
    In_Parameters: { type: "boolean", description: "Also count `in` parameters that may be passed by reference." },
    Likely_Mistakes: {
      type: "boolean",
      description: "Not in GNATcheck. Allow a tagged or limited object together with a part of it.",
    },
  },
  example: {
    bad: `
      procedure Merge (Into, From : in out Point) is null;
      Corner : Point;
      begin
         Merge (Origin, Origin);  -- flagged`,
    good: `
      procedure Merge (Into, From : in out Point) is null;
      Corner : Point;
      begin
         Merge (Origin, Corner);`,
  },
  visits: ["application"],
  check(node, file, { In_Parameters, Likely_Mistakes }) {
    const aliasing = aliasingIn(file, node, In_Parameters);
    if (aliasing?.isCertain && !(Likely_Mistakes && aliasing.isPartOfShared))
      file.report(node, `the parameters ${aliasing.formals.join(" and ")} are given the same variable`);
  },
});
