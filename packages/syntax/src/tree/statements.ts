// RM 5, with the statements of RM 6, 11 and 13.8.
import type { Aspect, DefiningName, Pragma, Syntax } from "./base.ts";
import type { Declaration, ObjectDeclaration, ParameterSpecification } from "./declarations.ts";
import type { Choice, DiscreteRange, Expression, Name } from "./expressions.ts";
import type { TaskingStatement } from "./tasking.ts";
import type { ObjectSubtype } from "./types.ts";

export type NullStatement = Syntax<"null_statement">;

/** `<<Name>>` is an item of its own in a sequence of statements. */
export interface Label extends Syntax<"label"> {
  readonly name: DefiningName;
}

export interface AssignmentStatement extends Syntax<"assignment_statement"> {
  readonly variable: Expression;
  readonly expression: Expression;
}

/** Also an entry call: syntax cannot tell them apart. */
export interface ProcedureCallStatement extends Syntax<"procedure_call_statement"> {
  readonly call: Expression;
}

export interface CodeStatement extends Syntax<"code_statement"> {
  readonly expression: Expression;
}

export interface IfStatement extends Syntax<"if_statement"> {
  /** The `if` and each `elsif`. */
  readonly branches: readonly IfStatementBranch[];
  readonly elseStatements: readonly SequenceItem[] | undefined;
}

export interface IfStatementBranch extends Syntax<"if_statement_branch"> {
  readonly condition: Expression;
  readonly statements: readonly SequenceItem[];
}

export interface CaseStatement extends Syntax<"case_statement"> {
  readonly selector: Expression;
  readonly pragmas: readonly Pragma[];
  readonly alternatives: readonly CaseStatementAlternative[];
}

export interface CaseStatementAlternative extends Syntax<"case_statement_alternative"> {
  readonly choices: readonly Choice[];
  readonly statements: readonly SequenceItem[];
}

export interface LoopStatement extends Syntax<"loop_statement"> {
  readonly name: DefiningName | undefined;
  readonly parallel: ParallelSpecification | undefined;
  readonly scheme: WhileScheme | Iterator | ProceduralIterator | undefined;
  readonly statements: readonly SequenceItem[];
  readonly endName: Name | undefined;
}

export interface WhileScheme extends Syntax<"while_scheme"> {
  readonly condition: Expression;
}

/** `I in …`. Whether a name there is a subtype or an iterator is a matter of semantics. */
export interface LoopParameterSpecification extends Syntax<"loop_parameter_specification"> {
  readonly name: DefiningName;
  readonly subtype: ObjectSubtype | undefined;
  readonly reverse: boolean;
  /** One, except in an array aggregate's `for I in 1 | 3 =>`. */
  readonly choices: readonly Choice[];
  readonly filter: Expression | undefined;
}

/** `E of …` */
export interface IteratorSpecification extends Syntax<"iterator_specification"> {
  readonly name: DefiningName;
  readonly subtype: ObjectSubtype | undefined;
  readonly reverse: boolean;
  readonly iterable: Expression;
  readonly filter: Expression | undefined;
}

export type Iterator = LoopParameterSpecification | IteratorSpecification;

export interface ProceduralIterator extends Syntax<"procedural_iterator"> {
  readonly parameters: readonly (ParameterSpecification | DefiningName)[];
  readonly call: Expression;
  readonly filter: Expression | undefined;
}

/** `parallel [(Chunks)] [with Aspects]` */
export interface ParallelSpecification extends Syntax<"parallel_specification"> {
  readonly chunkParameter: DefiningName | undefined;
  readonly chunks: DiscreteRange | undefined;
  readonly aspects: readonly Aspect[];
}

export interface BlockStatement extends Syntax<"block_statement"> {
  readonly name: DefiningName | undefined;
  /** Absent without `declare`. */
  readonly declarations: readonly Declaration[] | undefined;
  readonly handledStatements: HandledSequenceOfStatements;
  readonly endName: Name | undefined;
}

export interface ParallelBlockStatement extends Syntax<"parallel_block_statement"> {
  readonly parallel: ParallelSpecification;
  readonly arms: readonly HandledSequenceOfStatements[];
}

export interface HandledSequenceOfStatements extends Syntax<"handled_sequence_of_statements"> {
  readonly statements: readonly SequenceItem[];
  /** Those between `exception` and the first handler. */
  readonly pragmas: readonly Pragma[];
  readonly handlers: readonly ExceptionHandler[];
  /** GNAT's `finally` part. */
  readonly finalStatements: readonly SequenceItem[] | undefined;
}

export interface ExceptionHandler extends Syntax<"exception_handler"> {
  readonly choiceParameter: DefiningName | undefined;
  readonly choices: readonly Choice[];
  readonly statements: readonly SequenceItem[];
}

/** `when Condition`, which GNAT allows on every jump and the language on `exit` alone. */
interface Conditional {
  readonly condition: Expression | undefined;
}

export interface ExitStatement extends Syntax<"exit_statement">, Conditional {
  readonly loopName: Name | undefined;
}

/** GNAT's `continue Loop_Name` or `continue when …`. A bare `Continue;` is a procedure call. */
export interface ContinueStatement extends Syntax<"continue_statement">, Conditional {
  readonly loopName: Name | undefined;
}

export interface GotoStatement extends Syntax<"goto_statement">, Conditional {
  readonly label: Name;
}

export interface SimpleReturnStatement extends Syntax<"simple_return_statement">, Conditional {
  readonly expression: Expression | undefined;
}

export interface ExtendedReturnStatement extends Syntax<"extended_return_statement"> {
  readonly object: ObjectDeclaration;
  readonly handledStatements: HandledSequenceOfStatements | undefined;
}

export interface RaiseStatement extends Syntax<"raise_statement">, Conditional {
  readonly exception: Name | undefined;
  readonly message: Expression | undefined;
}

export type Statement =
  | NullStatement
  | AssignmentStatement
  | ProcedureCallStatement
  | CodeStatement
  | IfStatement
  | CaseStatement
  | LoopStatement
  | BlockStatement
  | ParallelBlockStatement
  | ExitStatement
  | ContinueStatement
  | GotoStatement
  | SimpleReturnStatement
  | ExtendedReturnStatement
  | RaiseStatement
  | TaskingStatement;

/** Declarations include pragmas and errors; GNAT's extensions let the others stand among statements too. */
export type SequenceItem = Statement | Label | Declaration;

export type StatementNode =
  | Statement
  | Label
  | IfStatementBranch
  | CaseStatementAlternative
  | WhileScheme
  | Iterator
  | ProceduralIterator
  | ParallelSpecification
  | HandledSequenceOfStatements
  | ExceptionHandler;
