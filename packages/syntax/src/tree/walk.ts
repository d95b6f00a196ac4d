import type { Node } from "./nodes.ts";

type Field = Node | readonly Node[] | string | number | boolean | undefined;

/** Calls `visit` for each child in source order, with the name of the field that holds it. */
export function forEachChild(node: Node, visit: (child: Node, field: string) => void): void {
  // The parser writes fields in source order, and every field that holds an object holds nodes.
  const fields = node as unknown as Record<string, Field>;
  for (const field in fields) {
    const value = fields[field];
    if (typeof value !== "object") continue;
    if (isList(value)) for (const child of value) visit(child, field);
    else visit(value, field);
  }
}

/** Visits a node and all below it, parents first. Where `enter` returns false, that node's children are left out. */
export function walk(root: Node, enter: (node: Node) => unknown, leave?: (node: Node) => void): void {
  const visit = (node: Node): void => {
    if (enter(node) !== false) forEachChild(node, visit);
    leave?.(node);
  };
  visit(root);
}

function isList(value: Node | readonly Node[]): value is readonly Node[] {
  return Array.isArray(value);
}
