import type { Entity, Profile } from "./entity.ts";

export type Category =
  | "enumeration"
  | "signed"
  | "modular"
  | "float"
  | "fixed"
  | "array"
  | "record"
  | "access"
  | "subprogram_access"
  | "task"
  | "protected"
  | "private"
  /** A formal discrete type. */
  | "discrete"
  | "unknown"
  // The types of literals and their like, which take on the type that is expected of them.
  | "universal_integer"
  | "universal_real"
  | "universal_fixed"
  | "null"
  | "string"
  | "character"
  | "aggregate"
  | "concatenation"
  | "raise"
  /** The type of what has none, such as a package or a procedure call. */
  | "none";

/** The structure of a type as it is seen from some place. A derived type has the shape of its parent. */
export interface Shape {
  readonly category: Category;
  /** The declaration that gives the structure, where a named type does. */
  readonly root?: Entity | undefined;
  readonly indexes?: readonly Type[] | undefined;
  /** An array's component type, an access type's designated type, or an operand's type in a concatenation. */
  readonly element?: Type | undefined;
  readonly profile?: Profile | undefined;
  /** Whether an aggregate is written with `[ ]`. */
  readonly brackets?: boolean | undefined;
}

/** With all fields, so that V8 gives every shape one hidden class. A spread with one field more would get its own. */
export function completeShape({ category, indexes, element, profile, brackets }: Shape, root?: Entity): Shape {
  return { category, root, indexes, element, profile, brackets };
}

/** One type, whichever of its views or subtypes it is named by (RM 3.2). Equal types are the same object. */
export class Type {
  /** As for an entity. */
  wrapper: object | undefined = undefined;
  #classWide: Type | undefined;
  #access: Type | undefined;
  #concatenation: Type | undefined;

  private constructor(
    /** The first declaration of a named type; a single task or protected object for its own type. */
    readonly entity: Entity | undefined,
    /** That of a type with no name, which is the same from everywhere. */
    readonly shape: Shape | undefined,
    /** The `T` of `T'Class`. */
    readonly specific: Type | undefined,
  ) {}

  static declared(entity: Entity): Type {
    return new Type(entity, undefined, undefined);
  }

  static anonymous(shape: Shape): Type {
    return new Type(undefined, completeShape(shape), undefined);
  }

  get classWide(): Type {
    return this.specific || this === UNKNOWN ? this : (this.#classWide ??= new Type(undefined, undefined, this));
  }

  /** `access T`, which is also the type of `new T` and of `X'Access`. */
  get access(): Type {
    return (this.#access ??= Type.anonymous({ category: "access", element: this }));
  }

  /** The type of `A & B` for operands of this type, until the context tells which array it is. */
  get concatenation(): Type {
    return (this.#concatenation ??= Type.anonymous({ category: "concatenation", element: this }));
  }
}

const special = (category: Category): Type => Type.anonymous({ category });

/** What is missing or broken. It fits everything, and is never reported. */
export const UNKNOWN = special("unknown");
export const NO_TYPE = special("none");
export const UNIVERSAL_INTEGER = special("universal_integer");
export const UNIVERSAL_REAL = special("universal_real");
export const UNIVERSAL_FIXED = special("universal_fixed");
/** The type of `2.0 * I` for an Integer `I`, which is any fixed point type that the context names. */
export const SOME_FIXED = special("fixed");
export const NULL_LITERAL = special("null");
export const STRING_LITERAL = special("string");
export const CHARACTER_LITERAL = special("character");
export const AGGREGATE = special("aggregate");
export const BRACKETS_AGGREGATE = Type.anonymous({ category: "aggregate", brackets: true });
export const RAISE = special("raise");
