import { isNumeric, isObject } from "../../helpers/entities.ts";
import { identifierOf } from "../../helpers/naming.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Min_Identifier_Length",
  category: "naming",
  description:
    "Flags a defining identifier of fewer than N characters, other than that of a numeric object or component.",
  reason: "A letter or two seldom says what a thing is.",
  parameters: { N: { type: "integer", default: 2, description: "The fewest characters allowed." } },
  example: {
    bad: `P : Point;  -- flagged`,
    good: `
      Corner : Point;
      I      : Integer;`,
  },
  visits: ["defining_name"],
  check(node, file, { N }) {
    const name = identifierOf(file, node);
    if (name === undefined || Array.from(name).length >= N) return;
    const entity = file.semantics.declaredBy(node);
    const isData = isObject(entity) || ["component", "discriminant", "number"].includes(entity?.kind ?? "");
    const type = entity?.type;
    if (!isData || (type?.category !== undefined && !isNumeric(type)))
      file.report(node.last, `${name} has fewer than ${N} characters`);
  },
});
