// Questions about the tree that several rules ask.
import { type Node, type NodeKind, type NodeOf, Token, walk } from "@adapipe/syntax";
import type { CheckedFile, Span } from "../rule.ts";

export function isKind<const K extends NodeKind>(node: Node | undefined, kinds: readonly K[]): node is NodeOf<K> {
  return node !== undefined && (kinds as readonly NodeKind[]).includes(node.kind);
}

/** Innermost first. */
export function ancestors(file: CheckedFile, node: Node): Node[] {
  const found: Node[] = [];
  for (let parent = file.parent(node); parent; parent = file.parent(parent)) found.push(parent);
  return found;
}

/** The innermost node of one of these kinds around a node. */
export function enclosing<const K extends NodeKind>(
  file: CheckedFile,
  node: Node,
  kinds: readonly K[],
): NodeOf<K> | undefined {
  for (let parent = file.parent(node); parent; parent = file.parent(parent)) if (isKind(parent, kinds)) return parent;
  return undefined;
}

/** The nodes of these kinds in or below some nodes. It does not look inside those of the kinds in `without`. */
export function descendants<const K extends NodeKind>(
  roots: readonly Node[],
  kinds: readonly K[],
  without: readonly NodeKind[] = [],
): NodeOf<K>[] {
  const found: NodeOf<K>[] = [];
  for (const root of roots) {
    walk(root, (node) => {
      if (isKind(node, kinds)) found.push(node);
      return !without.includes(node.kind);
    });
  }
  return found;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.first <= inner.first && inner.last <= outer.last;
}

export function spanOf(nodes: readonly Span[]): Span {
  return { first: nodes[0]?.first ?? 0, last: nodes.at(-1)?.last ?? -1 };
}

export function unwrapped(node: Node): Node {
  let inner = node;
  while (inner.kind === "parenthesized_expression") inner = inner.expression;
  return inner;
}

/** The last identifier or operator symbol of a name, case-folded. */
export function simpleKey(name: Node | undefined): string {
  if (name?.kind === "selected_component") return name.selector.key;
  return name && "key" in name ? name.key : "";
}

/** The name itself, or the prefix of a call or an indexing. */
export function withoutArguments(name: Node): Node {
  return name.kind === "application" ? name.prefix : name;
}

/** Whether a name is made of identifiers and dots alone. */
export function isPlainName(name: Node): boolean {
  return name.kind === "identifier" || (name.kind === "selected_component" && isPlainName(name.prefix));
}

function tokenKey({ tree: { tokens } }: CheckedFile, token: number): string {
  const text = tokens.key(token) || tokens.text(token);
  return tokens.kind(token) === Token.NumericLiteral ? text.replaceAll("_", "").toLowerCase() : text;
}

/** The same for two runs of tokens that differ only in layout, comments and the case of names. */
export function textKey(file: CheckedFile, { first, last }: Span): string {
  let key = "";
  for (let token = first; token <= last; token++) key += `${tokenKey(file, token)} `;
  return key;
}

export function isSameText(file: CheckedFile, a: Span, b: Span): boolean {
  if (a.last - a.first !== b.last - b.first || a.last < a.first) return false;
  for (let at = 0; a.first + at <= a.last; at++) {
    if (tokenKey(file, a.first + at) !== tokenKey(file, b.first + at)) return false;
  }
  return true;
}

/** Each span that a later one repeats, with the first that does. */
export function repetitions<S extends Span>(file: CheckedFile, spans: readonly S[]): [S, S][] {
  const lengths = new Map<number, number>();
  for (const { first, last } of spans) lengths.set(last - first, (lengths.get(last - first) ?? 0) + 1);
  const seen = new Map<string, S>();
  return spans.flatMap((span): [S, S][] => {
    if (span.last < span.first || lengths.get(span.last - span.first) === 1) return [];
    const key = textKey(file, span);
    const earlier = seen.get(key);
    seen.set(key, span);
    return earlier ? [[earlier, span]] : [];
  });
}

export function lineOf({ tree }: CheckedFile, { first }: Span): number {
  return tree.tokens.line(first);
}

export function lineCount({ tree: { tokens } }: CheckedFile, { first, last }: Span): number {
  return tokens.line(last) - tokens.line(first) + 1;
}

/** The nearest token of a kind at or before one. */
export function tokenBefore({ tree: { tokens } }: CheckedFile, from: number, kind: Token): number {
  let token = from;
  while (token > 0 && tokens.kind(token) !== kind) token--;
  return token;
}

/** Whether a node is `others`, or has that among its choices. */
export function hasOthers({ choices }: { readonly choices: readonly Node[] }): boolean {
  return choices.some(({ kind }) => kind === "others_choice");
}

const ASSERTIONS = new Set([
  ...[
    "assert",
    "assert_and_cut",
    "assume",
    "contract_cases",
    "debug",
    "default_initial_condition",
    "dynamic_predicate",
  ],
  ...["invariant", "loop_invariant", "loop_variant", "post", "postcondition", "pre", "precondition", "predicate"],
  ...["predicate_failure", "refined_post", "static_predicate", "type_invariant"],
]);

export function isInAssertion(file: CheckedFile, node: Node): boolean {
  const holder = enclosing(file, node, ["pragma", "aspect"]);
  return holder !== undefined && ASSERTIONS.has(file.tree.tokens.key(holder.first + Number(holder.kind === "pragma")));
}

/** Such as "pre'class". */
export function aspectKey({ tree }: CheckedFile, { mark }: NodeOf<"aspect">): string {
  return tree.nameText(mark).toLowerCase();
}
