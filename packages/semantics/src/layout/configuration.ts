// The pragmas and switches that change how all types are laid out. None is modelled, so what they reach has no layout.
import { type SyntaxTree, walk } from "@adapipe/syntax";
import type { Scope } from "../model/scope.ts";

const PRAGMAS = new Set([
  "component_alignment",
  "default_scalar_storage_order",
  "ignore_pragma",
  "implicit_packing",
  "optimize_alignment",
]);
const SWITCHES =
  /^-(?:gnatI|gnatd|f(?:no-)?short-enums|fpack-struct|fsso-struct|m(?:16|x?32|64)$|mabi=(?:apcs|atpcs|ms|iwmmxt|ilp32e)|m.*(?:align|long-double|endian|bitfields|struct))/;

export function alteringSwitchIn(switches: readonly string[]): string | undefined {
  return switches.find((word) => SWITCHES.test(word));
}

const found = new WeakMap<SyntaxTree, string | undefined>();

/** The name of such a pragma, wherever it stands in a file. */
export function alteringPragmaIn(tree: SyntaxTree): string | undefined {
  if (!found.has(tree)) {
    found.set(tree, undefined);
    walk(tree.root, (node) => {
      if (node.kind !== "pragma") return;
      const isForAll = node.name.key === "no_component_reordering" && node.arguments.length === 0;
      if (isForAll || PRAGMAS.has(node.name.key)) found.set(tree, tree.nameText(node.name));
    });
  }
  return found.get(tree);
}

/** Whether what is declared in a scope has one layout, and all that bears on it has been read. */
export function isSettled(from: Scope, isAltered: (tree: SyntaxTree) => boolean): boolean {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { role, owner, isIncomplete, home } = scope.part;
    const { tree } = home.unit;
    if (isIncomplete || tree.hasErrors || isAltered(tree)) return false;
    if (role === "formals" && !(owner?.instantiation && isSettled(owner.instantiation.scope, isAltered))) return false;
  }
  return true;
}
