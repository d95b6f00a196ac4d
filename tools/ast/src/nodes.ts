import type { NodeRecord } from "@adapipe/records";
import { forEachChild, type Node, type SyntaxTree } from "@adapipe/syntax";
import { spanOf, withLineFeeds } from "./spans.ts";

export interface NodeSelection {
  /** The default is every kind. */
  readonly kinds?: Iterable<string>;
  /** Whether nodes with children get their source text too. */
  readonly text?: boolean;
  /** Gives a node further `properties`. */
  readonly moreProperties?: ((node: Node) => NodeRecord["properties"]) | undefined;
}

interface Visit {
  readonly node: Node;
  readonly parent?: number;
  readonly field?: string;
}

/** A tree as flat records, in source order with parents before their children. */
export function* nodeRecords(
  tree: SyntaxTree,
  { kinds, text = false, moreProperties }: NodeSelection = {},
): Generator<NodeRecord> {
  const wanted = kinds && new Set(kinds);
  // Nested generators would pass each record up through every level of the tree.
  const stack: Visit[] = [{ node: tree.root }];
  let count = 0;
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    const id = ++count;
    const children: Visit[] = [];
    forEachChild(visit.node, (node, field) => children.push({ node, parent: id, field }));
    if (wanted?.has(visit.node.kind) ?? true) {
      const record = nodeRecord(tree, visit, id, text || children.length === 0);
      const more = moreProperties?.(visit.node);
      if (more) record.properties = { ...record.properties, ...more };
      yield record;
    }
    for (const child of children.reverse()) stack.push(child);
  }
}

function nodeRecord(tree: SyntaxTree, { node, parent, field }: Visit, id: number, withText: boolean): NodeRecord {
  const { tokens, source } = tree;
  const start = tokens.start(node.first);
  const span = spanOf(source, start, node.last < node.first ? start : tokens.end(node.last));
  const record: NodeRecord = { type: "node", kind: node.kind, ...span, id };
  if (parent !== undefined && field !== undefined) [record.parent, record.field] = [parent, field];
  const names = declaredNames(node);
  if (names.length > 0) record.name = names.map((name) => tree.nameText(name)).join(", ");
  if (withText) record.text = withLineFeeds(node.first === node.last ? tokens.text(node.first) : tree.text(node));
  const properties = propertiesOf(node);
  if (properties) record.properties = properties;
  return record;
}

function declaredNames(node: Node): readonly Node[] {
  if (node.kind === "generic_declaration") return declaredNames(node.unit);
  if ("specification" in node) return declaredNames(node.specification);
  const names: readonly (Node | undefined)[] = "names" in node ? node.names : "name" in node ? [node.name] : [];
  return names.filter((name) => name?.kind === "defining_name");
}

/** The parser's own bookkeeping, which the record gives in other ways. */
const NOT_PROPERTIES = new Set(["kind", "first", "last", "key"]);

function propertiesOf(node: Node): NodeRecord["properties"] {
  const fields = node as unknown as Record<string, unknown>;
  let properties: NodeRecord["properties"];
  for (const key in fields) {
    const value = fields[key];
    if ((typeof value === "string" || value === true) && !NOT_PROPERTIES.has(key)) (properties ??= {})[key] = value;
  }
  return properties;
}
