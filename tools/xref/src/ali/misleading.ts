// The places where GNAT's letter says more than happens there. Each rests on what the source is known to mean, so where
// a unit is missing the letter stands.
import { type FileModel, shapeOf } from "@adapipe/semantics";
import { type Node, walk } from "@adapipe/syntax";
import { keyOf } from "../model.ts";

const ADDRESSING = new Set(["access", "unchecked_access", "unrestricted_access", "address"]);

/** Each set holds the keys of places. */
export interface Misleading {
  /** "m" is for whatever might be modified, such as the pointer in `P.X := 1`, or a component that is renamed. */
  readonly writes: ReadonlySet<string>;
  /** To rename an entry or a prefixed view, or to pass one to a generic, GNAT writes a body that calls it. */
  readonly calls: ReadonlySet<string>;
  /** A predefined operator may be left with an "r" for a declared one of its name. */
  readonly operators: ReadonlySet<string>;
}

/** `hasAllSources` tells whether every file that the compilation refers to is there. */
export function misleadingIn(model: FileModel, hasAllSources: boolean): Misleading {
  const { tokens, source, root } = model.tree;
  const keyAt = (token: number): string => keyOf({ file: source.file, ...tokens.position(token) });
  const [writes, calls, operators] = [new Set<string>(), new Set<string>(), new Set<string>()];
  // An unresolved call may write to a renaming, and GNAT then marks only the names in its declaration.
  const isResolved = hasAllSources && model.references.every(({ entity }) => entity !== undefined);
  walk(root, (node) => {
    const renamed = isResolved && node.kind === "object_renaming_declaration" ? [node.renamed] : [];
    for (const token of [...renamed, ...notModified(node, model)].flatMap(pathOf)) writes.add(keyAt(token));
    for (const { last } of notCalled(node, model)) calls.add(keyAt(last));
    for (const token of settledOperators(node, model)) operators.add(keyAt(token));
  });
  return { writes, calls, operators };
}

function notModified(node: Node, model: FileModel): Node[] {
  switch (node.kind) {
    case "explicit_dereference":
      return [node.prefix];
    case "selected_component":
      return isPointer(node.prefix, model) ? [node.prefix] : [];
    case "application": {
      const actuals = model.formOf(node) ? node.arguments.map(({ value }) => value) : [];
      return [node.prefix, ...actuals].filter((part) => isPointer(part, model));
    }
    case "attribute_reference":
      return ADDRESSING.has(node.designator.key) && model.typeOf(node.prefix) ? [node.prefix] : [];
    case "attribute_definition_clause":
      return [node.attribute.prefix];
    case "at_clause":
      return [node.localName];
    case "pragma":
      return node.name.key === "debug" ? [] : node.arguments.map(({ value }) => value);
    default:
      return [];
  }
}

function isPointer(name: Node, model: FileModel): boolean {
  const type = model.typeOf(name);
  const isAccess = type !== undefined && shapeOf(type, undefined).category === "access";
  return isAccess || model.formOf(name) === "implicit_dereference";
}

/** The tokens of `A`, `B` and `C` in `A.B (I).C`. */
function pathOf(name: Node): number[] {
  const path: number[] = [];
  let part = name;
  for (; part.kind === "selected_component" || part.kind === "application"; part = part.prefix) {
    if (part.kind === "selected_component") path.push(part.last);
  }
  return part.kind === "identifier" ? [...path, part.last] : path;
}

function notCalled(node: Node, model: FileModel): Node[] {
  if (node.kind === "subprogram_renaming_declaration") return [node.renamed];
  if (node.kind !== "generic_instantiation") return [];
  // Only the generic tells whether a function is passed, or its result.
  const isKnown = model.denotation(node.generic) !== undefined;
  return node.actuals.flatMap(({ value }) => {
    const kind = model.denotation(value)?.kind;
    return kind !== undefined && (isKnown || kind !== "function") ? value : [];
  });
}

/** The tokens of operators whose operands are all of known types, and of a `P."="` that is known to be predefined. */
function settledOperators(node: Node, model: FileModel): number[] {
  const areKnown = (...parts: Node[]): boolean => parts.every((part) => model.typeOf(part) !== undefined);
  switch (node.kind) {
    case "unary_operation":
      return areKnown(node, node.operand) ? [node.first] : [];
    case "binary_operation":
      return node.steps.flatMap((step, index) =>
        areKnown(step, node.steps[index - 1] ?? node.left, step.right) ? step.first : [],
      );
    case "application":
      return node.prefix.kind === "operator_symbol" && areKnown(node, ...node.arguments.map(({ value }) => value))
        ? [node.first]
        : [];
    case "selected_component":
      return node.selector.kind === "operator_symbol" && model.denotation(node.prefix) && !model.referenceAt(node.last)
        ? [node.last]
        : [];
    default:
      return [];
  }
}
