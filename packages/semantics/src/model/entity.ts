import type { DefiningName, GenericDeclaration, Mode, Node, SyntaxTree } from "@adapipe/syntax";
import type { Scope } from "./scope.ts";
import type { Type } from "./type.ts";

export type EntityKind =
  | "package"
  | "generic_package"
  | "procedure"
  | "generic_procedure"
  | "function"
  | "generic_function"
  | "entry"
  | "type"
  | "subtype"
  | "task"
  | "protected"
  | "variable"
  | "constant"
  | "number"
  | "parameter"
  | "loop_parameter"
  | "component"
  | "discriminant"
  | "literal"
  | "exception"
  | "label"
  | "loop"
  | "block"
  | "state";

/**
 * What one defining name declares. A body or a full view is an entity of its own, and `firstDeclaration` leads from it to
 * the one that it completes. Each instance of a generic unit has its own entities, which share the generic's nodes.
 * All that needs a name to be looked up is worked out on demand, by the functions that take an entity.
 */
export class Entity {
  /** Case-folded. */
  readonly key: string;
  readonly isOverloadable: boolean;
  /** The formal part of a generic unit. */
  generic: GenericDeclaration | undefined = undefined;
  /** For the copy of a generic unit that an instantiation makes, that instantiation. */
  instantiation: Entity | undefined = undefined;
  /** For such a copy, the generic unit. */
  template: Entity | undefined = undefined;
  /** For an inherited subprogram or literal, the parent type's. */
  inheritedFrom: Entity | undefined = undefined;
  /** Whether it stands in a private part, or is inherited through one. */
  mayBeHidden: boolean;
  /** The full name, case-folded, of a library unit. */
  unitName: string | undefined = undefined;
  /** For a client that wraps entities. A weak map would keep each file of bodies alive until the next full collection. */
  wrapper: object | undefined = undefined;
  /** @internal */
  readonly cache: Cache = {
    type: undefined,
    first: undefined,
    profile: undefined,
    inner: undefined,
    fullName: undefined,
    more: undefined,
  };

  constructor(
    readonly kind: EntityKind,
    readonly name: DefiningName,
    /** The declaration of the name; for a generic unit, the part after the formals. */
    readonly declaration: Node,
    /** Where it is declared. */
    readonly scope: Scope,
    /** The first token at which it can be named. */
    readonly visibleFrom: number,
  ) {
    this.key = name.key;
    this.mayBeHidden = scope.part.role === "private";
    this.isOverloadable = kind === "procedure" || kind === "function" || kind === "literal" || kind === "entry";
  }

  get tree(): SyntaxTree {
    return this.scope.unit.tree;
  }

  /** The same declaration, to be read in another scope or for another type. */
  copy(kind: EntityKind, scope: Scope, visibleFrom: number): Entity {
    const copy = new Entity(kind, this.name, this.declaration, scope, visibleFrom);
    copy.generic = this.generic;
    copy.unitName = this.unitName;
    return copy;
  }
}

/** The answers that are asked for most have a field. The rest are in `more`, in the slot of the function that gives them. */
interface Cache {
  type: Type | undefined;
  first: Entity | undefined;
  profile: Profile | undefined;
  inner: Scope | undefined;
  fullName: string | undefined;
  more: unknown[] | undefined;
}

export interface Parameter {
  /** Absent for those of attributes and predefined operators. */
  readonly entity: Entity | undefined;
  readonly type: Type;
  readonly mode: Mode;
  readonly hasDefault: boolean;
}

export interface Profile {
  readonly parameters: readonly Parameter[];
  /** Absent for a procedure or an entry. */
  readonly result: Type | undefined;
}
