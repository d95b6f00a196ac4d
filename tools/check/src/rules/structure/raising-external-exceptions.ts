import { BODIES, entityOf } from "../../helpers/declarations.ts";
import { original, originalOf } from "../../helpers/entities.ts";
import { enclosing } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "Raising_External_Exceptions",
  category: "structure",
  description:
    "Flags a raise statement in a library package for an exception that is not predefined, and is neither " +
    "declared nor renamed in the package's visible part.",
  reason: "A client should find in the specification every exception that it may have to handle.",
  example: {
    bad: `
      package Example is
         procedure Open;
      end Example;
      package body Example is
         Stuck : exception;
         procedure Open is
         begin
            raise Stuck;  -- flagged
         end Open;
      end Example;`,
    good: `
      package Example is
         Stuck : exception;
         procedure Open;
      end Example;
      package body Example is
         procedure Open is
         begin
            raise Stuck;
         end Open;
      end Example;`,
  },
  visits: ["raise_statement"],
  check(node, file) {
    const exception = originalOf(file, node.exception);
    const body = exception && !exception.isStandard ? enclosing(file, node, BODIES) : undefined;
    const unit = body && entityOf(file, body)?.unit;
    if (!exception || unit?.declaration.kind !== "package_declaration") return;
    const isDeclaredThere = (one: Entity): boolean =>
      one.part === "visible" && (one.parent === unit || (one.parent !== undefined && isDeclaredThere(one.parent)));
    const isRenamedThere = unit.declaration.visibleDeclarations.some((item) => {
      const renamed = item.kind === "exception_renaming_declaration" ? unit.resolve(item.renamed) : undefined;
      return renamed !== undefined && original(renamed) === exception;
    });
    if (!isDeclaredThere(exception) && !isRenamedThere)
      file.report(node, `${exception.name} is not declared in the visible part of ${unit.name}`);
  },
});
