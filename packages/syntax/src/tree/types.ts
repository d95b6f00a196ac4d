// RM 3.2 to 3.10: subtype indications and type definitions.
import type { Aspect, DefiningName, ErrorNode, Pragma, Syntax } from "./base.ts";
import type { Declaration, ParameterSpecification } from "./declarations.ts";
import type { Association, Box, Choice, DiscreteRange, Expression, Name, Range } from "./expressions.ts";

export interface SubtypeIndication extends Syntax<"subtype_indication"> {
  readonly notNull: boolean;
  readonly subtypeMark: Name;
  readonly constraint: Constraint | undefined;
}

export interface RangeConstraint extends Syntax<"range_constraint"> {
  /** An expression is `X'Range`; a box is the `range <>` of an unconstrained array's index. */
  readonly range: Range | Expression | Box;
}

export interface DigitsConstraint extends Syntax<"digits_constraint"> {
  readonly digits: Expression;
  readonly range: RangeConstraint | undefined;
}

export interface DeltaConstraint extends Syntax<"delta_constraint"> {
  readonly delta: Expression;
  readonly range: RangeConstraint | undefined;
}

/** An index constraint or a discriminant constraint. Syntax cannot tell which. */
export interface CompositeConstraint extends Syntax<"composite_constraint"> {
  readonly associations: readonly Association[];
}

export type Constraint = RangeConstraint | DigitsConstraint | DeltaConstraint | CompositeConstraint;

export interface EnumerationTypeDefinition extends Syntax<"enumeration_type_definition"> {
  readonly literals: readonly DefiningName[];
}

export interface SignedIntegerTypeDefinition extends Syntax<"signed_integer_type_definition"> {
  readonly range: RangeConstraint;
}

export interface ModularTypeDefinition extends Syntax<"modular_type_definition"> {
  readonly modulus: Expression;
}

export interface FloatingPointDefinition extends Syntax<"floating_point_definition"> {
  readonly digits: Expression;
  readonly range: RangeConstraint | undefined;
}

/** With `digits` it is decimal, and otherwise ordinary. */
export interface FixedPointDefinition extends Syntax<"fixed_point_definition"> {
  readonly delta: Expression;
  readonly digits: Expression | undefined;
  readonly range: RangeConstraint | undefined;
}

export interface ArrayTypeDefinition extends Syntax<"array_type_definition"> {
  readonly indexes: readonly DiscreteRange[];
  readonly aliased: boolean;
  readonly component: ObjectSubtype;
}

export interface RecordTypeDefinition extends Syntax<"record_type_definition"> {
  readonly abstract: boolean;
  readonly tagged: boolean;
  readonly limited: boolean;
  readonly record: RecordDefinition;
}

export interface RecordDefinition extends Syntax<"record_definition"> {
  /** Empty for `null record`. */
  readonly components: readonly Declaration[];
  readonly endName: Name | undefined;
}

export interface ComponentDeclaration extends Syntax<"component_declaration"> {
  readonly names: readonly DefiningName[];
  readonly aliased: boolean;
  readonly subtype: ObjectSubtype | ArrayTypeDefinition;
  readonly defaultExpression: Expression | undefined;
  readonly aspects: readonly Aspect[];
}

/** The `null;` of an empty component list. */
export type NullComponent = Syntax<"null_component">;

export interface VariantPart extends Syntax<"variant_part"> {
  readonly discriminant: Expression;
  readonly pragmas: readonly Pragma[];
  readonly variants: readonly Variant[];
}

export interface Variant extends Syntax<"variant"> {
  readonly choices: readonly Choice[];
  readonly components: readonly Declaration[];
}

/** Also the definition of a private extension and of a formal derived type. */
export interface DerivedTypeDefinition extends Syntax<"derived_type_definition"> {
  readonly abstract: boolean;
  readonly limited: boolean;
  readonly synchronized: boolean;
  readonly parent: SubtypeIndication;
  readonly interfaces: readonly Name[];
  readonly extension: RecordDefinition | undefined;
  readonly withPrivate: boolean;
}

export interface PrivateTypeDefinition extends Syntax<"private_type_definition"> {
  readonly abstract: boolean;
  readonly tagged: boolean;
  readonly limited: boolean;
}

export interface InterfaceTypeDefinition extends Syntax<"interface_type_definition"> {
  readonly modifier: "limited" | "task" | "protected" | "synchronized" | undefined;
  readonly interfaces: readonly Name[];
}

/** Named or anonymous, like the next. */
export interface AccessToObjectDefinition extends Syntax<"access_to_object_definition"> {
  readonly notNull: boolean;
  readonly modifier: "all" | "constant" | undefined;
  readonly designated: SubtypeIndication;
}

export interface AccessToSubprogramDefinition extends Syntax<"access_to_subprogram_definition"> {
  readonly notNull: boolean;
  readonly protected: boolean;
  readonly parameters: readonly ParameterSpecification[];
  /** Present for a function. */
  readonly result: ObjectSubtype | undefined;
}

export type AccessDefinition = AccessToObjectDefinition | AccessToSubprogramDefinition;

/** What follows the colon of an object or parameter, or the `return` of a function. */
export type ObjectSubtype = SubtypeIndication | AccessDefinition;

/** RM 12.5.2: `(<>)`, `range <>` and so on. */
export interface FormalScalarDefinition extends Syntax<"formal_scalar_definition"> {
  readonly category: "discrete" | "signed_integer" | "modular" | "floating_point" | "ordinary_fixed" | "decimal_fixed";
}

export interface KnownDiscriminantPart extends Syntax<"known_discriminant_part"> {
  readonly discriminants: readonly DiscriminantSpecification[];
}

export type UnknownDiscriminantPart = Syntax<"unknown_discriminant_part">;
export type DiscriminantPart = KnownDiscriminantPart | UnknownDiscriminantPart;

export interface DiscriminantSpecification extends Syntax<"discriminant_specification"> {
  readonly names: readonly DefiningName[];
  readonly subtype: ObjectSubtype;
  readonly defaultExpression: Expression | undefined;
  readonly aspects: readonly Aspect[];
}

export type TypeDefinition =
  | EnumerationTypeDefinition
  | SignedIntegerTypeDefinition
  | ModularTypeDefinition
  | FloatingPointDefinition
  | FixedPointDefinition
  | ArrayTypeDefinition
  | RecordTypeDefinition
  | DerivedTypeDefinition
  | PrivateTypeDefinition
  | InterfaceTypeDefinition
  | AccessDefinition
  | FormalScalarDefinition
  | ErrorNode;

export type TypeNode =
  | TypeDefinition
  | SubtypeIndication
  | Constraint
  | RecordDefinition
  | Variant
  | DiscriminantPart
  | DiscriminantSpecification;
