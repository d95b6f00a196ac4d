import { isLocalObject } from "../../helpers/declarations.ts";
import { original, rootObject } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Access_To_Local_Objects",
  category: "practice",
  description: "Flags 'Access of an object, or a part of one, that is declared outside library-level packages.",
  reason: "The access value must not outlive the object.",
  example: {
    bad: `
      Reading : aliased Integer := 0;
      Current : access Integer := Reading'Access;  -- flagged`,
    good: `
      package Example is
         Reading : aliased Integer := 0;
         Current : access Integer := Reading'Access;
      end Example;`,
  },
  visits: ["attribute_reference"],
  check(node, file) {
    const root = node.designator.key === "access" ? rootObject(file, node.prefix) : undefined;
    const object = root && original(root);
    if (object && isLocalObject(object)) file.report(node, `access to the local object ${object.name}`);
  },
});
