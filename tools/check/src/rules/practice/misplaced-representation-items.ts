import type { Node } from "@adapipe/syntax";
import { BODIES, nameOf } from "../../helpers/declarations.ts";
import { simpleKey } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

const PRAGMAS = /^(?:(?:atomic|independent|volatile)(?:_components)?|pack|unchecked_union)$/;

export default defineRule({
  name: "Misplaced_Representation_Items",
  category: "practice",
  description:
    "Flags a representation clause or pragma that does not directly follow the declaration it is for, or " +
    "another such item for it.",
  reason: "Who reads the declaration should see how it is represented.",
  example: {
    bad: `
      type Byte is mod 256;
      type Word is mod 65_536;
      for Byte'Size use 8;  -- flagged`,
    good: `
      type Byte is mod 256;
      for Byte'Size use 8;
      type Word is mod 65_536;`,
  },
  visits: [...BODIES, "package_declaration", "block_statement"],
  check(node, file) {
    const items =
      node.kind === "package_declaration"
        ? [...node.visibleDeclarations, ...(node.privateDeclarations ?? [])]
        : (node.declarations ?? []);
    let declared: readonly string[] = [];
    for (const item of items) {
      const subject = subjectOf(item);
      if (subject && declared.includes(simpleKey(subject))) continue;
      if (subject) file.report(item, `this does not directly follow the declaration of ${file.tree.nameText(subject)}`);
      declared = subject ? [] : ("names" in item ? item.names : [nameOf(item)]).map(simpleKey);
    }
  },
});

function subjectOf(item: Node): Node | undefined {
  if (item.kind === "pragma") return PRAGMAS.test(item.name.key) ? item.arguments[0]?.value : undefined;
  if (item.kind !== "attribute_definition_clause") return "localName" in item ? item.localName : undefined;
  const { prefix } = item.attribute;
  return prefix.kind === "attribute_reference" ? prefix.prefix : prefix;
}
