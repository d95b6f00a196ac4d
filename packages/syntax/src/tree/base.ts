import type { Association, Expression, Identifier, Name } from "./expressions.ts";

/**
 * What every node has: its kind, and the indexes of its first and last token. Something that the parser found missing
 * covers no token: its `last` is `first - 1`. The other fields of a node stand in source order.
 */
export interface Syntax<Kind extends string> {
  readonly kind: Kind;
  readonly first: number;
  readonly last: number;
}

/** Stands where an expression, a statement or a declaration is missing or could not be read. It has a diagnostic. */
export type ErrorNode = Syntax<"error">;

/** An identifier, operator symbol or character literal being declared. That token is the node's `last`. */
export interface DefiningName extends Syntax<"defining_name"> {
  /** The `A.B` of the child unit `A.B.C`. */
  readonly parent: Name | undefined;
  /** Case-folded. An operator symbol keeps its quotes and a character literal its apostrophes and case. */
  readonly key: string;
}

/** RM 2.8 */
export interface Pragma extends Syntax<"pragma"> {
  readonly name: Identifier;
  readonly arguments: readonly Association[];
}

/** RM 13.1.1: one `Mark => Definition` of an aspect specification. */
export interface Aspect extends Syntax<"aspect"> {
  readonly mark: Name;
  readonly definition: Expression | GlobalAspectDefinition | undefined;
}

/** RM 6.1.2: a Global aspect that is written with modes. SPARK's form is an ordinary aggregate. */
export interface GlobalAspectDefinition extends Syntax<"global_aspect_definition"> {
  readonly elements: readonly GlobalAspectElement[];
}

export interface GlobalAspectElement extends Syntax<"global_aspect_element"> {
  /** The reserved words before the names: "in", "in out", "overriding out", "use", … */
  readonly mode: string;
  /** `all` and `synchronized` stand as identifiers. */
  readonly names: readonly Expression[];
}

export type BaseNode = ErrorNode | DefiningName | Pragma | Aspect | GlobalAspectDefinition | GlobalAspectElement;
