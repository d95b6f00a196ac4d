import type { NodeOf } from "@adapipe/syntax";
import { isLimited } from "../../helpers/entities.ts";
import { isSameText } from "../../helpers/nodes.ts";
import { SEQUENCE_HOLDERS, sequencesIn } from "../../helpers/statements.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Use_Record_Aggregates",
  category: "practice",
  description:
    "Flags the first of a run of assignments that set every component of a record, if it is untagged, has no " +
    "discriminants and has more than one component.",
  reason: "The compiler checks that an aggregate leaves nothing out.",
  example: {
    bad: `
      Origin.X := 0;  -- flagged
      Origin.Y := 5;`,
    good: `Origin := (X => 0, Y => 5);`,
  },
  visits: SEQUENCE_HOLDERS,
  check(node, file) {
    for (const sequence of sequencesIn(node)) {
      let run: NodeOf<"selected_component">[] = [];
      for (const item of [...sequence, undefined]) {
        const target =
          item?.kind === "assignment_statement" && item.variable.kind === "selected_component"
            ? item.variable
            : undefined;
        if (run[0] && !(target && isSameText(file, target.prefix, run[0].prefix))) {
          if (setsAll(file, run)) file.report(run[0], "these assignments could be one aggregate");
          run = [];
        }
        if (target) run.push(target);
      }
    }
  },
});

function setsAll(file: CheckedFile, targets: readonly NodeOf<"selected_component">[]): boolean {
  const type = targets[1] && file.semantics.typeOf(targets[1].prefix);
  if (type?.category !== "record" || type.isTagged || isLimited(type)) return false;
  const assigned = new Set(targets.map((target) => file.semantics.denotation(target)));
  return type.components.length > 1 && type.components.every((component) => assigned.has(component));
}
