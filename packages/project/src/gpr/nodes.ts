/** The tree of a project file. `first` and `last` are inclusive token indexes. */
import type { Qualifier } from "../model.ts";

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly first: number;
  readonly last: number;
}

export interface ProjectFile extends Node<"project_file"> {
  readonly imports: readonly WithClause[];
  /** Undefined where not even the project's name could be parsed. */
  readonly project: ProjectDeclaration | undefined;
}

export interface WithClause extends Node<"with_clause"> {
  readonly limited: boolean;
  readonly paths: readonly StringLiteral[];
}

export interface ProjectDeclaration extends Node<"project_declaration"> {
  readonly qualifier: Qualifier | undefined;
  readonly name: Name;
  readonly extends: StringLiteral | undefined;
  readonly extendsAll: boolean;
  readonly declarations: readonly Declaration[];
  readonly endName: Name | undefined;
}

export type Declaration =
  | TypeDeclaration
  | VariableDeclaration
  | AttributeDeclaration
  | PackageDeclaration
  | CaseConstruction
  | NullDeclaration;

export interface TypeDeclaration extends Node<"type_declaration"> {
  readonly name: Identifier;
  readonly values: readonly StringLiteral[];
}

export interface VariableDeclaration extends Node<"variable_declaration"> {
  readonly name: Identifier;
  readonly type: Name | undefined;
  readonly value: Expression;
}

export interface AttributeDeclaration extends Node<"attribute_declaration"> {
  readonly name: Identifier;
  readonly index: AttributeIndex | undefined;
  readonly value: Expression;
}

/** `("main.adb")`, `("all.ada" at 2)` or `(others)`. */
export interface AttributeIndex extends Node<"attribute_index"> {
  readonly value: StringLiteral | Others;
  readonly position: number | undefined;
}

export interface PackageDeclaration extends Node<"package_declaration"> {
  readonly name: Identifier;
  readonly renames: Name | undefined;
  readonly extends: Name | undefined;
  readonly declarations: readonly Declaration[];
  readonly endName: Name | undefined;
}

export interface CaseConstruction extends Node<"case_construction"> {
  readonly selector: Name | ErrorExpression;
  readonly arms: readonly CaseArm[];
}

export interface CaseArm extends Node<"case_arm"> {
  readonly choices: readonly (StringLiteral | Others)[];
  readonly declarations: readonly Declaration[];
}

export type NullDeclaration = Node<"null_declaration">;
export type Others = Node<"others">;

export type Expression =
  | StringLiteral
  | StringList
  | Concatenation
  | Name
  | AttributeReference
  | FunctionCall
  | UnitPosition
  | ErrorExpression;

export interface StringLiteral extends Node<"string_literal"> {
  /** Without its quotes, and with doubled quotes made single. */
  readonly value: string;
}

export interface StringList extends Node<"string_list"> {
  readonly items: readonly Expression[];
}

/** Flat, so that a long chain of `&` costs no depth. */
export interface Concatenation extends Node<"concatenation"> {
  readonly operands: readonly Expression[];
}

export interface Identifier extends Node<"identifier"> {
  readonly text: string;
  /** Case-folded. */
  readonly key: string;
}

/** One or more identifiers joined by dots. As an expression, it is a variable. */
export interface Name extends Node<"name"> {
  readonly parts: readonly Identifier[];
  readonly text: string;
  /** Case-folded. */
  readonly key: string;
}

export interface AttributeReference extends Node<"attribute_reference"> {
  /** A project, a package, both, or the word `project`. */
  readonly prefix: Name;
  readonly name: Identifier;
  readonly index: AttributeIndex | undefined;
}

export interface FunctionCall extends Node<"function_call"> {
  readonly name: Name;
  readonly arguments: readonly Expression[];
}

/** `"all.ada" at 2`. */
export interface UnitPosition extends Node<"unit_position"> {
  readonly file: Expression;
  readonly position: number;
}

/** Stands where a syntax error left no expression. It may hold no token, with `last` before `first`. */
export type ErrorExpression = Node<"error_expression">;

export type AnyNode =
  | ProjectFile
  | WithClause
  | ProjectDeclaration
  | Declaration
  | AttributeIndex
  | CaseArm
  | Others
  | Identifier
  | Expression;
