import {
  entityOf,
  isFirstDeclaration,
  nameText,
  placeOf,
  SUBPROGRAMS_AND_RENAMINGS,
} from "../../helpers/declarations.ts";
import { isConstructor } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Constructors",
  category: "object-orientation",
  description:
    "Flags the first declaration of a dispatching function that has a controlling result and no controlling " +
    "parameter.",
  reason:
    "Every extension of the type must override it, and a call dispatches on its context, which few readers " +
    "expect.",
  example: {
    bad: `
      package Example is
         type Valve is tagged null record;
         function Create return Valve;  -- flagged
      end Example;`,
    good: `
      package Example is
         type Valve is tagged null record;
         function Create return Valve'Class;
      end Example;`,
  },
  visits: SUBPROGRAMS_AND_RENAMINGS,
  check(node, file) {
    if (node.specification.isFunction && isFirstDeclaration(file, node) && isConstructor(entityOf(file, node))) {
      file.report(placeOf(node), `${nameText(file, node)} is a constructor function`);
    }
  },
});
