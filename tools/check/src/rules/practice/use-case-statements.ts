import { isDiscrete, isObject } from "../../helpers/entities.ts";
import { predefinedOperation, RELATIONS } from "../../helpers/operations.ts";
import { defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "Use_Case_Statements",
  category: "practice",
  description:
    "Flags an if statement with `elsif` whose conditions all compare one discrete variable with static values.",
  reason: "The compiler checks that a case statement covers each value once.",
  example: {
    bad: `
      if State = Idle then  -- flagged
         Start;
      elsif State = Fault then
         Stop;
      end if;`,
    good: `
      case State is
         when Idle => Start;
         when Fault => Stop;
         when Heating | Cooling => null;
      end case;`,
  },
  visits: ["if_statement"],
  check(node, file) {
    if (node.branches.length < 2) return;
    const subjects = new Set<Entity | undefined>();
    for (const { condition } of node.branches) {
      const { left, right } = predefinedOperation(file, condition, RELATIONS) ?? {};
      const subject =
        left && right && (file.semantics.isStatic(right) ? left : file.semantics.isStatic(left) ? right : undefined);
      const entity = subject && file.semantics.denotation(subject);
      if (!isObject(entity) || !isDiscrete(entity.type) || subjects.add(entity.first).size > 1) return;
    }
    file.report(node, "this if statement could be a case statement");
  },
});
