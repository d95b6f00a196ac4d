// RM 13 and J.7 to J.8: representation clauses.
import type { Syntax } from "./base.ts";
import type { Declaration } from "./declarations.ts";
import type { AttributeReference, Expression, Name } from "./expressions.ts";
import type { RangeConstraint } from "./types.ts";

export interface AttributeDefinitionClause extends Syntax<"attribute_definition_clause"> {
  readonly attribute: AttributeReference;
  readonly expression: Expression;
}

export interface EnumerationRepresentationClause extends Syntax<"enumeration_representation_clause"> {
  readonly localName: Name;
  readonly aggregate: Expression;
}

export interface RecordRepresentationClause extends Syntax<"record_representation_clause"> {
  readonly localName: Name;
  /** A mod clause, component clauses and pragmas. */
  readonly clauses: readonly Declaration[];
  readonly endName: Name | undefined;
}

export interface AtClause extends Syntax<"at_clause"> {
  readonly localName: Name;
  readonly address: Expression;
}

export interface ModClause extends Syntax<"mod_clause"> {
  readonly alignment: Expression;
}

export interface ComponentClause extends Syntax<"component_clause"> {
  readonly localName: Name;
  readonly position: Expression;
  readonly bits: RangeConstraint;
}

export type AspectClause =
  AttributeDefinitionClause | EnumerationRepresentationClause | RecordRepresentationClause | AtClause;
