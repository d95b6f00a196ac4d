import { nameOf } from "../../helpers/declarations.ts";
import { isNamed, originalOf } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "USE_Clauses",
  category: "features",
  description: "Flags each package that a use clause names. Use type clauses are not flagged.",
  reason: "A name without its package does not say where it comes from.",
  parameters: {
    Exempt_Operator_Packages: { type: "boolean", description: "Allow packages that declare nothing but operators." },
    Allowed: { type: "list", description: "The full names of packages to allow." },
  },
  example: {
    bad: `
      with Ada.Text_IO;
      use Ada.Text_IO;  -- flagged
      begin
         New_Line;`,
    good: `
      with Ada.Text_IO;
      Ada.Text_IO.New_Line;`,
  },
  visits: ["use_package_clause"],
  check(node, file, { Exempt_Operator_Packages, Allowed }) {
    for (const name of node.names) {
      const text = file.tree.nameText(name);
      if (
        Allowed.length > 0 &&
        (Allowed.some((one) => one.toLowerCase() === text.toLowerCase()) ||
          isNamed(file.semantics.denotation(name), Allowed))
      )
        continue;
      if (!Exempt_Operator_Packages || declaresMore(originalOf(file, name)))
        file.report(name, `use clause for ${text}`);
    }
  },
});

/** Whether a package is known to declare more than operators. */
function declaresMore(unit: Entity | undefined): boolean {
  const { declaration } = unit?.generic ?? unit ?? {};
  return (
    declaration?.kind === "package_declaration" &&
    declaration.visibleDeclarations.some((item) => nameOf(item)?.key.startsWith('"') === false)
  );
}
