import { isNamed } from "../../helpers/entities.ts";
import { EQUALITIES, predefinedOperation } from "../../helpers/operations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Direct_Equalities",
  category: "practice",
  description:
    'Flags a predefined "=" or "/=" with one of the objects that are named as an operand. Renamings are not ' +
    "followed.",
  reason: "Some values, such as a measurement, should only be compared with a tolerance.",
  parameters: { Actuals: { type: "list", description: "Their full names." } },
  needsParameters: true,
  example: {
    arguments: "Surroundings.Level",
    bad: `Ready := Level = 0.0;  -- flagged`,
    good: `Ready := Level <= 0.0;`,
  },
  visits: ["binary_operation"],
  check(node, file, { Actuals }) {
    const operation = predefinedOperation(file, node, EQUALITIES);
    const object =
      operation &&
      [operation.left, operation.right]
        .map((operand) => file.semantics.denotation(operand))
        .find((one) => isNamed(one, Actuals));
    if (object) file.report(node, `${object.name} is compared directly`);
  },
});
