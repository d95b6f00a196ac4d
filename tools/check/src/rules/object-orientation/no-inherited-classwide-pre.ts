import { entityOf, isFirstDeclaration, placeOf, SUBPROGRAMS_AND_RENAMINGS } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "No_Inherited_Classwide_Pre",
  category: "object-orientation",
  description:
    "Flags an overriding operation of a tagged type if one that it overrides has no Pre'Class, of its own or " +
    "inherited.",
  reason: "Without it, callers of the dispatching operation have no contract that every extension must honour.",
  example: {
    bad: `
      package Example is
         type Device is interface;
         procedure Open (This : Device; Flow : Integer) is abstract;
         type Valve is new Device with null record;
         procedure Open (This : Valve; Flow : Integer);  -- flagged
      end Example;`,
    good: `
      package Example is
         type Device is interface;
         procedure Open (This : Device; Flow : Integer) is abstract with Pre'Class => Flow > 0;
         type Valve is new Device with null record;
         procedure Open (This : Valve; Flow : Integer);
      end Example;`,
  },
  visits: SUBPROGRAMS_AND_RENAMINGS,
  check(node, file) {
    const entity = isFirstDeclaration(file, node) ? entityOf(file, node) : undefined;
    if (entity?.controllingType && !entity.overrides.every(hasPrecondition)) {
      file.report(placeOf(node), `${entity.name} overrides an operation that has no Pre'Class`);
    }
  },
});

function hasPrecondition(operation: Entity): boolean {
  return operation.aspect("pre'class") !== undefined || operation.overrides.some(hasPrecondition);
}
