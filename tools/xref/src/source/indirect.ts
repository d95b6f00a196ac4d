// Marks the names at which a call leaves the graph: no name tells what runs there, or who calls what is handed over.
import type { FileModel } from "@adapipe/semantics";
import { type Node, walk } from "@adapipe/syntax";
import { type FileIndex, type Indirection, isCallable } from "../model.ts";

const ADDRESSING = new Set(["access", "unchecked_access", "unrestricted_access", "address", "code_address"]);

/** `index` is that of the whole of `model`. */
export function withIndirections(index: FileIndex, model: FileModel): FileIndex {
  const handedOver = new Map<number, Indirection>();
  const accessCalls = new Set<number>();
  walk(model.tree.root, (node) => {
    for (const [name, how] of namesHandedOver(node)) handedOver.set(name.last, how);
    const call = model.callOf(node);
    if (call && !call.entity) accessCalls.add(calledName(node).last);
  });
  const uses = index.uses.map((use, position) => {
    const token = model.references[position]?.token ?? -1;
    const isNamedOnly = use.kind === "read" && use.target !== undefined && isCallable(use.target);
    const indirection = accessCalls.has(token) ? "call" : isNamedOnly ? handedOver.get(token) : undefined;
    return indirection ? { ...use, indirection } : use;
  });
  return { ...index, uses };
}

function namesHandedOver(node: Node): (readonly [Node, Indirection])[] {
  switch (node.kind) {
    case "attribute_reference":
      return ADDRESSING.has(node.designator.key) ? [[node.prefix, "access"]] : [];
    case "generic_instantiation":
    case "formal_package_declaration":
      return node.actuals.map(({ value }) => [value, "actual"]);
    case "formal_subprogram_declaration":
      return node.subprogramDefault ? [[node.subprogramDefault, "actual"]] : [];
    case "attribute_definition_clause":
      return [[node.expression, "aspect"]];
    case "aspect":
      return node.definition ? partsOf(node.definition).map((part) => [part, "aspect"]) : [];
    default:
      return [];
  }
}

/** `Iterable` and `Aggregate` name several subprograms. */
function partsOf(definition: Node): Node[] {
  if (definition.kind !== "aggregate") return [definition];
  return definition.associations.flatMap((one) => (one.kind === "association" ? one.value : []));
}

/** The last name before the arguments: `Table` in `Table (I).all (X)`. */
function calledName(call: Node): Node {
  let name = call;
  for (;;) {
    if (name.kind === "qualified_expression") name = name.subtypeMark;
    else if (name.kind !== "selected_component" && "prefix" in name) name = name.prefix;
    else return name;
  }
}
