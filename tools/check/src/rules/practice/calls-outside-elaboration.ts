import { isCall } from "../../helpers/calls.ts";
import { isInRoutine, SUBPROGRAMS } from "../../helpers/declarations.ts";
import { isNamed } from "../../helpers/entities.ts";
import { enclosing } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Calls_Outside_Elaboration",
  category: "practice",
  description:
    "Flags a call to one of the subprograms that are named, except in the elaboration of a library package. " +
    "Renamings are not followed.",
  reason: "Such things as allocation are safe only before the system starts to run.",
  parameters: { Forbidden: { type: "list", description: "Their full names." } },
  needsParameters: true,
  example: {
    arguments: "Ada.Calendar.Clock",
    bad: `
      with Ada.Calendar;
      Began : Ada.Calendar.Time := Ada.Calendar.Clock;  -- flagged`,
    good: `
      with Ada.Calendar;
      package Example is
         Began : Ada.Calendar.Time := Ada.Calendar.Clock;
      end Example;`,
  },
  visits: ["compilation"],
  check(node, file, { Forbidden }) {
    for (const call of file.semantics.referencesIn(node).filter(isCall)) {
      if (!isNamed(call.entity, Forbidden)) continue;
      if (isInRoutine(file, call.node) || enclosing(file, call.node, SUBPROGRAMS))
        file.report(call.node, `${call.entity?.name} is called outside elaboration`);
    }
  },
});
