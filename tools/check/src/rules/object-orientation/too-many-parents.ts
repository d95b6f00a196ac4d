import { CONCURRENT_DECLARATIONS, isTaggedDeclaration, nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Too_Many_Parents",
  category: "object-orientation",
  description:
    "Flags a tagged type, an interface, a task or a protected unit whose parent and interfaces are more than N.",
  reason: "A type with many parents has many jobs.",
  parameters: { N: { type: "integer", default: 3, description: "The most parents allowed." } },
  example: {
    arguments: "1",
    bad: `
      type Readable is interface;
      type Writable is interface;
      type Port is new Readable and Writable with null record;  -- flagged`,
    good: `
      type Readable is interface;
      type Port is new Readable with null record;`,
  },
  visits: ["full_type_declaration", "private_extension_declaration", ...CONCURRENT_DECLARATIONS],
  check(node, file, { N }) {
    const holder = "definition" in node ? node.definition : node;
    if (!("interfaces" in holder) || ("definition" in node && !isTaggedDeclaration(node))) return;
    const count = holder.interfaces.length + Number("parent" in holder);
    if (count > N) file.report(node.name, `${nameText(file, node)} has ${count} parents, over the limit of ${N}`);
  },
});
