import type { BaseNode } from "./base.ts";
import type { DeclarationNode } from "./declarations.ts";
import type { ExpressionNode } from "./expressions.ts";
import type { StatementNode } from "./statements.ts";
import type { TaskingNode } from "./tasking.ts";
import type { TypeNode } from "./types.ts";
import type { UnitNode } from "./units.ts";

export type * from "./base.ts";
export type * from "./declarations.ts";
export type * from "./expressions.ts";
export type * from "./generics.ts";
export type * from "./representation.ts";
export type * from "./statements.ts";
export type * from "./tasking.ts";
export type * from "./types.ts";
export type * from "./units.ts";

export type Node = BaseNode | DeclarationNode | ExpressionNode | StatementNode | TaskingNode | TypeNode | UnitNode;
export type NodeKind = Node["kind"];

/** The node type of a kind, as in `NodeOf<"if_statement">`. */
export type NodeOf<Kind extends NodeKind, Candidate extends Node = Node> = Candidate extends unknown
  ? Kind extends Candidate["kind"]
    ? Candidate
    : never
  : never;
