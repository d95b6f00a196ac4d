// RM 4: names and expressions.
import type { DefiningName, ErrorNode, Syntax } from "./base.ts";
import type { Declaration } from "./declarations.ts";
import type { Iterator, ParallelSpecification } from "./statements.ts";
import type { SubtypeIndication } from "./types.ts";

export interface Identifier extends Syntax<"identifier"> {
  /** Case-folded; empty where the identifier is missing. */
  readonly key: string;
}

/** A string that can only be a name where it stands. As a generic actual, `"<"` is a `string_literal`. */
export interface OperatorSymbol extends Syntax<"operator_symbol"> {
  /** In lower case, with its quotes. */
  readonly key: string;
}

export interface CharacterLiteral extends Syntax<"character_literal"> {
  /** With its apostrophes, and brackets notation decoded. */
  readonly key: string;
}

export type DirectName = Identifier | OperatorSymbol | CharacterLiteral;
export type NumericLiteral = Syntax<"numeric_literal">;
export type StringLiteral = Syntax<"string_literal">;
export type InterpolatedStringLiteral = Syntax<"interpolated_string_literal">;
export type NullLiteral = Syntax<"null_literal">;
/** `@` */
export type TargetName = Syntax<"target_name">;
/** `<>` */
export type Box = Syntax<"box">;
export type OthersChoice = Syntax<"others_choice">;

export interface SelectedComponent extends Syntax<"selected_component"> {
  readonly prefix: Expression;
  readonly selector: DirectName;
}

export interface ExplicitDereference extends Syntax<"explicit_dereference"> {
  readonly prefix: Expression;
}

/** The arguments of `A'First (2)` belong to an `application` around this node. */
export interface AttributeReference extends Syntax<"attribute_reference"> {
  readonly prefix: Expression;
  readonly designator: Identifier;
}

/** `Prefix (…)`: a call, an indexed component, a slice or a conversion. Syntax cannot tell which. */
export interface Application extends Syntax<"application"> {
  readonly prefix: Expression;
  readonly arguments: readonly Association[];
}

export interface QualifiedExpression extends Syntax<"qualified_expression"> {
  readonly subtypeMark: Expression;
  /** An aggregate or a parenthesized expression. */
  readonly operand: Expression;
}

export type Name =
  | DirectName
  | TargetName
  | SelectedComponent
  | ExplicitDereference
  | AttributeReference
  | Application
  | QualifiedExpression
  | ErrorNode;

export interface Range extends Syntax<"range"> {
  readonly low: Expression;
  /** A box in GNAT's arrays with a fixed lower bound. */
  readonly high: Expression | Box;
}

/** A bare subtype mark or `X'Range` is a name, and so an expression. */
export type DiscreteRange = Expression | Range | SubtypeIndication;
export type Choice = DiscreteRange | OthersChoice;

/** An item of an aggregate, an argument list or a constraint. A positional one has no choices. */
export interface Association extends Syntax<"association"> {
  readonly choices: readonly Choice[];
  readonly value: DiscreteRange | Box | PatternBinding;
}

/** GNAT's `Pattern is Name` or `<Name>`, in the choice of a case statement over a record. */
export interface PatternBinding extends Syntax<"pattern_binding"> {
  readonly pattern: DiscreteRange | Box | undefined;
  readonly name: DefiningName;
}

/** `for I in … [use Key] => Value` */
export interface IteratedAssociation extends Syntax<"iterated_association"> {
  readonly parallel: ParallelSpecification | undefined;
  readonly iterator: Iterator;
  readonly keyExpression: Expression | undefined;
  readonly value: Expression | Box;
}

interface AggregateFields {
  /** Written with `[ ]`. */
  readonly brackets: boolean;
  /** Empty for `null record` and for `[]`. */
  readonly associations: readonly (Association | IteratedAssociation)[];
}

export interface Aggregate extends Syntax<"aggregate">, AggregateFields {}

export interface ExtensionAggregate extends Syntax<"extension_aggregate">, AggregateFields {
  readonly ancestor: Expression;
}

export interface DeltaAggregate extends Syntax<"delta_aggregate">, AggregateFields {
  readonly base: Expression;
}

export type OperatorName =
  | "and"
  | "or"
  | "xor"
  | "and then"
  | "or else"
  | "="
  | "/="
  | "<"
  | "<="
  | ">"
  | ">="
  | "+"
  | "-"
  | "&"
  | "*"
  | "/"
  | "mod"
  | "rem"
  | "**"
  | "abs"
  | "not";

/**
 * A run of operators of one precedence, applied from left to right: `A + B - C` is `left` A and two steps. It is flat so
 * that 100,000 operands are a long list and not a deep tree.
 */
export interface BinaryOperation extends Syntax<"binary_operation"> {
  readonly left: Expression;
  readonly steps: readonly OperationStep[];
}

/** The operator is the node's first token. */
export interface OperationStep extends Syntax<"operation_step"> {
  readonly symbol: OperatorName;
  readonly right: Expression;
}

/** The operator is the node's first token. */
export interface UnaryOperation extends Syntax<"unary_operation"> {
  readonly symbol: OperatorName;
  readonly operand: Expression;
}

export interface MembershipTest extends Syntax<"membership_test"> {
  readonly tested: Expression;
  readonly negated: boolean;
  readonly choices: readonly DiscreteRange[];
}

export interface ParenthesizedExpression extends Syntax<"parenthesized_expression"> {
  readonly expression: Expression;
}

/** Its parentheses belong to the node around it, as do those of case, quantified and declare expressions. */
export interface IfExpression extends Syntax<"if_expression"> {
  /** The `if` and each `elsif`. */
  readonly branches: readonly IfExpressionBranch[];
  readonly elseExpression: Expression | undefined;
}

export interface IfExpressionBranch extends Syntax<"if_expression_branch"> {
  readonly condition: Expression;
  readonly expression: Expression;
}

export interface CaseExpression extends Syntax<"case_expression"> {
  readonly selector: Expression;
  readonly alternatives: readonly CaseExpressionAlternative[];
}

export interface CaseExpressionAlternative extends Syntax<"case_expression_alternative"> {
  readonly choices: readonly Choice[];
  readonly expression: Expression;
}

export interface QuantifiedExpression extends Syntax<"quantified_expression"> {
  readonly quantifier: "all" | "some";
  readonly iterator: Iterator;
  readonly predicate: Expression;
}

export interface DeclareExpression extends Syntax<"declare_expression"> {
  readonly declarations: readonly Declaration[];
  readonly expression: Expression;
}

export interface RaiseExpression extends Syntax<"raise_expression"> {
  readonly exception: Name;
  readonly message: Expression | undefined;
}

export interface Allocator extends Syntax<"allocator"> {
  readonly subpool: Expression | undefined;
  readonly subject: SubtypeIndication | QualifiedExpression;
}

export type Expression =
  | Name
  | NumericLiteral
  | StringLiteral
  | InterpolatedStringLiteral
  | NullLiteral
  | Aggregate
  | ExtensionAggregate
  | DeltaAggregate
  | BinaryOperation
  | UnaryOperation
  | MembershipTest
  | ParenthesizedExpression
  | IfExpression
  | CaseExpression
  | QuantifiedExpression
  | DeclareExpression
  | RaiseExpression
  | Allocator;

export type ExpressionNode =
  | Expression
  | Box
  | OthersChoice
  | Range
  | Association
  | IteratedAssociation
  | PatternBinding
  | OperationStep
  | IfExpressionBranch
  | CaseExpressionAlternative;
