// Clauses and pragmas.
import type { Node } from "@adapipe/syntax";
import { discreteRange } from "./definitions.ts";
import { type Converter, type Element, element } from "./element.ts";
import { associations } from "./names.ts";
import { PRAGMAS } from "./vocabulary.ts";

export function clause(c: Converter, node: Node): Element | undefined {
  switch (node.kind) {
    case "pragma": {
      const kind = `${PRAGMAS.includes(node.name.key) ? node.name.key : "implementation_defined"}_pragma`;
      const pragma = element(kind, node, associations(c, "pragma_argument_association", node.arguments));
      return { ...pragma, attributes: { pragma_name: c.tree.nameText(node.name) } };
    }
    case "with_clause":
      return element(node.kind, node, node.limited, node.private, c.all(node.names));
    case "use_package_clause":
      return element(node.kind, node, c.all(node.names));
    case "use_type_clause":
      return element(node.all ? "use_all_type_clause" : node.kind, node, c.all(node.names));
    case "attribute_definition_clause":
      return element(node.kind, node, c.of(node.attribute), c.of(node.expression));
    case "enumeration_representation_clause":
      return element(node.kind, node, c.of(node.localName), c.of(node.aggregate));
    case "at_clause":
      return element(node.kind, node, c.of(node.localName), c.of(node.address));
    case "record_representation_clause": {
      const modClause = node.clauses.find((one) => one.kind === "mod_clause");
      return element(
        node.kind,
        node,
        c.of(node.localName),
        c.of(modClause?.alignment),
        c.all(node.clauses.filter((one) => one !== modClause)),
      );
    }
    case "component_clause":
      return element(node.kind, node, c.of(node.localName), c.of(node.position), discreteRange(c, node.bits.range));
    default:
      return undefined;
  }
}
