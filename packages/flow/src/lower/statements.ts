// RM 5: statements.
import { type Entity, firstDeclaration } from "@adapipe/semantics";
import type { BlockStatement, LoopStatement, Node, NodeOf, Pragma, SequenceItem } from "@adapipe/syntax";
import type { Block } from "../form/control.ts";
import { lowerAssignment } from "./assignments.ts";
import { lowerCall } from "./calls.ts";
import { type Alternative, decide, lowerCase, lowerIf, raises } from "./choices.ts";
import { lowerTest } from "./conditions.ts";
import { fitObject, valueFor } from "./conversions.ts";
import { lowerDeclaration, lowerDeclarations, lowerObjects } from "./declarations.ts";
import { lowerHandled, lowerRaise } from "./exceptions.ts";
import { iterate } from "./iteration.ts";
import { prepareLoop } from "./loop-assertions.ts";
import type { EnclosingLoop, Lowering } from "./lowering.ts";
import { activate, finalize } from "./masters.ts";
import { isTaskingStatement, lowerTasking } from "./tasking.ts";
import { branchOn } from "./tests.ts";
import { unresolved } from "./unresolved.ts";

export function lowerStatements(l: Lowering, statements: readonly SequenceItem[] | undefined): void {
  for (const [index, statement] of (statements ?? []).entries()) {
    const previous = statements?.[index - 1];
    if (previous && l.out.hasEnded) noteUnreachable(l, statement, previous);
    l.out.statement = l.site(statement);
    lowerStatement(l, statement);
  }
}

/** Compilers ask for a return after a raise, and a label can be jumped to. */
function noteUnreachable(l: Lowering, statement: SequenceItem, previous: SequenceItem): void {
  if (statement.kind === "label" || statement.kind === "pragma") return;
  const isDefensive = raises(l, previous) || /^(?:simple_return|null|raise)_/.test(statement.kind);
  l.out.arms.push({ site: l.site(statement), block: l.out.current, from: undefined, decision: undefined, isDefensive });
}

function lowerStatement(l: Lowering, node: SequenceItem): void {
  const arm = (statements: readonly SequenceItem[] | undefined): Alternative => ({
    statements,
    lower: () => lowerStatements(l, statements),
  });
  if (isTaskingStatement(node)) return lowerTasking(l, node);
  switch (node.kind) {
    case "assignment_statement":
      return lowerAssignment(l, node);
    case "procedure_call_statement":
      return lowerCallStatement(l, node.call);
    case "if_statement":
      return lowerIf(
        l,
        node.branches.map(({ condition, statements }) => ({ condition, ...arm(statements) })),
        arm(node.elseStatements),
      );
    case "case_statement":
      return lowerCase(
        l,
        node.selector,
        node.alternatives.map(({ choices, statements }) => ({ choices, ...arm(statements) })),
      );
    case "loop_statement":
      return lowerLoop(l, node);
    case "block_statement":
      return lowerBlock(l, node);
    case "parallel_block_statement":
      return node.arms.forEach((sequence) => lowerHandled(l, sequence));
    case "exit_statement":
    case "continue_statement":
    case "goto_statement":
    case "simple_return_statement":
    case "raise_statement":
      return lowerConditional(l, node);
    case "extended_return_statement":
      return lowerExtendedReturn(l, node);
    case "label": {
      const block = labelled(l, l.model.declaredBy(node.name));
      return void l.out.start(block.index < 0 ? block : undefined);
    }
    case "code_statement":
      return void unresolved(l, node);
    default:
      return lowerDeclaration(l, node);
  }
}

function lowerCallStatement(l: Lowering, node: Node): void {
  const meaning = l.meaning(node);
  if (meaning?.form === "call" || meaning?.form === "implicit_call") lowerCall(l, node, meaning);
  else unresolved(l, node);
}

