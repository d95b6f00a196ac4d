import type { Node } from "@adapipe/syntax";
import type { Entity } from "../model/entity.ts";
import { LateMap } from "../model/late-map.ts";
import type { Scope } from "../model/scope.ts";
import type { Type } from "../model/type.ts";
import type { Meaning } from "./meaning.ts";

export type ReferenceKind = "read" | "write" | "call" | "dispatch" | "with" | "body" | "completion" | "end";

/** One use of a name. */
export interface Reference {
  /** An identifier, an operator symbol, a literal, an operator, or the defining name of a completion. */
  readonly node: Node;
  /** The token of the name itself. */
  readonly token: number;
  readonly kind: ReferenceKind;
  /** Absent where it could not be resolved. It may be a body, a full view or an inherited subprogram. */
  readonly entity: Entity | undefined;
  readonly scope: Scope;
}

/** What resolution has found out. */
export class Facts {
  readonly references: Reference[] = [];
  readonly entities: Entity[] = [];
  readonly meanings = new LateMap<Node, Meaning>();
  /** Only those that differ from the type of the node's meaning, such as a literal's. */
  readonly types = new LateMap<Node, Type>();
  /** Whether a dynamic tag may go from one call to another, or from an assignment's target to a call. Most files have none. */
  mayPassTags = false;

  /** With `token`, only the declarations and statements around that token are analyzed. */
  constructor(private readonly token?: number) {}

  isWanted({ first, last }: Node): boolean {
    return this.token === undefined || (first <= this.token && this.token <= last);
  }

  typeOf(node: Node): Type | undefined {
    return this.types.get(node) ?? this.meanings.get(node)?.type;
  }
}
