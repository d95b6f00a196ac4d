import { aliasingIn } from "../../helpers/aliasing.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Potential_Parameters_Aliasing",
  category: "practice",
  description:
    "Flags a call that gives two components of one array for `out` or `in out` parameters, where the indexes " +
    "may be equal. What Parameters_Aliasing flags is left to that rule.",
  reason: "If they are equal, the result depends on how the compiler passes the parameters.",
  parameters: {
    In_Parameters: { type: "boolean", description: "Also count `in` parameters that may be passed by reference." },
  },
  example: {
    bad: `Swap (Input (Count), Input (Limit));  -- flagged`,
    good: `Swap (Input (1), Input (2));`,
  },
  visits: ["application"],
  check(node, file, { In_Parameters }) {
    const aliasing = aliasingIn(file, node, In_Parameters);
    if (aliasing?.isCertain === false)
      file.report(node, `the parameters ${aliasing.formals.join(" and ")} may be given the same variable`);
  },
});
