import type { Node, SyntaxTree } from "@adapipe/syntax";
import type { Names } from "../resolved/names.ts";

/** A first and a last token. */
export type Span = Pick<Node, "first" | "last">;

/** That of what is not in the source. */
export const NOWHERE: Span = { first: 0, last: -1 };

/** What a query holds. Undefined and false are `not_an_element`, or an empty list. */
export type Part = Element | readonly Element[] | boolean | undefined;

export interface Element {
  readonly kind: string;
  readonly span: Span;
  /** One for each query of its kind, in the order of grammar.ts. Those at the end may be left out. */
  readonly parts: readonly Part[];
  /** Those that its kind has and that are not given are "null". */
  readonly attributes?: Readonly<Record<string, string | undefined>>;
}

export function element(kind: string, span: Span, ...parts: Part[]): Element {
  return { kind, span, parts };
}

export function tokenSpan(token: number): Span {
  return { first: token, last: token };
}

/** Syntax that ASIS has no place for: `kind` says what it is. */
export function extension(kind: string, span: Span, parts: readonly (Element | undefined)[]): Element {
  return {
    ...element(
      "extension",
      span,
      parts.filter((part) => part !== undefined),
    ),
    attributes: { kind },
  };
}

/** An element with parts that ASIS has no query for. */
export function withMore(base: Element, kind: string, more: readonly Element[]): Element {
  return more.length === 0 ? base : extension(kind, base.span, [base, ...more]);
}

/** What the functions that turn nodes into elements work with. */
export interface Converter {
  readonly tree: SyntaxTree;
  readonly names: Names;
  /** A node as it is read where its place does not matter. */
  of(node: Node): Element;
  of(node: Node | undefined): Element | undefined;
  all(nodes: readonly Node[] | undefined): Element[];
}
