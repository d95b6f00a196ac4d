// The complexity of one body, without the units nested in it.
import { forEachChild, type Node, type NodeOf, type Tokens } from "@adapipe/syntax";
import { expressionDecisions, statementDecisions } from "./decisions.ts";
import { HandlerScope } from "./handlers.ts";
import { Jumps } from "./jumps.ts";
import { isPlain } from "./plain.ts";
import { type ExecutableBody, isEligibleUnit } from "./units.ts";

export interface ComplexityOptions {
  /** Whether each exception handler is a decision, and its code part of the body. The default is to skip handlers. */
  readonly countHandlers?: boolean;
  /** Whether an exit statement makes its loop unstructured, as a goto would. It does by default. */
  readonly exitAsGoto?: boolean;
  /** Whether a case statement or expression is one decision, however many alternatives it has. */
  readonly casesAsOne?: boolean;
  /** Tells the static ranges, whose loops are then no decisions. By default every `for` loop is one. */
  readonly isStaticRange?: ((range: Node) => boolean) | undefined;
  /** Gives the names of one exception the same key. The default is the simple name. */
  readonly exceptionKey?: ((name: Node) => string) | undefined;
}

export interface ComplexityMetrics {
  statement_complexity: number;
  expression_complexity: number;
  cyclomatic_complexity: number;
  essential_complexity: number;
  max_loop_nesting: number;
  extra_exit_points: number;
}

/** Assertions add no paths. Neither do aspects, where the other contracts stand. */
const ASSERTIONS = new Set([
  ...["assert", "precondition", "postcondition", "pre", "post", "pre_class", "post_class", "contract_cases"],
  ...["predicate", "invariant", "type_invariant", "type_invariant_class"],
]);

export function complexityOf(tokens: Tokens, body: ExecutableBody, options: ComplexityOptions = {}): ComplexityMetrics {
  return new Paths(tokens, options).measure(body);
}

class Paths {
  #statementDecisions = 0;
  #expressionDecisions = 0;
  #loopDepth = 0;
  #loopNesting = 0;
  #exitPoints = 0;
  #handlers: HandlerScope | undefined;
  readonly #jumps = new Jumps();

  constructor(
    private readonly tokens: Tokens,
    private readonly options: ComplexityOptions,
  ) {}

  measure(body: ExecutableBody): ComplexityMetrics {
    forEachChild(body, this.#visit);
    const neededReturns = body.kind === "subprogram_body" && body.specification.isFunction ? 1 : 0;
    return {
      statement_complexity: 1 + this.#statementDecisions,
      expression_complexity: this.#expressionDecisions,
      cyclomatic_complexity: 1 + this.#statementDecisions + this.#expressionDecisions,
      essential_complexity: 1 + this.#jumps.countUnstructured(),
      max_loop_nesting: this.#loopNesting,
      extra_exit_points: Math.max(this.#exitPoints - neededReturns, 0),
    };
  }

  readonly #visit = (node: Node): void => {
    switch (node.kind) {
      case "identifier":
      case "defining_name":
      case "aspect":
        return;
      case "application":
      case "binary_operation":
      case "selected_component":
      case "assignment_statement":
      case "procedure_call_statement":
      case "object_declaration":
      case "parameter_specification":
        return isPlain(this.tokens, node) ? undefined : forEachChild(node, this.#visit);
      case "subtype_indication":
        return node.constraint && this.#visit(node.constraint);
      case "pragma":
        if (ASSERTIONS.has(node.name.key) || isPlain(this.tokens, node)) return;
        return forEachChild(node, this.#visit);
      case "handled_sequence_of_statements":
        return this.#handledSequence(node);
      case "loop_statement":
        this.#loopNesting = Math.max(this.#loopNesting, ++this.#loopDepth);
        this.#compound(node);
        this.#loopDepth--;
        return;
      case "if_statement":
      case "case_statement":
      case "selective_accept":
      case "timed_entry_call":
      case "conditional_entry_call":
      case "asynchronous_select":
        return this.#compound(node);
      default:
        if (isEligibleUnit(node)) return;
        this.#statementDecisions += statementDecisions(node);
        this.#expressionDecisions += this.#capped(node, expressionDecisions(node));
        this.#noteJump(node);
        forEachChild(node, this.#visit);
    }
  };

  #compound(node: Node): void {
    if (!this.#isStaticLoop(node)) this.#statementDecisions += this.#capped(node, statementDecisions(node));
    this.#jumps.enter(node);
    forEachChild(node, this.#visit);
    this.#jumps.leave();
  }

  #capped({ kind }: Node, decisions: number): number {
    const isCase = kind === "case_statement" || kind === "case_expression";
    return isCase && this.options.casesAsOne ? Math.min(decisions, 1) : decisions;
  }

  /** A filter decides anew in each round, whatever the range. */
  #isStaticLoop(node: Node): boolean {
    const scheme = node.kind === "loop_statement" ? node.scheme : undefined;
    if (scheme?.kind !== "loop_parameter_specification" || scheme.filter) return false;
    return scheme.choices.every((range) => this.options.isStaticRange?.(range));
  }

  #handledSequence({ statements, handlers, finalStatements }: NodeOf<"handled_sequence_of_statements">): void {
    const outer = this.#handlers;
    if (handlers.length > 0) this.#handlers = new HandlerScope(handlers, outer, this.options.exceptionKey);
    statements.forEach(this.#visit);
    this.#handlers = outer;
    if (this.options.countHandlers) {
      this.#statementDecisions += handlers.length;
      handlers.forEach(this.#visit);
    }
    finalStatements?.forEach(this.#visit);
  }

  #noteJump(node: Node): void {
    switch (node.kind) {
      case "simple_return_statement":
      case "extended_return_statement":
        this.#exitPoints++;
        return this.#jumps.leaveBody();
      case "raise_statement":
        if (!this.#handlers?.absorbs(node.exception)) this.#exitPoints++;
        return this.#jumps.leaveBody();
      case "terminate_alternative":
        return this.#jumps.leaveBody();
      case "exit_statement":
      case "continue_statement":
        return this.options.exitAsGoto === false ? undefined : this.#jumps.loopJump(node);
      case "goto_statement":
        return this.#jumps.goto(node);
      case "label":
        return this.#jumps.label(node);
      default:
        return;
    }
  }
}
