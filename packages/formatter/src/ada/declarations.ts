// RM 3.3, 8.5, 12.3 and 2.8: objects, renamings, instantiations and pragmas.
import type { ArrayTypeDefinition, NodeOf, ObjectSubtype, Pragma } from "@adapipe/syntax";
import { align, type Doc, group, hang, line, type Span, span } from "../doc/doc.ts";
import { after, filled, spanOf, withPrevious } from "../lists.ts";
import type { Printer } from "../printer.ts";
import { withAspects } from "./aspects.ts";
import { actualPart, valueAfter } from "./associations.ts";
import { print } from "./print.ts";

type ObjectLike = NodeOf<
  | "object_declaration"
  | "component_declaration"
  | "number_declaration"
  | "exception_declaration"
  | "formal_object_declaration"
  | "parameter_specification"
  | "discriminant_specification"
>;

export function object(p: Printer, node: ObjectLike): Doc {
  const { names } = node;
  const subtype = "subtype" in node ? node.subtype : undefined;
  const value =
    "expression" in node ? node.expression : "defaultExpression" in node ? node.defaultExpression : undefined;
  const namesDoc = names.length > 1 ? align(spanOf(names), filled(names)) : undefined;
  return withAspects(p, node, (head) =>
    hang(head, [namesDoc, subtype && subtypeAfter(p, subtype), value && valueAfter(p, value)]),
  );
}

/** A subtype leaves the line of its colon only if the part of it that cannot break does not fit there. */
function subtypeAfter(p: Printer, subtype: ObjectSubtype | ArrayTypeDefinition): Doc {
  return [after(p, span(subtype.first, unbreakableEnd(subtype)), undefined), print(p, subtype)];
}

function unbreakableEnd(subtype: ObjectSubtype | ArrayTypeDefinition): number {
  if (subtype.kind === "subtype_indication") return subtype.subtypeMark.last;
  return subtype.kind === "access_to_object_definition" ? unbreakableEnd(subtype.designated) : subtype.first;
}

type Renaming = NodeOf<
  | "object_renaming_declaration"
  | "exception_renaming_declaration"
  | "package_renaming_declaration"
  | "generic_renaming_declaration"
>;

export function renaming(p: Printer, node: Renaming): Doc {
  const subtype = node.kind === "object_renaming_declaration" ? node.subtype : undefined;
  return group(node, () =>
    withAspects(p, node, (head) => hang(head, [subtype && subtypeAfter(p, subtype), valueAfter(p, node.renamed)])),
  );
}

/** The generic's name stays on the first line if it fits there and actuals follow. */
export function instantiation(p: Printer, node: NodeOf<"generic_instantiation" | "formal_package_declaration">): Doc {
  const { generic, actuals } = node;
  const at = p.mustStartLine(generic.first) ? generic.first : generic.first - 1;
  const lay = (head: Span): Doc =>
    group(withPrevious(span(at, head.last)), ({ column }) =>
      actuals.length > 0 && p.fits(column, span(at - 1, generic.last))
        ? actualPart(p, actuals)
        : [line(at), hang(span(at, head.last), actualPart(p, actuals))],
    );
  return group(node, () => withAspects(p, node, (head) => hang(head, lay(head))));
}

export function pragma(p: Printer, node: Pragma): Doc {
  return group(node, () => hang(node, actualPart(p, node.arguments)));
}

export function nameList(
  p: Printer,
  node: NodeOf<"with_clause" | "use_package_clause" | "use_type_clause" | "abort_statement">,
): Doc {
  const names = node.kind === "abort_statement" ? node.tasks : node.names;
  return group(node, () =>
    align(
      spanOf(names),
      filled(names, (name) => print(p, name)),
    ),
  );
}
