// A Boolean expression as a tree of simple conditions, and the three things to do with one: branch, check and assume.
import type { Block, BranchOrigin, Site, Subject } from "../form/control.ts";
import type { Condition } from "../form/data.ts";
import { negation, truthOf } from "../form/terms.ts";
import type { Checking, Lowering } from "./lowering.ts";

export interface SimpleTest {
  readonly kind: "simple";
  readonly condition: Condition;
  readonly site?: Site | undefined;
  /** Whether the condition is the opposite of what the site says. */
  readonly isNegated?: boolean;
  readonly isSentinel?: boolean;
  readonly isListed?: boolean;
  readonly subject?: Subject | undefined;
}

/** A part is lowered when its function is called, so that its checks come only after the parts before it. */
export type Test =
  | SimpleTest
  | { readonly kind: "all" | "any"; readonly parts: readonly (() => Test)[] }
  | { readonly kind: "choice"; readonly test: Test; readonly yes: () => Test; readonly no: () => Test };

export const simple = (condition: Condition, site?: Site): Test => ({ kind: "simple", condition, site });

/** For parts that have been lowered. */
export function joined(kind: "all" | "any", tests: readonly Test[]): Test {
  return tests.length === 1 && tests[0] ? tests[0] : { kind, parts: tests.map((test) => () => test) };
}

export function negated(test: Test): Test {
  const later = (part: () => Test) => (): Test => negated(part());
  if (test.kind === "simple") return { ...test, condition: negation(test.condition), isNegated: !test.isNegated };
  if (test.kind === "choice") return { ...test, yes: later(test.yes), no: later(test.no) };
  return { kind: test.kind === "all" ? "any" : "all", parts: test.parts.map(later) };
}

/** Gives the blocks that end in a branch. A part that is static has none, and gives undefined. */
export function branchOn(l: Lowering, test: Test, yes: Block, no: Block, given?: BranchOrigin): (Block | undefined)[] {
  const { out } = l;
  if (test.kind === "simple") {
    const { condition, site, isNegated, isSentinel, isListed } = test;
    const [block, truth] = [out.current, truthOf(condition)];
    const origin = given ?? (l.around.isContract ? "guess" : "test");
    out.end(
      truth === undefined
        ? { kind: "branch", condition, yes, no, origin, site, isNegated, isSentinel, isListed }
        : { kind: "jump", to: truth ? yes : no },
    );
    return [truth === undefined ? block : undefined];
  }
  if (test.kind === "choice") {
    const [first, second] = [out.block(), out.block()];
    const lower = (block: Block, part: () => Test): (Block | undefined)[] => {
      out.start(block);
      return branchOn(l, part(), yes, no, given);
    };
    return [...branchOn(l, test.test, first, second, given), ...lower(first, test.yes), ...lower(second, test.no)];
  }
  if (test.parts.length === 0) out.jump(test.kind === "all" ? yes : no);
  return test.parts.flatMap((part, index) => {
    if (index === test.parts.length - 1) return branchOn(l, part(), yes, no, given);
    const next = out.block();
    const branches = test.kind === "all" ? branchOn(l, part(), next, no, given) : branchOn(l, part(), yes, next, given);
    out.start(next);
    return branches;
  });
}

/** What to do with a condition that must hold; with none, where the whole is met already. */
type Demand = (test: SimpleTest | undefined, isPartial: boolean) => void;

function demand(l: Lowering, test: Test, isPartial: boolean, act: Demand): void {
  const { out } = l;
  if (test.kind === "simple") return act(test, isPartial);
  if (test.kind === "all") {
    if (test.parts.length === 0) act(undefined, isPartial);
    return test.parts.forEach((part, index) => demand(l, part(), isPartial || index < test.parts.length - 1, act));
  }
  const [first, second, done] = [out.block(), out.block(), out.block()];
  const [yes, no] = test.kind === "choice" ? [test.yes, test.no] : [undefined, test.parts.at(-1)];
  branchOn(
    l,
    test.kind === "choice" ? test.test : { kind: "any", parts: test.parts.slice(0, -1) },
    first,
    second,
    "guess",
  );
  for (const [block, rest] of [[second, no] as const, [first, yes] as const]) {
    out.start(block);
    if (rest) demand(l, rest(), isPartial, act);
    else act(undefined, isPartial);
    out.jump(done);
  }
  out.start(done);
}

export function requireTest(l: Lowering, test: Test, checking: Checking): void {
  demand(l, test, false, (part, isPartial) => {
    l.out.emit({
      kind: "check",
      ...checking,
      conditions: part ? [part.condition] : [],
      isPartial,
      subject: part?.subject,
    });
  });
  l.settle();
}

export function assumeTest(l: Lowering, test: Test, isStated: boolean): void {
  demand(l, test, false, (part) => part && l.assume(part.condition, isStated));
  l.settle();
}
