// Questions about statements and the flow of control.
import { type Node, NODE_KINDS, type NodeOf, type SequenceItem } from "@adapipe/syntax";
import type { CheckedFile, Edit } from "../rule.ts";
import type { Entity } from "../semantics/model.ts";
import { BODIES } from "./declarations.ts";
import { isNamed, original, originalOf } from "./entities.ts";
import { ancestors, descendants, hasOthers, isKind, simpleKey, withoutArguments } from "./nodes.ts";

export const SELECTS = [
  "selective_accept",
  "timed_entry_call",
  "conditional_entry_call",
  "asynchronous_select",
] as const;
export const STATEMENTS = [...NODE_KINDS.filter((kind) => kind.endsWith("_statement")), ...SELECTS];
export const RETURNS = ["simple_return_statement", "extended_return_statement"] as const;

/** The nodes that hold sequences of statements. */
export const SEQUENCE_HOLDERS = [
  ...(["handled_sequence_of_statements", "exception_handler", "if_statement", "if_statement_branch"] as const),
  ...(["case_statement_alternative", "loop_statement", "select_alternative", ...SELECTS] as const),
] as const;

/** The sequences that a node holds directly. */
export function sequencesIn(node: NodeOf<(typeof SEQUENCE_HOLDERS)[number]>): (readonly SequenceItem[])[] {
  if ("statements" in node) return [node.statements];
  return [node.elseStatements, "abortablePart" in node ? node.abortablePart : undefined].filter(
    (one) => one !== undefined,
  );
}

/** The sequences that an if or case statement chooses from. */
export function branchesOf(node: NodeOf<"if_statement" | "case_statement">): (readonly SequenceItem[])[] {
  if (node.kind === "case_statement") return node.alternatives.map(({ statements }) => statements);
  return [...node.branches.map(({ statements }) => statements), ...(node.elseStatements ? [node.elseStatements] : [])];
}

export function soleStatement(statements: readonly SequenceItem[] | undefined): SequenceItem | undefined {
  return statements?.length === 1 ? statements[0] : undefined;
}

export function isAllNull(statements: readonly SequenceItem[]): boolean {
  return statements.length > 0 && statements.every(({ kind }) => kind === "null_statement");
}

/** Innermost first, within one body. */
export function loopsAround(file: CheckedFile, node: Node): NodeOf<"loop_statement">[] {
  const around = ancestors(file, node);
  const body = around.findIndex((outer) => isKind(outer, BODIES));
  return around.slice(0, body < 0 ? undefined : body).filter((outer) => outer.kind === "loop_statement");
}

/** The loops that an exit statement leaves, innermost first. */
export function loopsLeft(file: CheckedFile, exit: NodeOf<"exit_statement">): NodeOf<"loop_statement">[] {
  const loops = loopsAround(file, exit);
  return loops.slice(0, exit.loopName ? loops.findIndex(({ name }) => name?.key === simpleKey(exit.loopName)) + 1 : 1);
}

/** Whether a loop's simple name denotes it everywhere inside it. */
export function isNameUnhidden({ name, statements, scheme }: NodeOf<"loop_statement">): boolean {
  const inner = descendants([...(scheme ? [scheme] : []), ...statements], ["defining_name"]);
  return name !== undefined && !inner.some(({ key }) => key === name.key);
}

export function exitNameFix(file: CheckedFile, exit: NodeOf<"exit_statement">): Edit[] | undefined {
  const [loop] = loopsAround(file, exit);
  return loop?.name && isNameUnhidden(loop)
    ? [file.insertAfter(exit.first, ` ${file.tree.text(loop.name)}`)]
    : undefined;
}

/** Whether a statement always goes elsewhere than to the next. */
export function isJump(statement: Node | undefined): boolean {
  if (isKind(statement, ["raise_statement", "simple_return_statement", "exit_statement", "goto_statement"])) {
    return statement.condition === undefined;
  }
  return statement?.kind === "extended_return_statement";
}

export function calleeOf(file: CheckedFile, statement: Node): Entity | undefined {
  return statement.kind === "procedure_call_statement"
    ? file.semantics.denotation(withoutArguments(statement.call))
    : undefined;
}

/** A raise statement, or a call that stands for one. */
export function isRaising(file: CheckedFile, statement: Node): boolean {
  if (statement.kind !== "procedure_call_statement") return statement.kind === "raise_statement";
  const key = simpleKey(withoutArguments(statement.call));
  if (key !== "raise_exception" && key !== "reraise_occurrence") return false;
  const callee = calleeOf(file, statement);
  return !callee || isNamed(original(callee), ["Ada.Exceptions.Raise_Exception", "Ada.Exceptions.Reraise_Occurrence"]);
}

export function holdsRaising(file: CheckedFile, nodes: readonly Node[]): boolean {
  return descendants(nodes, ["raise_statement", "procedure_call_statement"]).some((one) => isRaising(file, one));
}

/** Whether every way through some statements meets one that `isWanted`. */
export function alwaysReaches(statements: readonly SequenceItem[], isWanted: (statement: Node) => boolean): boolean {
  const all = (sequences: readonly (readonly SequenceItem[])[]): boolean =>
    sequences.every((one) => alwaysReaches(one, isWanted));
  for (const statement of statements) {
    if (statement.kind === "if_statement" || statement.kind === "case_statement") {
      const [head] =
        statement.kind === "case_statement" ? [statement.selector] : statement.branches.map((one) => one.condition);
      const isComplete = statement.kind === "case_statement" || statement.elseStatements !== undefined;
      if ((head && isWanted(head)) || (isComplete && all(branchesOf(statement)))) return true;
    } else if (statement.kind === "block_statement") {
      const { statements: inner, handlers } = statement.handledStatements;
      if (statement.declarations?.some(isWanted) || all([inner, ...handlers.map((one) => one.statements)])) return true;
    } else if (statement.kind === "loop_statement") {
      if (!statement.scheme && all([statement.statements])) return true;
    } else if (isWanted(statement)) return true;
    if (
      descendants([statement], [...RETURNS, "goto_statement", "exit_statement"], BODIES).some((jump) =>
        leaves(statement, jump),
      )
    )
      return false;
  }
  return false;
}

function leaves(statement: Node, jump: Node): boolean {
  return jump.kind !== "exit_statement" || statement.kind !== "loop_statement";
}

export function hasOthersHandler(handled: NodeOf<"handled_sequence_of_statements"> | undefined): boolean {
  return handled?.handlers.some(hasOthers) ?? false;
}

/** Whether a body lacks a handler for others, or raises in a handler. */
export function mayPropagate(
  file: CheckedFile,
  { handledStatements }: NodeOf<"subprogram_body" | "task_body">,
): boolean {
  return !hasOthersHandler(handledStatements) || holdsRaising(file, handledStatements?.handlers ?? []);
}

export function handles(file: CheckedFile, handler: NodeOf<"exception_handler">, exception: Entity): boolean {
  return hasOthers(handler) || handler.choices.some((choice) => originalOf(file, choice) === exception);
}
