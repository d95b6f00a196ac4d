import { isNameUnhidden, loopsAround } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Expanded_Loop_Exit_Names",
  category: "spark",
  description: "Flags an exit statement whose loop name has a prefix.",
  reason: "The simple name is enough, and SPARK 2005 allows no other.",
  fix: "Removes the prefix, unless an inner declaration hides the name.",
  example: {
    bad: `
      procedure Example is
      begin
         Poll : loop
            exit Example.Poll;  -- flagged
         end loop Poll;
      end Example;`,
    good: `
      procedure Example is
      begin
         Poll : loop
            exit Poll;
         end loop Poll;
      end Example;`,
  },
  visits: ["exit_statement"],
  check(node, file) {
    const name = node.loopName;
    if (name?.kind !== "selected_component") return;
    const [loop, ...others] = loopsAround(file, node).filter((one) => one.name?.key === name.selector.key);
    const fix =
      loop && others.length === 0 && isNameUnhidden(loop)
        ? [file.replace(name, file.tree.text(name.selector))]
        : undefined;
    file.report(name, "expanded loop name in an exit statement", { fix });
  },
});
