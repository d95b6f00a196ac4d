// RM 3, 6, 7, 8 and 11: types, objects, subprograms, packages, renamings and exceptions.
import type { Aspect, DefiningName, ErrorNode, Pragma, Syntax } from "./base.ts";
import type { Expression, Name } from "./expressions.ts";
import type { GenericNode } from "./generics.ts";
import type { AspectClause, ComponentClause, ModClause } from "./representation.ts";
import type { HandledSequenceOfStatements } from "./statements.ts";
import type { TaskingDeclaration } from "./tasking.ts";
import type {
  ArrayTypeDefinition,
  ComponentDeclaration,
  DerivedTypeDefinition,
  DiscriminantPart,
  NullComponent,
  ObjectSubtype,
  PrivateTypeDefinition,
  SubtypeIndication,
  TypeDefinition,
  VariantPart,
} from "./types.ts";

interface TypeFields<Definition> {
  readonly name: DefiningName;
  readonly discriminantPart: DiscriminantPart | undefined;
  readonly definition: Definition;
  readonly aspects: readonly Aspect[];
}

export interface FullTypeDeclaration extends Syntax<"full_type_declaration">, TypeFields<TypeDefinition> {}
export interface PrivateTypeDeclaration extends Syntax<"private_type_declaration">, TypeFields<PrivateTypeDefinition> {}
export interface PrivateExtensionDeclaration
  extends Syntax<"private_extension_declaration">, TypeFields<DerivedTypeDefinition> {}

export interface IncompleteTypeDeclaration extends Syntax<"incomplete_type_declaration"> {
  readonly name: DefiningName;
  readonly discriminantPart: DiscriminantPart | undefined;
  readonly tagged: boolean;
  readonly aspects: readonly Aspect[];
}

export interface SubtypeDeclaration extends Syntax<"subtype_declaration"> {
  readonly name: DefiningName;
  readonly subtype: SubtypeIndication;
  readonly aspects: readonly Aspect[];
}

/** Also the object of an extended return statement. */
export interface ObjectDeclaration extends Syntax<"object_declaration"> {
  readonly names: readonly DefiningName[];
  readonly aliased: boolean;
  readonly constant: boolean;
  readonly subtype: ObjectSubtype | ArrayTypeDefinition;
  readonly expression: Expression | undefined;
  readonly aspects: readonly Aspect[];
}

export interface NumberDeclaration extends Syntax<"number_declaration"> {
  readonly names: readonly DefiningName[];
  readonly expression: Expression;
  readonly aspects: readonly Aspect[];
}

export interface ExceptionDeclaration extends Syntax<"exception_declaration"> {
  readonly names: readonly DefiningName[];
  readonly aspects: readonly Aspect[];
}

export type Mode = "in" | "out" | "in out";

export interface ParameterSpecification extends Syntax<"parameter_specification"> {
  readonly names: readonly DefiningName[];
  readonly aliased: boolean;
  /** As written: absent where `in` is implied. */
  readonly mode: Mode | undefined;
  readonly subtype: ObjectSubtype;
  readonly defaultExpression: Expression | undefined;
  readonly aspects: readonly Aspect[];
}

export type Overriding = "overriding" | "not overriding";

export interface SubprogramSpecification extends Syntax<"subprogram_specification"> {
  readonly overriding: Overriding | undefined;
  readonly isFunction: boolean;
  readonly name: DefiningName;
  readonly parameters: readonly ParameterSpecification[];
  readonly result: ObjectSubtype | undefined;
}

interface SubprogramFields {
  readonly specification: SubprogramSpecification;
  readonly aspects: readonly Aspect[];
}

export interface SubprogramDeclaration extends Syntax<"subprogram_declaration">, SubprogramFields {}
export interface AbstractSubprogramDeclaration extends Syntax<"abstract_subprogram_declaration">, SubprogramFields {}
export interface NullProcedureDeclaration extends Syntax<"null_procedure_declaration">, SubprogramFields {}
export interface SubprogramBodyStub extends Syntax<"subprogram_body_stub">, SubprogramFields {}

export interface ExpressionFunctionDeclaration extends Syntax<"expression_function_declaration">, SubprogramFields {
  /** An aggregate or a parenthesized expression. */
  readonly expression: Expression;
}

/** What follows the `is` of a body. */
export interface BodyFields {
  readonly declarations: readonly Declaration[];
  /** Absent in a package body without `begin`. */
  readonly handledStatements: HandledSequenceOfStatements | undefined;
  readonly endName: Name | undefined;
}

export interface SubprogramBody extends Syntax<"subprogram_body">, SubprogramFields, BodyFields {}

/** What follows the `is` of a package, task or protected specification. */
export interface SpecificationFields {
  readonly visibleDeclarations: readonly Declaration[];
  /** Absent without `private`. */
  readonly privateDeclarations: readonly Declaration[] | undefined;
  readonly endName: Name | undefined;
}

export interface PackageDeclaration extends Syntax<"package_declaration">, SpecificationFields {
  readonly name: DefiningName;
  readonly aspects: readonly Aspect[];
}

export interface PackageBody extends Syntax<"package_body">, BodyFields {
  readonly name: DefiningName;
  readonly aspects: readonly Aspect[];
}

export interface BodyStub extends Syntax<"package_body_stub" | "task_body_stub" | "protected_body_stub"> {
  readonly name: DefiningName;
  readonly aspects: readonly Aspect[];
}

export interface UsePackageClause extends Syntax<"use_package_clause"> {
  readonly names: readonly Name[];
}

export interface UseTypeClause extends Syntax<"use_type_clause"> {
  readonly all: boolean;
  readonly names: readonly Name[];
}

export type UseClause = UsePackageClause | UseTypeClause;

export interface RenamingFields {
  readonly name: DefiningName;
  readonly renamed: Expression;
  readonly aspects: readonly Aspect[];
}

export interface ObjectRenamingDeclaration extends Syntax<"object_renaming_declaration">, RenamingFields {
  readonly subtype: ObjectSubtype | ArrayTypeDefinition | undefined;
}

export interface ExceptionRenamingDeclaration extends Syntax<"exception_renaming_declaration">, RenamingFields {}
export interface PackageRenamingDeclaration extends Syntax<"package_renaming_declaration">, RenamingFields {}

export interface SubprogramRenamingDeclaration extends Syntax<"subprogram_renaming_declaration">, SubprogramFields {
  readonly renamed: Expression;
}

/** An item of any list of declarations: a declarative part, a component list, a generic formal part, … */
export type Declaration =
  | FullTypeDeclaration
  | PrivateTypeDeclaration
  | PrivateExtensionDeclaration
  | IncompleteTypeDeclaration
  | SubtypeDeclaration
  | ObjectDeclaration
  | NumberDeclaration
  | ExceptionDeclaration
  | ComponentDeclaration
  | NullComponent
  | VariantPart
  | SubprogramDeclaration
  | AbstractSubprogramDeclaration
  | NullProcedureDeclaration
  | ExpressionFunctionDeclaration
  | SubprogramBody
  | SubprogramBodyStub
  | PackageDeclaration
  | PackageBody
  | BodyStub
  | UseClause
  | ObjectRenamingDeclaration
  | ExceptionRenamingDeclaration
  | PackageRenamingDeclaration
  | SubprogramRenamingDeclaration
  | TaskingDeclaration
  | GenericNode
  | AspectClause
  | ComponentClause
  | ModClause
  | Pragma
  | ErrorNode;

export type DeclarationNode = Declaration | ParameterSpecification | SubprogramSpecification;
