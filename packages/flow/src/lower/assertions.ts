// RM 11.4.2: the pragmas that assert a condition.
import type { Node, Pragma } from "@adapipe/syntax";
import type { Check } from "../form/control.ts";
import { constantOf } from "../form/terms.ts";
import { lowerTest } from "./conditions.ts";
import { lowerVariant } from "./loop-assertions.ts";
import type { Lowering } from "./lowering.ts";
import { assumeTest, requireTest } from "./tests.ts";

const CONDITION_AT: Partial<Record<string, number>> = {
  assert: 0,
  assert_and_cut: 0,
  loop_invariant: 0,
  assume: 0,
  check: 1,
};

export function lowerAssertion(l: Lowering, pragma: Pragma): void {
  const { name, arguments: all } = pragma;
  if (name.key === "loop_variant") return lowerVariant(l, pragma);
  const position = Object.hasOwn(CONDITION_AT, name.key) ? CONDITION_AT[name.key] : undefined;
  const node = position === undefined ? undefined : all[position]?.value;
  if (!node) return;
  const inner = l.with({ isContract: true });
  if (name.key === "assume") return assumeTest(inner, lowerTest(inner, node), true);
  const checking = l.checking("assertion", node, () => l.text(node), deliberate(l, node));
  requireTest(inner, lowerTest(inner, node), checking);
}

/** To assert False, or a flag that was cleared just before, is a way to say that a place is never reached. */
export function deliberate(l: Lowering, condition: Node): Partial<Check> {
  const last = l.out.current.instructions.findLast((one) => one.kind === "assign" && one.site !== undefined);
  const isCleared =
    last?.kind === "assign" &&
    constantOf(last.value) === 0n &&
    last.site?.last === condition.first - 4 &&
    l.text({ ...last.site, last: last.site.first }) === l.text(condition);
  return isCleared || l.model.staticValue(condition) === 0n ? { isExpected: true } : {};
}
