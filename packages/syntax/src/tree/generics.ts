// RM 12: generic units.
import type { Aspect, DefiningName, Syntax } from "./base.ts";
import type { Declaration, Mode, Overriding, RenamingFields, SubprogramSpecification } from "./declarations.ts";
import type { Association, Box, Expression, Name } from "./expressions.ts";
import type { DiscriminantPart, ObjectSubtype, TypeDefinition } from "./types.ts";

export type UnitKeyword = "package" | "procedure" | "function";

export interface GenericDeclaration extends Syntax<"generic_declaration"> {
  /** Formal declarations, use clauses and pragmas. */
  readonly formals: readonly Declaration[];
  /** A `package_declaration` or `subprogram_declaration`, unless the text is in error. */
  readonly unit: Declaration;
}

export interface GenericRenamingDeclaration extends Syntax<"generic_renaming_declaration">, RenamingFields {
  readonly keyword: UnitKeyword;
}

export interface GenericInstantiation extends Syntax<"generic_instantiation"> {
  readonly overriding: Overriding | undefined;
  readonly keyword: UnitKeyword;
  readonly name: DefiningName;
  readonly generic: Name;
  readonly actuals: readonly Association[];
  readonly aspects: readonly Aspect[];
}

export interface FormalObjectDeclaration extends Syntax<"formal_object_declaration"> {
  readonly names: readonly DefiningName[];
  readonly mode: Mode | undefined;
  readonly subtype: ObjectSubtype;
  readonly defaultExpression: Expression | undefined;
  readonly aspects: readonly Aspect[];
}

export interface FormalTypeDeclaration extends Syntax<"formal_type_declaration"> {
  readonly name: DefiningName;
  readonly discriminantPart: DiscriminantPart | undefined;
  /** Absent for a formal incomplete type. */
  readonly definition: TypeDefinition | undefined;
  /** Whether a formal incomplete type says `is tagged`. */
  readonly tagged: boolean;
  readonly defaultSubtype: Name | undefined;
  readonly aspects: readonly Aspect[];
}

export interface FormalSubprogramDeclaration extends Syntax<"formal_subprogram_declaration"> {
  readonly specification: SubprogramSpecification;
  readonly abstract: boolean;
  /** A name, a box or `null`; GNAT also takes a parenthesized expression. */
  readonly subprogramDefault: Expression | Box | undefined;
  readonly aspects: readonly Aspect[];
}

export interface FormalPackageDeclaration extends Syntax<"formal_package_declaration"> {
  readonly name: DefiningName;
  readonly generic: Name;
  readonly actuals: readonly Association[];
  readonly aspects: readonly Aspect[];
}

export type GenericNode =
  | GenericDeclaration
  | GenericRenamingDeclaration
  | GenericInstantiation
  | FormalObjectDeclaration
  | FormalTypeDeclaration
  | FormalSubprogramDeclaration
  | FormalPackageDeclaration;
