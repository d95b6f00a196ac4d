import {
  CONCURRENT_DECLARATIONS,
  declaredType,
  eachParameter,
  entityOf,
  isFirstDeclaration,
  isWritten,
  nameText,
  placeOf,
} from "../../helpers/declarations.ts";
import { isLimited } from "../../helpers/entities.ts";
import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Function_Style_Procedures",
  category: "features",
  description:
    "Flags a procedure with one `out` parameter, of a type that is not limited, no `in out` parameter, and no " +
    "Global aspect other than null. Protected procedures are not flagged.",
  reason: "A function's result can initialize a constant, and cannot be left unassigned.",
  example: {
    bad: `
      procedure Read (Value : out Integer) is  -- flagged
      begin
         Value := Count;
      end Read;`,
    good: `function Read return Integer is (Count);`,
  },
  visits: ["subprogram_declaration", "subprogram_body", "subprogram_body_stub", "formal_subprogram_declaration"],
  check(node, file) {
    const [written, ...more] = eachParameter(node.specification.parameters).filter(isWritten);
    if (node.specification.isFunction || written?.mode !== "out" || more.length > 0 || !isFirstDeclaration(file, node))
      return;
    if (isKind(file.parent(node), [...CONCURRENT_DECLARATIONS, "protected_body"])) return;
    const global = entityOf(file, node)?.aspect("global");
    const type = declaredType(file, written);
    if (
      type?.category === undefined ||
      isLimited(type) ||
      (global?.kind === "aspect" && global.definition?.kind !== "null_literal")
    )
      return;
    file.report(placeOf(node), `${nameText(file, node)} could be a function`);
  },
});
