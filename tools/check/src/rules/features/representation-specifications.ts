import { wordSet } from "../../helpers/forbidding.ts";
import { aspectKey } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

const ASPECTS = wordSet(`
  address alignment asynchronous atomic atomic_components bit_order component_size convention discard_names export
  external_name import independent independent_components link_name machine_radix no_return object_size pack
  scalar_storage_order size small storage_pool storage_size stream_size unchecked_union value_size volatile
  volatile_components`);

export default defineRule({
  name: "Representation_Specifications",
  category: "features",
  description: "Flags each representation clause, representation aspect and representation pragma.",
  reason: "They tie the code to a target and a compiler.",
  parameters: { Record_Rep_Clauses_Only: { type: "boolean", description: "Flag only record representation clauses." } },
  example: {
    bad: `type Byte is mod 256 with Size => 8;  -- flagged`,
    good: `type Byte is mod 256;`,
  },
  visits: [
    "record_representation_clause",
    "enumeration_representation_clause",
    "attribute_definition_clause",
    "aspect",
    "pragma",
  ],
  check(node, file, { Record_Rep_Clauses_Only }) {
    if (Record_Rep_Clauses_Only && node.kind !== "record_representation_clause") return;
    const key = node.kind === "aspect" ? aspectKey(file, node) : node.kind === "pragma" ? node.name.key : undefined;
    const isOperational =
      node.kind === "attribute_definition_clause" &&
      /^(?:read|write|input|output|external_tag|put_image)$/.test(node.attribute.designator.key);
    if (key === undefined ? !isOperational : ASPECTS.has(key)) file.report(node, "representation item");
  },
});
