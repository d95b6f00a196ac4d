// RM 5.3, 5.4 and 4.5.7: if and case, as statements and as expressions.
import type { Node } from "@adapipe/syntax";
import { finalCallee } from "../callees.ts";
import type { Block, Decision } from "../form/control.ts";
import { itemSpecifies } from "../subtypes/aspects.ts";
import { amongChoices, lowerTest } from "./conditions.ts";
import { lowerValue, scalar } from "./expressions.ts";
import type { Lowering } from "./lowering.ts";
import { branchOn } from "./tests.ts";

export interface Alternative {
  readonly lower: () => void;
  /** Absent in an expression. */
  readonly statements?: readonly Node[] | undefined;
}

/** Branches on a condition of the source. One that has a static part is a setting, and no decision. */
export function decide(l: Lowering, condition: Node, yes: Block, no: Block): Decision | undefined {
  const { out } = l;
  const [ownYes, ownNo] = [out.block(), out.block()];
  const { sizesAsked } = out;
  const branches = branchOn(l, lowerTest(l, condition), ownYes, ownNo);
  for (const [own, target] of [[ownYes, yes] as const, [ownNo, no] as const]) {
    out.start(own);
    out.jump(target);
  }
  const parts = branches.filter((block) => block !== undefined);
  // To ask a container is how code stays independent of what was done to it before.
  const isPrudent = out.sizesAsked > sizesAsked || isDistrusted(l, condition);
  if (parts.length < branches.length || l.around.isContract || isPrudent) return undefined;
  const decision = { site: l.site(condition), yes: ownYes, no: ownNo, parts };
  out.decisions.push(decision);
  return decision;
}

function isDistrusted({ out, model }: Lowering, { first, last }: Node): boolean {
  for (let token = first; token <= last && out.distrusted.size > 0; token++) {
    const entity = model.referenceAt(token)?.entity;
    if (entity && out.distrusted.has(entity)) return true;
  }
  return false;
}

export function lowerIf(
  l: Lowering,
  branches: readonly (Alternative & { condition: Node })[],
  otherwise: Alternative,
): void {
  const { out } = l;
  const done = out.block();
  let [from, decision]: [Block, Decision | undefined] = [out.current, undefined];
  for (const branch of branches) {
    const [yes, no] = [out.block(), out.block()];
    from = out.current;
    decision = decide(l, branch.condition, yes, no);
    lowerArm(l, branch, yes, done, decision && { from, decision });
    out.start(no);
  }
  lowerArm(l, otherwise, out.block(), done, decision && { from, decision });
  out.start(done);
}

export function lowerCase(
  l: Lowering,
  selector: Node,
  alternatives: readonly (Alternative & { choices: readonly Node[] })[],
): void {
  const { out } = l;
  const operand = l.subtypeOf(selector).span ? scalar(l, selector) : void lowerValue(l, selector);
  const [from, done] = [out.current, out.block()];
  const isDecision = operand !== undefined && operand.value.kind !== "constant";
  for (const [index, alternative] of alternatives.entries()) {
    const { choices } = alternative;
    const [yes, no] = [out.block(), out.block()];
    const isLast = index === alternatives.length - 1;
    const isOthers = choices.some(({ kind }) => kind === "others_choice");
    if (isLast || isOthers) out.jump(yes);
    else if (operand) branchOn(l, amongChoices(l, operand, choices, selector), yes, no);
    else out.end({ kind: "fork", targets: [yes, no] });
    lowerArm(l, alternative, yes, done, isDecision && !isOthers ? { from, decision: undefined } : undefined);
    if (!isLast) out.start(no);
  }
  out.start(done);
}

function lowerArm(
  l: Lowering,
  { lower, statements = [] }: Alternative,
  block: Block,
  done: Block,
  choice: { from: Block; decision: Decision | undefined } | undefined,
): void {
  const [first] = statements;
  const isRefusal = statements.slice(-1).some((last) => raises(l, last));
  const isDefensive = isRefusal || statements.every(({ kind }) => kind === "null_statement" || kind === "pragma");
  if (first && choice) l.out.arms.push({ site: l.site(first), block, ...choice, isDefensive, isRefusal });
  l.out.start(block);
  lower();
  l.out.jump(done);
}

/** Whether a statement does nothing but raise an exception. */
export function raises(l: Lowering, statement: Node): boolean {
  const callee = statement.kind === "procedure_call_statement" ? l.meaning(statement.call)?.entity : undefined;
  return (
    statement.kind === "raise_statement" || (callee !== undefined && itemSpecifies(finalCallee(callee), "no_return"))
  );
}
