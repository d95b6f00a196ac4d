import type { Node } from "@adapipe/syntax";
import { entityOf, ownersOf } from "../../helpers/declarations.ts";
import { isConstructor } from "../../helpers/entities.ts";
import { ancestors, enclosing, isKind } from "../../helpers/nodes.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";
import type { Type } from "../../semantics/model.ts";

export default defineRule({
  name: "Direct_Calls_To_Primitives",
  category: "object-orientation",
  description:
    "Flags a call to a dispatching operation that does not dispatch. An operation may call the one that it " +
    "overrides, and a type that is not visibly tagged is left alone.",
  reason: "Such a call ignores what an extension overrides.",
  parameters: {
    Except_Constructors: {
      type: "boolean",
      description: "Allow calls to functions whose only controlling part is the result.",
    },
  },
  example: {
    bad: `
      package Valves is
         type Valve is tagged null record;
         procedure Close (This : Valve) is null;
      end Valves;
      procedure Shut_Down (This : Valves.Valve) is
      begin
         Valves.Close (This);  -- flagged
      end Shut_Down;`,
    good: `
      package Valves is
         type Valve is tagged null record;
         procedure Close (This : Valve) is null;
      end Valves;
      procedure Shut_Down (This : Valves.Valve'Class) is
      begin
         Valves.Close (This);
      end Shut_Down;`,
  },
  visits: ["compilation"],
  check(node, file, { Except_Constructors }) {
    for (const { kind, entity, node: name } of file.semantics.referencesIn(node)) {
      const type = kind === "call" ? entity?.controllingType : undefined;
      if (!entity || !type || (Except_Constructors && isConstructor(entity))) continue;
      const body = enclosing(file, name, ["subprogram_body", "expression_function_declaration"]);
      const caller = body && entityOf(file, body);
      if (caller?.overrides.some(({ first }) => first === entity.first) || isHiddenTagged(file, type, name)) continue;
      file.report(name, `this call to ${entity.name} does not dispatch`);
    }
  },
});

/** Whether a type's partial view is untagged, and a place is outside its package. */
function isHiddenTagged(file: CheckedFile, { entity }: Type, place: Node): boolean {
  if (entity?.declaration.kind !== "private_type_declaration" || entity.declaration.definition.tagged) return false;
  return !ancestors(file, place).some((outer) => {
    const unit = isKind(outer, ["package_body", "package_declaration", "subprogram_body"])
      ? entityOf(file, outer)?.first
      : undefined;
    return unit !== undefined && [unit, ...ownersOf(unit)].some((owner) => owner === entity.parent);
  });
}
