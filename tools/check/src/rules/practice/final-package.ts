import { entityOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Final_Package",
  category: "practice",
  description: "Flags a child of a package that has the aspect `Annotate => (GNATcheck, Final)`.",
  reason: "A child sees its parent's private part, which the parent's author has ruled out.",
  example: {
    bad: `
      package Example with Annotate => (GNATcheck, Final) is end Example;
      package Example.Inside is end Example.Inside;  -- flagged`,
    good: `package Example with Annotate => (GNATcheck, Final) is end Example;`,
  },
  visits: ["package_declaration"],
  check(node, file) {
    const parent = node.name.parent && entityOf(file, node)?.parent;
    const aspects = parent && "aspects" in parent.declaration ? parent.declaration.aspects : [];
    if (aspects.some((aspect) => parent?.tree.nameText(aspect).toLowerCase() === "annotate=>(gnatcheck,final)"))
      file.report(node.name, `${parent?.name} is final, and must have no child`);
  },
});
