// RM B.2: the shifts of modular types, which are calls in form only.
import { type Entity, itemSpecifying } from "@adapipe/semantics";
import type { Node } from "@adapipe/syntax";
import { constant, operation, read } from "../form/terms.ts";
import { baseOf, type Subtype } from "../subtypes/subtype.ts";
import { wrapped } from "./arithmetic.ts";
import { objectOf } from "./expressions.ts";
import type { Lowering, Named } from "./lowering.ts";

const MAX_AMOUNT = 128n;

/** Undefined for any other call, and for a shift to the left by an amount that is not static. */
export function lowerShift(
  l: Lowering,
  callee: Entity,
  [given, by]: readonly Named[],
  [, node]: readonly Node[],
  result: Subtype | undefined,
): Named | undefined {
  if (!given || !by || result?.kind !== "modular" || !/^shift_(?:left|right)$/.test(callee.key) || !isIntrinsic(callee))
    return undefined;
  const [value, base] = [read(given.place), baseOf(result)];
  const amount = node && l.model.staticValue(node);
  const isStatic = typeof amount === "bigint" && amount >= 0n && amount <= MAX_AMOUNT;
  const factor = isStatic ? constant(1n << amount) : operation("power", constant(2n), read(by.place));
  if (callee.key === "shift_right") return objectOf(l, l.operand(operation("divide", value, factor), base));
  return isStatic ? objectOf(l, wrapped(l, operation("multiply", value, factor), base)) : undefined;
}

function isIntrinsic(callee: Entity): boolean {
  const { tree } = callee;
  const item = itemSpecifying(callee, "convention") ?? itemSpecifying(callee, "import");
  return item !== undefined && /\bintrinsic\b/i.test(tree.text(item));
}
