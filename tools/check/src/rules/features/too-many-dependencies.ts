import { nameText, placeOf, withedNames } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Too_Many_Dependencies",
  category: "features",
  description:
    "Flags a compilation unit that names more than N units in with clauses. The ancestors of a unit that is " +
    "named do not count.",
  reason: "It has many reasons to change.",
  parameters: { N: { type: "integer", default: 20, description: "The most units allowed." } },
  example: {
    arguments: "1",
    bad: `
      with Ada.Calendar;
      with Ada.Text_IO;
      package Example is  -- flagged
      end Example;`,
    good: `
      with Ada.Calendar;
      package Example is
      end Example;`,
  },
  visits: ["compilation_unit"],
  check(node, file, { N }) {
    const names = [...new Set(withedNames(node).map((name) => file.tree.nameText(name).toLowerCase()))];
    const parents = new Set(
      names.flatMap((name) => Array.from(name.matchAll(/\./g), ({ index }) => name.slice(0, index))),
    );
    const count = names.filter((name) => !parents.has(name)).length;
    const item = node.item?.kind === "subunit" ? node.item.body : node.item;
    if (item && count > N)
      file.report(placeOf(item), `${nameText(file, item)} depends on ${count} units, over the limit of ${N}`);
  },
});
