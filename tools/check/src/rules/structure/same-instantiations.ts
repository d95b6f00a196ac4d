import { actualFor } from "../../helpers/calls.ts";
import { entityOf, isAtLibraryLevel } from "../../helpers/declarations.ts";
import { originalOf } from "../../helpers/entities.ts";
import { isKind, textKey } from "../../helpers/nodes.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Same_Instantiations",
  category: "structure",
  description:
    "Flags package instantiations, among all the files that are checked, of one generic unit with the same " +
    "names and literals as actual parameters.",
  reason: "One instance may serve both, with half the code.",
  parameters: {
    Library_Level_Only: {
      type: "boolean",
      description: "Compare only instantiations that are outside all subprograms, tasks and blocks.",
    },
  },
  example: {
    bad: `
      with Ada.Text_IO;
      package Mode_IO is new Ada.Text_IO.Enumeration_IO (Mode);  -- flagged
      package State_IO is new Ada.Text_IO.Enumeration_IO (Enum => Mode);  -- flagged`,
    good: `
      with Ada.Text_IO;
      package Mode_IO is new Ada.Text_IO.Enumeration_IO (Mode);`,
  },
  visits: ["generic_instantiation"],
  check(node, file: CheckedFile<{ signature: string }>, { Library_Level_Only }) {
    const generic = node.keyword === "package" && node.actuals.length > 0 ? entityOf(file, node)?.generic : undefined;
    if (!generic || (Library_Level_Only && !isAtLibraryLevel(file, node))) return;
    const actuals = generic.formals.map(({ name }, index) => {
      const actual = actualFor(node.actuals, index, name.toLowerCase());
      if (!actual) return "default";
      return isKind(actual, ["numeric_literal", "string_literal", "character_literal"])
        ? textKey(file, actual)
        : originalOf(file, actual)?.id;
    });
    if (actuals.includes(undefined)) return;
    file.gather(
      { signature: JSON.stringify([generic.id, actuals]) },
      node.name,
      `${generic.name} is instantiated elsewhere with the same parameters`,
    );
  },
  conclude(facts) {
    const counts = new Map<string, number>();
    for (const { signature } of facts) counts.set(signature, (counts.get(signature) ?? 0) + 1);
    return facts.filter(({ signature }) => counts.get(signature) !== 1);
  },
});
