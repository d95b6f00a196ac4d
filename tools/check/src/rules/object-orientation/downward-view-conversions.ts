import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Downward_View_Conversions",
  category: "object-orientation",
  description: "Flags a conversion of a tagged object, or of an access value to one, to a descendant of its type.",
  reason: "It fails at run time if the object is of another type. A dispatching call cannot.",
  example: {
    bad: `
      type Device is tagged null record;
      type Valve is new Device with null record;
      function As_Valve (Item : Device'Class) return Valve is (Valve (Item));  -- flagged`,
    good: `
      type Device is tagged null record;
      type Valve is new Device with null record;
      function As_Device (Item : Valve) return Device is (Device (Item));`,
  },
  visits: ["application"],
  check(node, file) {
    const operand = node.arguments[0]?.value;
    if (!operand || file.semantics.formOf(node) !== "conversion") return;
    const [target, source] = [node, operand].map((one) => {
      const type = file.semantics.typeOf(one);
      const designated = type?.category === "access" ? type.element : type;
      return designated?.specific ?? designated;
    });
    if (source?.isTagged && target?.ancestors.includes(source))
      file.report(node, `downward conversion to ${file.tree.nameText(node.prefix)}`);
  },
});
