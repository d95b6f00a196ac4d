// RM 11: raising and handling exceptions.
import { type Entity, firstDeclaration, renamedEntity } from "@adapipe/semantics";
import type { ExceptionHandler, HandledSequenceOfStatements, Node, NodeOf } from "@adapipe/syntax";
import { unknown } from "../form/terms.ts";
import { subtypeOf } from "../subtypes/declared.ts";
import { declareLocal } from "./declarations.ts";
import { lowerValue } from "./expressions.ts";
import type { Lowering } from "./lowering.ts";
import { lowerStatements } from "./statements.ts";
import { runUnknownCode } from "./unresolved.ts";

function exceptionNamed(l: Lowering, name: Node): Entity | undefined {
  const entity = l.meaning(name)?.entity;
  return entity && firstDeclaration(renamedEntity(entity));
}

/** For an exception that is not known. */
export function leaveByException(l: Lowering): void {
  const to = l.around.handlers?.any;
  l.out.end(to ? { kind: "jump", to } : { kind: "raise" });
}

export function lowerRaise(l: Lowering, node: NodeOf<"raise_statement" | "raise_expression">): void {
  const { exception, message } = node;
  if (message) lowerValue(l, message);
  const raised = exception && exceptionNamed(l, exception);
  if (!raised) return leaveByException(l);
  const to = l.handlerFor((handled) => handled === raised)?.block;
  const statement = {
    kind: "precondition",
    site: l.site(node),
    requirement: () => l.text(exception),
    isExpected: true,
  } as const;
  l.out.end(to ? { kind: "jump", to } : { kind: "raise", statement });
}

export function lowerHandled(l: Lowering, node: HandledSequenceOfStatements | undefined): void {
  if (node?.handlers.length) withHandlers(l, node);
  else lowerStatements(l, node?.statements);
  lowerStatements(l, node?.finalStatements);
}

/** `others` is undefined. */
function handledBy(l: Lowering, { choices }: ExceptionHandler): (Entity | undefined)[] {
  return choices.flatMap((choice) =>
    choice.kind === "others_choice" ? [undefined] : (exceptionNamed(l, choice) ?? []),
  );
}

function withHandlers(l: Lowering, node: HandledSequenceOfStatements): void {
  const { out } = l;
  const handlers = node.handlers.map((handler) => ({ handler, block: out.block() }));
  const blocks = new Map(
    handlers.flatMap(({ handler, block }) => handledBy(l, handler).map((exception) => [exception, block])),
  );
  const [any, unhandled, done] = [out.block(), out.block(), out.block()];
  const inner = l.with({ handlers: { blocks, any, outer: l.around.handlers } });
  // Not every cause of an exception is modelled, and a handler's own checks must be seen all the same.
  runUnknownCode(inner, node, "none");
  lowerStatements(inner, node.statements);
  out.jump(done);
  out.start(any);
  out.end({
    kind: "fork",
    targets: [...handlers.map(({ block }) => block), ...(blocks.has(undefined) ? [] : [unhandled])],
  });
  out.start(unhandled);
  leaveByException(l);
  for (const { handler, block } of handlers) {
    out.start(block);
    const occurrence = handler.choiceParameter && l.model.declaredBy(handler.choiceParameter);
    if (occurrence) declareLocal(l, occurrence, unknown(subtypeOf(occurrence)));
    lowerStatements(l, handler.statements);
    out.jump(done);
  }
  out.start(done);
}
