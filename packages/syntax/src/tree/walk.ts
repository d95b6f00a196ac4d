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
  // A stack of its own: 500 levels of parentheses can be several thousand levels of nodes.
  const pending: (Node | undefined)[] = [root];
  const entered: Node[] = [];
  const push = (child: Node): unknown => pending.push(child);
  while (pending.length > 0) {
    const node = pending.pop();
    if (node === undefined) {
      const finished = entered.pop();
      if (finished) leave?.(finished);
      continue;
    }
    const descends = enter(node) !== false;
    if (leave) {
      entered.push(node);
      pending.push(undefined);
    }
    const base = pending.length;
    if (descends) forEachChild(node, push);
    reverseFrom(pending, base);
  }
}

function reverseFrom(items: unknown[], start: number): void {
  for (let low = start, high = items.length - 1; low < high; low++, high--) {
    const item = items[low];
    items[low] = items[high];
    items[high] = item;
  }
}

function isList(value: Node | readonly Node[]): value is readonly Node[] {
  return Array.isArray(value);
}
