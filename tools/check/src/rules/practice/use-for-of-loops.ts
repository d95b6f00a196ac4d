import { entityOf } from "../../helpers/declarations.ts";
import { isSubtype } from "../../helpers/entities.ts";
import { ancestors, isSameText } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";
import type { Reference } from "../../semantics/model.ts";

export default defineRule({
  name: "Use_For_Of_Loops",
  category: "practice",
  description: "Flags a loop over `A'Range` of a one-dimensional array whose parameter is used only to index A.",
  reason: "`for … of` has no index to get wrong.",
  parameters: {
    N: { type: "integer", default: 1, description: "The fewest uses of the parameter for which a loop is flagged." },
  },
  example: {
    bad: `
      for Index in Input'Range loop  -- flagged
         Count := Count + Input (Index);
      end loop;`,
    good: `
      for Item of Input loop
         Count := Count + Item;
      end loop;`,
  },
  visits: ["loop_statement"],
  check(node, file, { N }) {
    const range = node.scheme?.kind === "loop_parameter_specification" ? node.scheme.choices[0] : undefined;
    if (!node.scheme || range?.kind !== "attribute_reference" || range.designator.key !== "range") return;
    const index = entityOf(file, node.scheme);
    if (
      !index ||
      isSubtype(file.semantics.denotation(range.prefix)) ||
      file.semantics.typeOf(range.prefix)?.indexes.length !== 1
    )
      return;
    const uses = file.semantics.referencesTo(index);
    const indexesArray = ({ node: name }: Reference): boolean => {
      const [association, application] = ancestors(file, name);
      return (
        association?.kind === "association" &&
        application?.kind === "application" &&
        isSameText(file, application.prefix, range.prefix)
      );
    };
    if (uses.length >= N && uses.every(indexesArray)) file.report(node, 'this loop could be a "for … of" loop');
  },
});
