// What rules can ask about names and types. It is public. Every answer is undefined, or empty, where it is not known.
import type { Association, DefiningName, Mode, Node, SyntaxTree } from "@adapipe/syntax";

export interface Semantics {
  /** What a name or a declared operator denotes. For a call with arguments, ask about its prefix. */
  denotation(name: Node): Entity | undefined;
  /** What a defining name declares. For a body or a full view, that is not the first declaration. */
  declaredBy(name: DefiningName): Entity | undefined;
  /** The type of an expression or a range, or the type that a subtype mark denotes. */
  typeOf(node: Node): Type | undefined;
  /** How an `application` or an operator is read. An "operator" is a predefined one. */
  formOf(node: Node): "call" | "index" | "slice" | "conversion" | "operator" | undefined;
  /** The call that a name or a declared operator makes. */
  callOf(node: Node): Call | undefined;
  /** The value of a static integer expression, or the position of a static enumeration value. */
  staticValue(expression: Node): bigint | undefined;
  isStatic(expression: Node): boolean;
  /** The bounds of a static discrete range or subtype. */
  staticBounds(range: Node): { readonly low: bigint; readonly high: bigint } | undefined;
  /** The uses of names inside a node, in source order. */
  referencesIn(node: Node): readonly Reference[];
  /** The uses, in this file, of any declaration of an entity. */
  referencesTo(entity: Entity): readonly Reference[];
  /** What a case-folded name, such as `count` or `">="`, could denote at a node that uses some name. */
  visibleAt(node: Node, key: string): readonly Entity[] | undefined;
  /** A library unit, by its full name. */
  unit(name: string): Entity | undefined;
}

export type EntityKind =
  | `${"generic_" | ""}${"package" | "procedure" | "function"}`
  | ("entry" | "task" | "protected" | "type" | "subtype" | "literal" | "exception" | "label" | "loop" | "block")
  | ("variable" | "constant" | "number" | "parameter" | "loop_parameter" | "component" | "discriminant" | "state");

/** What one defining name declares, or an inherited copy of that. Compare entities by their `first`. */
export interface Entity {
  readonly kind: EntityKind;
  /** As it is declared. */
  readonly name: string;
  /** Such as `Ada.Text_IO.Put`. What package Standard declares has no prefix. */
  readonly qualifiedName: string;
  /** The same for all its declarations, and from every file. */
  readonly id: string;
  readonly tree: SyntaxTree;
  readonly declaration: Node;
  /** The declaration that it completes or is inherited from, or itself. */
  readonly first: Entity;
  /** The unit, type, named loop or named block that declares it; the parent of a child unit. */
  readonly parent: Entity | undefined;
  /** The library unit that it is, or is in. */
  readonly unit: Entity | undefined;
  /** The part of its parent that it is declared in. */
  readonly part: "library" | "formal" | "visible" | "private" | "other";
  /** Whether package Standard declares it. */
  readonly isStandard: boolean;
  /** The type that it has or is. */
  readonly type: Type | undefined;
  /** The bounds of a static discrete subtype, or of the one that an object is declared with. */
  readonly bounds: { readonly low: bigint; readonly high: bigint } | undefined;
  readonly parameters: readonly Formal[];
  readonly result: Type | undefined;
  /** The generic unit that it is, renames or instantiates. */
  readonly generic: Entity | undefined;
  /** Those of `generic`, in order. */
  readonly formals: readonly Entity[];
  /** What a renaming declaration names, if that is a whole entity. */
  readonly renamed: Entity | undefined;
  /** The subprograms that it overrides. */
  readonly overrides: readonly Entity[];
  /** The tagged type that it is a dispatching operation of. */
  readonly controllingType: Type | undefined;
  /**
   * The aspect, clause or pragma that specifies one of these aspects, such as "pack" or "pre'class". Representation
   * clauses for records and enumerations are "layout" and "coding".
   */
  aspect(...keys: string[]): Node | undefined;
  /** What a name in its declaration denotes, unless that is a subprogram. */
  resolve(name: Node): Entity | undefined;
}

export type TypeCategory =
  | ("enumeration" | "signed" | "modular" | "float" | "fixed" | "discrete" | "universal_integer" | "universal_real")
  | ("array" | "record" | "access" | "subprogram_access" | "task" | "protected" | "private");

/** A type, whichever subtype names it, as its full declaration shows it. Equal types are the same object. */
export interface Type {
  /** "discrete" and "private" are those of generic formal types. */
  readonly category: TypeCategory | undefined;
  /** Its first declaration. An anonymous or class-wide type has none. */
  readonly entity: Entity | undefined;
  /** Its partial and full declarations. */
  readonly views: readonly Entity[];
  /** The `T` of `T'Class`. */
  readonly specific: Type | undefined;
  /** Its parent and the interfaces that it names. */
  readonly parents: readonly Type[];
  /** Nearest first. */
  readonly ancestors: readonly Type[];
  readonly isTagged: boolean;
  /** An array's component type, or an access type's designated type. */
  readonly element: Type | undefined;
  /** An array's index types. */
  readonly indexes: readonly (Type | undefined)[];
  /** A record's discriminants and components. */
  readonly components: readonly Entity[];
  /** Declared and inherited, without predefined operators. */
  readonly primitives: readonly Entity[];
}

export interface Formal {
  readonly name: string;
  readonly mode: Mode;
  readonly type: Type | undefined;
  readonly hasDefault: boolean;
}

export interface Call {
  /** Absent for a call through an access value. */
  readonly callee: Entity | undefined;
  readonly isDispatching: boolean;
  /** The `X` of `X.Op`. */
  readonly object: Node | undefined;
  /** Without the one that `object` is given for. */
  readonly formals: readonly Formal[];
  readonly actuals: readonly { readonly association: Association; readonly formal: Formal }[];
}

export interface Reference {
  /** An identifier, an operator symbol, a character literal or an operator. */
  readonly node: Node;
  /** To take a variable's 'Access or 'Address counts as "write". */
  readonly kind: "read" | "write" | "call" | "dispatch" | "with";
  /** Absent where the name could not be resolved. */
  readonly entity: Entity | undefined;
}
