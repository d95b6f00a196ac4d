import { isObject } from "../../helpers/entities.ts";
import { contains } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Non_Component_In_Barriers",
  category: "practice",
  description: "Flags a variable in an entry's barrier that is no component of the protected unit.",
  reason: "The barrier is not evaluated again when that variable changes.",
  example: {
    bad: `
      protected Gate is
         entry Pass;
      end Gate;
      protected body Gate is
         entry Pass when Ready is begin null; end Pass;  -- flagged
      end Gate;`,
    good: `
      protected Gate is
         entry Pass;
      private
         Is_Open : Boolean := False;
      end Gate;
      protected body Gate is
         entry Pass when Is_Open is begin null; end Pass;
      end Gate;`,
  },
  visits: ["entry_body"],
  check(node, file) {
    const outside = file.semantics
      .referencesIn(node.barrier)
      .find(({ entity }) => isObject(entity) && !(entity.tree === file.tree && contains(node, entity.declaration)));
    if (outside)
      file.report(
        node.barrier,
        `this barrier reads ${outside.entity?.name}, which is no component of the protected unit`,
      );
  },
});
