import { isCall } from "../../helpers/calls.ts";
import { entityOf } from "../../helpers/declarations.ts";
import { original } from "../../helpers/entities.ts";
import { descendants, withoutArguments } from "../../helpers/nodes.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "Unavailable_Body_Calls",
  category: "practice",
  description:
    "Flags a call to a subprogram whose body is not among the checked files. Calls to formal and abstract " +
    "subprograms are not flagged.",
  reason: "Recursive_Subprograms cannot see past such a call.",
  parameters: { Indirect_Calls: { type: "boolean", description: "Also flag calls through access values." } },
  example: {
    bad: `
      procedure Beep with Import;
      begin
         Beep;  -- flagged`,
    good: `
      procedure Beep is null;
      begin
         Beep;`,
  },
  visits: [
    "compilation",
    "subprogram_body",
    "expression_function_declaration",
    "null_procedure_declaration",
    "subprogram_renaming_declaration",
  ],
  check(node, file: CheckedFile<{ id: string; isBody: boolean }>, { Indirect_Calls }) {
    if (node.kind !== "compilation") {
      const entity = entityOf(file, node);
      return entity && file.gather({ id: textId(entity), isBody: true });
    }
    for (const { entity, node: name } of file.semantics.referencesIn(node).filter(isCall)) {
      const callee = entity && original(entity);
      const { kind } = (callee?.generic ?? callee)?.declaration ?? {};
      if (callee && kind === "subprogram_declaration")
        file.gather(
          { id: textId(callee.generic ?? callee), isBody: false },
          name,
          `the body of ${callee.name} is not available`,
        );
    }
    for (const call of Indirect_Calls ? descendants([node], ["application", "explicit_dereference"]) : []) {
      const made = file.semantics.callOf(call);
      if (made && !made.callee && withoutArguments(call).kind !== "attribute_reference")
        file.report(call, "call through an access value");
    }
  },
  conclude(facts) {
    const bodies = new Set(facts.filter(({ isBody }) => isBody).map(({ id }) => id));
    return facts.filter(({ id }) => !bodies.has(id));
  },
});

/** The same for a subprogram of a generic unit and for those of its instances. */
function textId({ first: { tree, declaration } }: Entity): string {
  return `${tree.source.file} ${tree.nameText(declaration)}`;
}
