import { isInAssertion } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Membership_Tests",
  category: "features",
  description: "Flags each membership test.",
  reason: "One test stands for several conditions, which coverage tools may not see.",
  parameters: {
    Multi_Alternative_Only: { type: "boolean", description: "Flag only tests with more than one choice." },
    Float_Types_Only: { type: "boolean", description: "Flag only tests of floating point values." },
    Except_Assertions: { type: "boolean", description: "Allow them in assertions and contracts." },
  },
  example: {
    bad: `Ready := State in Idle | Fault;  -- flagged`,
    good: `Ready := State = Idle or else State = Fault;`,
  },
  visits: ["membership_test"],
  check(node, file, { Multi_Alternative_Only, Float_Types_Only, Except_Assertions }) {
    if ((Multi_Alternative_Only && node.choices.length < 2) || (Except_Assertions && isInAssertion(file, node))) return;
    if (!Float_Types_Only || file.semantics.typeOf(node.tested)?.category === "float")
      file.report(node, "membership test");
  },
});
