import { entityOf, nameText, placeOf } from "../../helpers/declarations.ts";
import { mayPropagate } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Exception_Propagation_From_Export",
  category: "practice",
  description:
    "Flags the body of a subprogram with Export or Convention that has no handler for others, or raises in a " +
    "handler.",
  reason: "The caller, in another language, cannot handle an Ada exception.",
  example: {
    bad: `
      procedure On_Tick with Convention => C;
      procedure On_Tick is  -- flagged
      begin
         Start;
      end On_Tick;`,
    good: `
      procedure On_Tick with Convention => C;
      procedure On_Tick is
      begin
         Start;
      exception
         when others => Done := True;
      end On_Tick;`,
  },
  visits: ["subprogram_body"],
  check(node, file) {
    if (entityOf(file, node)?.aspect("export", "convention") && mayPropagate(file, node))
      file.report(placeOf(node), `${nameText(file, node)} may propagate an exception to foreign code`);
  },
});