/** Whether it runs depends on how the program is compiled. */
export function lowerDebug(l: Lowering, { arguments: all }: Pragma): void {
  const [on, run, done] = [l.out.block(), l.out.block(), l.out.block()];
  const [condition, call] = all.length > 1 ? all : [undefined, all[0]];
  l.out.end({ kind: "fork", targets: [on, done] });
  l.out.start(on);
  if (condition) branchOn(l, lowerTest(l, condition.value), run, done);
  l.out.start(run);
  if (call) lowerCallStatement(l, call.value);
  l.out.start(done);
}

function lowerBlock(l: Lowering, node: BlockStatement): void {
  lowerDeclarations(l, node.declarations);
  activate(l, node.declarations, node);
  lowerHandled(l, node.handledStatements);
  finalize(l, node.declarations, node);
}

function lowerLoop(l: Lowering, node: LoopStatement): void {
  const { out } = l;
  const { scheme } = node;
  const entity = node.name && l.model.declaredBy(node.name);
  const loop: EnclosingLoop = { entity, next: out.block(), exit: out.block(), hasExit: false, outer: l.around.loop };
  const startRound = prepareLoop(l, node);
  const body = (): void => {
    startRound();
    lowerStatements(l.with({ loop }), node.statements);
    out.start(loop.next);
  };
  if (scheme?.kind === "procedural_iterator") return void unresolved(l, node);
  if (scheme && scheme.kind !== "while_scheme") iterate(l, scheme, loop.exit, body);
  else {
    const [head, round] = [out.start(), out.block()];
    if (scheme) decide(l, scheme.condition, round, loop.exit);
    out.start(round);
    body();
    out.jump(head);
    const hasCondition = scheme !== undefined && l.model.staticValue(scheme.condition) === undefined;
    out.loops.push({ site: l.site(node), head, hasExit: loop.hasExit || hasCondition });
  }
  out.start(loop.exit);
}

type Jump = NodeOf<
  "exit_statement" | "continue_statement" | "goto_statement" | "simple_return_statement" | "raise_statement"
>;

function lowerConditional(l: Lowering, node: Jump): void {
  if (!node.condition) return lowerJump(l, node);
  const [yes, no] = [l.out.block(), l.out.block()];
  decide(l, node.condition, yes, no);
  l.out.start(yes);
  lowerJump(l, node);
  l.out.start(no);
}

function lowerJump(l: Lowering, node: Jump): void {
  const { exit } = l.around;
  if (node.kind === "raise_statement") return lowerRaise(l, node);
  if (node.kind === "goto_statement") return leaveLoops(l, undefined, labelled(l, l.meaning(node.label)?.entity));
  if (node.kind === "simple_return_statement") {
    if (node.expression && exit.result)
      l.assign(exit.result.place, valueFor(l, node.expression, exit.result.subtype, exit.result));
    return leaveLoops(l, undefined, exit.block);
  }
  const named = node.loopName && l.meaning(node.loopName)?.entity;
  let loop = l.around.loop;
  while (loop && named && loop.entity !== named) loop = loop.outer;
  if (!loop) return void unresolved(l, node);
  if (node.kind === "continue_statement") leaveLoops(l, loop, loop.next);
  else leaveLoops(l, loop.outer, loop.exit);
}

/** Jumps out of all loops inside `kept`. */
function leaveLoops(l: Lowering, kept: EnclosingLoop | undefined, to: Block): void {
  for (let loop = l.around.loop; loop && loop !== kept; loop = loop.outer) loop.hasExit = true;
  l.out.end({ kind: "jump", to });
}

function labelled(l: Lowering, label: Entity | undefined): Block {
  const key = label && firstDeclaration(label);
  const block = l.around.labels.get(key) ?? l.out.block();
  l.around.labels.set(key, block);
  return block;
}

function lowerExtendedReturn(l: Lowering, node: NodeOf<"extended_return_statement">): void {
  const object = lowerObjects(l, node.object);
  const { block, result } = l.around.exit;
  const done = l.out.block();
  lowerHandled(l.with({ exit: { block: done } }), node.handledStatements);
  l.out.start(done);
  if (object && result)
    l.assign(result.place, fitObject(l, object, result.subtype, result, node.object.names[0] ?? node));
  leaveLoops(l, undefined, block);
}
