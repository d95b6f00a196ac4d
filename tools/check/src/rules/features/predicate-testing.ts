import { isSubtype, subtypeChain } from "../../helpers/entities.ts";
import { isInAssertion } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Predicate_Testing",
  category: "features",
  description: "Flags a membership test against a subtype with a predicate, and 'Valid of an object of such a subtype.",
  reason: "The test runs the predicate's code, even where assertions are off.",
  parameters: { Except_Assertions: { type: "boolean", description: "Allow them in assertions and contracts." } },
  example: {
    bad: `
      subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;
      Is_Even : Boolean := Count in Even;  -- flagged`,
    good: `Is_Even : Boolean := Count mod 2 = 0;`,
  },
  visits: ["membership_test", "attribute_reference"],
  check(node, file, { Except_Assertions }) {
    if (node.kind === "attribute_reference" && node.designator.key !== "valid") return;
    const entities =
      node.kind === "membership_test"
        ? node.choices.map((choice) => file.semantics.denotation(choice)).filter(isSubtype)
        : [file.semantics.denotation(node.prefix)];
    const hasPredicate = entities
      .flatMap(subtypeChain)
      .some((link) => link.aspect("predicate", "static_predicate", "dynamic_predicate"));
    if (hasPredicate && !(Except_Assertions && isInAssertion(file, node)))
      file.report(node, "this test evaluates a predicate");
  },
});
