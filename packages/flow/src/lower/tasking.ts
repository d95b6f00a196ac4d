// RM 9.5 to 9.8: at each of these statements other tasks may have run, and changed what they share with this one.
import { type Entity, firstDeclaration } from "@adapipe/semantics";
import type { AcceptStatement, Node, SelectStatement, SequenceItem, TaskingStatement } from "@adapipe/syntax";
import { unknown } from "../form/terms.ts";
import { subtypeOfRange } from "../subtypes/constraints.ts";
import { subtypeOf } from "../subtypes/declared.ts";
import { lowerTest } from "./conditions.ts";
import { declareLocal } from "./declarations.ts";
import { lowerHandled } from "./exceptions.ts";
import { scalar } from "./expressions.ts";
import type { Lowering } from "./lowering.ts";
import { lowerName } from "./names.ts";
import { contentsOf } from "./objects.ts";
import { checkInSubtype } from "./ranges.ts";
import { lowerStatements } from "./statements.ts";
import { branchOn } from "./tests.ts";
import { forgetAllNamed, runUnknownCode } from "./unresolved.ts";

export function isTaskingStatement(node: SequenceItem): node is TaskingStatement {
  return /^(?:(?:accept|requeue|abort)_statement$|delay_|terminate_|selective_|(?:timed|conditional)_entry|asynchronous_)/.test(
    node.kind,
  );
}

export function lowerTasking(l: Lowering, node: TaskingStatement): void {
  switch (node.kind) {
    case "accept_statement":
      return lowerAccept(l, node);
    case "requeue_statement":
      return l.out.end({ kind: "jump", to: l.around.exit.block });
    case "terminate_alternative":
      return l.out.end({ kind: "jump", to: l.around.exit.block });
    case "delay_relative_statement":
    case "delay_until_statement":
      readValue(l, node.expression);
      return runUnknownCode(l, node);
    case "abort_statement":
      for (const task of node.tasks) readValue(l, task);
      return runUnknownCode(l, node);
    default:
      return lowerSelect(l, node);
  }
}

function readValue(l: Lowering, node: Node): void {
  const object = lowerName(l, node);
  l.keep(contentsOf(object), object.subtype);
}

export function checkFamilyIndex(l: Lowering, entry: Entity | undefined, index: Node): void {
  const { declaration, scope } = entry ? firstDeclaration(entry) : {};
  const family = declaration?.kind === "entry_declaration" ? declaration.family : undefined;
  const operand = scalar(l, index);
  if (family && scope) checkInSubtype(l, index, operand, subtypeOfRange(family, scope, l.subtypeOf(index).type));
}

function lowerAccept(l: Lowering, node: AcceptStatement): void {
  if (node.index) checkFamilyIndex(l, l.model.referenceAt(node.entry.first)?.entity, node.index);
  runUnknownCode(l, node.entry);
  for (const entity of node.parameters.flatMap(({ names }) =>
    names.flatMap((name) => l.model.declaredBy(name) ?? []),
  )) {
    // The caller reads what is assigned to it.
    l.out.sharing.read.add(declareLocal(l, entity, unknown(subtypeOf(entity))).place.variable);
  }
  const done = l.out.block();
  lowerHandled(l.with({ exit: { block: done }, loop: undefined }), node.handledStatements);
  l.out.start(done);
}

function lowerSelect(l: Lowering, node: SelectStatement): void {
  const { out } = l;
  const done = out.block();
  const last = node.elseStatements ?? node.abortablePart;
  const alternatives = [...node.alternatives, ...(last ? [{ guard: undefined, statements: last }] : [])];
  const targets = alternatives.map(() => out.block());
  out.end({ kind: "fork", targets });
  for (const [index, { guard, statements }] of alternatives.entries()) {
    out.start(targets[index]);
    if (guard) passGuard(l, guard);
    // The abortable part may have been cut off anywhere.
    if (node.abortablePart && statements !== last) for (const item of node.abortablePart) forgetAllNamed(l, item);
    lowerStatements(l, statements);
    out.jump(done);
  }
  out.start(done);
}

/** Control goes on only where a guard or a barrier is open. */
export function passGuard(l: Lowering, guard: Node): void {
  const [open, closed] = [l.out.block(), l.out.block()];
  branchOn(l, lowerTest(l, guard), open, closed);
  l.out.start(closed);
  l.out.end({ kind: "fork", targets: [] });
  l.out.start(open);
}
