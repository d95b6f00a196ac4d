import {
  entityOf,
  isFirstDeclaration,
  nameText,
  placeOf,
  SUBPROGRAMS_AND_RENAMINGS,
} from "../../helpers/declarations.ts";
import { isConstructor, isControlling } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Misnamed_Controlling_Parameters",
  category: "naming",
  description:
    "Flags a dispatching operation whose first parameter is not a controlling one called This. A function with " +
    "only a controlling result is not flagged.",
  reason: "The object then has the same name and place in every operation.",
  example: {
    bad: `
      package Example is
         type Valve is tagged null record;
         procedure Open (Item : Valve);  -- flagged
      end Example;`,
    good: `
      package Example is
         type Valve is tagged null record;
         procedure Open (This : Valve);
      end Example;`,
  },
  visits: SUBPROGRAMS_AND_RENAMINGS,
  check(node, file) {
    const entity = isFirstDeclaration(file, node) ? entityOf(file, node) : undefined;
    const [tagged, first] = [entity?.controllingType, entity?.parameters[0]];
    if (
      !tagged ||
      !first ||
      isConstructor(entity) ||
      (first.name.toLowerCase() === "this" && isControlling(first.type, tagged))
    )
      return;
    file.report(
      placeOf(node),
      `the first parameter of ${nameText(file, node)} should be a controlling one called This`,
    );
  },
});
