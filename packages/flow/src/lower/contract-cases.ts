// GNAT's Contract_Cases: just one guard holds before the call, and its consequence holds after it.
import { UNKNOWN } from "@adapipe/semantics/inspection";
import { type Node, walk } from "@adapipe/syntax";
import type { Case, Clause } from "../clauses.ts";
import type { Expression } from "../form/data.ts";
import { compare, minus, ONE, plus, read, undecided, unknown, ZERO } from "../form/terms.ts";
import { subtypeOfType } from "../subtypes/declared.ts";
import { UNIVERSAL } from "../subtypes/subtype.ts";
import { lowerTest } from "./conditions.ts";
import { type Applied, inside } from "./contracts.ts";
import type { Lowering } from "./lowering.ts";
import { holding } from "./objects.ts";
import { branchOn, requireTest, simple } from "./tests.ts";

/** Keeps for each case whether it applies. Gives the number of guards that hold. */
export function chooseCases(l: Lowering, applied: Applied): Expression {
  const { contract, bindings } = applied;
  let count = ZERO;
  for (const one of contract.cases) {
    const flag = holding(l, one.guard ? ZERO : minus(ONE, count), UNIVERSAL);
    bindings.set(one, flag);
    const inner = one.guard && inside(l, applied, one.guard);
    if (!one.guard) continue;
    const [yes, done] = [l.out.block(), l.out.block()];
    const test = inner ? lowerTest(inner, one.guard.node) : simple(undecided());
    branchOn(inner ?? l, test, yes, done, applied.isOwn && isPlain(one.guard) ? "test" : "guess");
    l.out.start(yes);
    l.assign(flag.place, ONE);
    l.out.start(done);
    count = plus(count, read(flag.place));
  }
  return count;
}

/** The body answers for this, and hands it on to its callers like any check on its inputs. */
export function checkCovered(l: Lowering, applied: Applied, count: Expression): void {
  const { cases } = applied.contract;
  const first = cases[0]?.guard ?? cases[0]?.consequence;
  const inner = first && inside(l, applied, first);
  if (!inner) return;
  const hasOthers = cases.some(({ guard }) => !guard);
  const requirement = (): string => `${hasOthers ? "at most" : "exactly"} one of the contract cases to apply`;
  requireTest(
    inner,
    simple(compare(count, hasOthers ? "<=" : "=", ONE)),
    inner.checking("assertion", first.node, requirement),
  );
}

export function inCase(l: Lowering, { bindings, contract }: Applied, one: Case, lower: () => void): void {
  const flag = bindings.get(one);
  const [chosen, yes, done] = [l.out.block(), l.out.block(), l.out.block()];
  branchOn(l, simple(compare(flag ? read(flag.place) : unknown(UNIVERSAL), "=", ONE)), chosen, done, "guess");
  l.out.start(chosen);
  // Nothing ties the body's paths to a guard that is not understood, so a failure on one of them is no evidence.
  const guards = one.guard ? [one.guard] : contract.cases.flatMap(({ guard }) => guard ?? []);
  if (!guards.every(isPlain)) branchOn(l, simple(undecided()), yes, done, "guess");
  l.out.start(yes);
  lower();
  l.out.start(done);
  l.settle();
}

/** Whether it only compares scalars, so that its outcome follows from the values at hand. */
function isPlain({ node, model }: Clause): boolean {
  const isComposite = (operand: Node): boolean => !subtypeOfType(model().typeOf(operand) ?? UNKNOWN).span;
  let isKnown = true;
  walk(node, (part) => {
    const operand =
      part.kind === "binary_operation" ? part.left : part.kind === "membership_test" ? part.tested : undefined;
    const isCall = model().callOf(part)?.entity?.kind === "function";
    return (isKnown &&= !isCall && part.kind !== "quantified_expression" && !(operand && isComposite(operand)));
  });
  return isKnown;
}
