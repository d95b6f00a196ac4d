// RM 9: tasks and protected objects.
import type { Aspect, DefiningName, Pragma, Syntax } from "./base.ts";
import type {
  BodyFields,
  Declaration,
  Overriding,
  ParameterSpecification,
  SpecificationFields,
} from "./declarations.ts";
import type { DiscreteRange, Expression, Identifier, Name } from "./expressions.ts";
import type { HandledSequenceOfStatements, SequenceItem } from "./statements.ts";
import type { DiscriminantPart } from "./types.ts";

export interface ConcurrentDeclaration
  extends
    Syntax<
      | "task_type_declaration"
      | "single_task_declaration"
      | "protected_type_declaration"
      | "single_protected_declaration"
    >,
    SpecificationFields {
  readonly name: DefiningName;
  readonly discriminantPart: DiscriminantPart | undefined;
  readonly aspects: readonly Aspect[];
  readonly interfaces: readonly Name[];
}

export interface TaskBody extends Syntax<"task_body">, BodyFields {
  readonly name: DefiningName;
  readonly aspects: readonly Aspect[];
}

export interface ProtectedBody extends Syntax<"protected_body"> {
  readonly name: DefiningName;
  readonly aspects: readonly Aspect[];
  readonly declarations: readonly Declaration[];
  readonly endName: Name | undefined;
}

export interface EntryDeclaration extends Syntax<"entry_declaration"> {
  readonly overriding: Overriding | undefined;
  readonly name: DefiningName;
  readonly family: DiscreteRange | undefined;
  readonly parameters: readonly ParameterSpecification[];
  readonly aspects: readonly Aspect[];
}

export interface EntryBody extends Syntax<"entry_body">, BodyFields {
  readonly name: DefiningName;
  readonly index: EntryIndexSpecification | undefined;
  readonly parameters: readonly ParameterSpecification[];
  readonly aspects: readonly Aspect[];
  readonly barrier: Expression;
}

export interface EntryIndexSpecification extends Syntax<"entry_index_specification"> {
  readonly name: DefiningName;
  readonly family: DiscreteRange;
  readonly aspects: readonly Aspect[];
}

export interface AcceptStatement extends Syntax<"accept_statement"> {
  readonly entry: Identifier;
  readonly index: Expression | undefined;
  readonly parameters: readonly ParameterSpecification[];
  readonly handledStatements: HandledSequenceOfStatements | undefined;
  readonly endName: Name | undefined;
}

export interface RequeueStatement extends Syntax<"requeue_statement"> {
  readonly entry: Name;
  readonly withAbort: boolean;
}

export interface DelayStatement extends Syntax<"delay_until_statement" | "delay_relative_statement"> {
  readonly expression: Expression;
}

export interface AbortStatement extends Syntax<"abort_statement"> {
  readonly tasks: readonly Name[];
}

export type TerminateAlternative = Syntax<"terminate_alternative">;

export interface SelectStatement extends Syntax<
  "selective_accept" | "timed_entry_call" | "conditional_entry_call" | "asynchronous_select"
> {
  readonly alternatives: readonly SelectAlternative[];
  readonly elseStatements: readonly SequenceItem[] | undefined;
  readonly abortablePart: readonly SequenceItem[] | undefined;
}

export interface SelectAlternative extends Syntax<"select_alternative"> {
  readonly pragmas: readonly Pragma[];
  readonly guard: Expression | undefined;
  /** Starts with the accept, delay, call or `terminate` itself. */
  readonly statements: readonly SequenceItem[];
}

export type TaskingDeclaration = ConcurrentDeclaration | TaskBody | ProtectedBody | EntryDeclaration | EntryBody;
export type TaskingStatement =
  AcceptStatement | RequeueStatement | DelayStatement | AbortStatement | TerminateAlternative | SelectStatement;
export type TaskingNode = TaskingDeclaration | TaskingStatement | EntryIndexSpecification | SelectAlternative;
