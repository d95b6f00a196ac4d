// What the nodes of a file declare, denote and have for a type, as URIs.
import {
  type Entity,
  type EntityKind,
  type FileModel,
  firstDeclaration,
  type Program,
  typeOf,
} from "@adapipe/semantics";
import type { DefiningName, Node, NodeOf } from "@adapipe/syntax";
import { typeUri, uriOf } from "./uris.ts";

export type Reading = "call" | "index" | "slice" | "conversion" | "attribute";

const OBJECTS = new Set<EntityKind>([
  "variable",
  "constant",
  "number",
  "parameter",
  "loop_parameter",
  "component",
  "discriminant",
]);
/** These take a dimension, where other attributes that have arguments are called. */
const BOUNDS = new Set(["first", "last", "length", "range"]);
const WITHOUT_VALUE = new Set(["class", "base", "range"]);

/** Every answer is undefined where there is none, or where it is not known. */
export class Names {
  constructor(
    readonly program: Program,
    readonly model: FileModel,
  ) {}

  def(name: DefiningName): string | undefined {
    const entity = this.model.declaredBy(name);
    return entity?.name === name ? uriOf(entity, this.program) : undefined;
  }

  /** That of a body or a full view is the declaration that it completes. */
  ref(node: Node): string | undefined {
    const entity = this.denotation(node);
    return entity && entity.name !== node ? uriOf(entity, this.program) : undefined;
  }

  denotation(node: Node): Entity | undefined {
    switch (node.kind) {
      case "defining_name": {
        const entity = this.model.declaredBy(node);
        return entity && firstDeclaration(entity);
      }
      case "identifier":
      case "operator_symbol":
      case "character_literal":
      case "string_literal":
      case "selected_component":
      case "operation_step":
      case "unary_operation":
        return node.last < node.first ? undefined : this.model.denotation(node);
      default:
        return undefined;
    }
  }

  /** Objects and expressions have one. The names of types, packages and the like do not. */
  type(node: Node): string | undefined {
    if (node.kind === "defining_name") {
      const entity = this.model.declaredBy(node);
      const isObject = entity && (OBJECTS.has(entity.kind) || entity.declaration.kind.startsWith("single_"));
      return isObject ? typeUri(typeOf(entity), this.program) : undefined;
    }
    const type = this.#hasValue(node) ? this.model.typeOf(node) : undefined;
    return type && typeUri(type, this.program);
  }

  reading(node: NodeOf<"application">): Reading | undefined {
    const { prefix } = node;
    if (prefix.kind === "attribute_reference" && BOUNDS.has(prefix.designator.key)) return "attribute";
    const form = this.model.formOf(node);
    switch (form) {
      case "call":
      case "index":
      case "slice":
      case "conversion":
        return form;
      case "entry_index":
      case "user_index":
        return "index";
      case "attribute":
        return "call";
      default:
        return undefined;
    }
  }

  /** Whether a name with no arguments after it calls a function. */
  isCall(name: Node): boolean {
    const { kind, entity } = this.model.referenceAt(name.last) ?? {};
    return (kind === "call" || kind === "dispatch") && entity?.kind === "function";
  }

  #hasValue(node: Node): boolean {
    const attribute = node.kind === "application" ? node.prefix : node;
    if (attribute.kind === "attribute_reference" && WITHOUT_VALUE.has(attribute.designator.key)) {
      return attribute !== node && attribute.designator.key !== "range";
    }
    const kind = this.denotation(node)?.kind;
    return kind !== "type" && kind !== "subtype" && node.kind !== "range" && node.kind !== "subtype_indication";
  }
}
