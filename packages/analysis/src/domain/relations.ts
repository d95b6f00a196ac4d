// Which relations between values a merged state keeps. Candidates are guessed, and each is then proved in both states.
import { INFINITY } from "@adapipe/flow";
import type { Atom } from "./atoms.ts";
import { boundsOf, roughBounds } from "./bounds.ts";
import { isNear } from "./chains.ts";
import type { Form } from "./forms.ts";
import type { Join, Looping, Merged } from "./join.ts";
import { abs, hull, includes, type Range, range } from "./ranges.ts";
import type { Fact, State } from "./state.ts";

const MAX_TERMS = 4;
const MAX_MERGED = 10;
const MAX_CANDIDATES = 48;
const MAX_FACTS = 32;
const MAX_STEP = 16n;

export function relate(join: Join): void {
  const { left, right, state, loop, merged } = join;
  if (merged.length === 0 && (loop || left.facts === right.facts)) return;
  const relations = new Relations(join);
  if (loop) relations.renew(loop);
  else relations.keepShared();
  if (!loop || loop.isOpen) relations.discover();
  if (!loop) join.blur(lostAtoms(left, right));
  state.facts = relations.facts.slice(-MAX_FACTS);
}

class Relations {
  readonly facts: Fact[] = [];
  readonly #tried = new Set<string>();
  readonly #merged: ReadonlyMap<Atom, Merged>;

  constructor(private readonly join: Join) {
    this.#merged = new Map(join.merged.map((one) => [one.atom, one]));
  }

  keepShared(): void {
    for (const fact of this.join.left.facts) if (this.join.right.facts.includes(fact)) this.#keep(fact);
  }

  /** A fact about what the loop does not change stays true. One about its own atoms must hold for the next round too. */
  renew({ own }: Looping): void {
    const { join } = this;
    const renamed = new Map(
      join.merged.flatMap(({ atom, left }) =>
        left.atom && own.has(left.atom) ? [[left.atom, atom.form] as const] : [],
      ),
    );
    for (const fact of join.left.facts) {
      if (!fact.form.terms.some(({ atom }) => renamed.has(atom))) {
        this.#keep(fact);
        continue;
      }
      const { form, factor } = fact.form.substituted((atom) => renamed.get(atom)).normalized();
      const before = factor > 0n ? fact.range : negated(fact.range);
      const held = unmoved(before, this.#boundsIn("right", form));
      if (held !== before) join.hasGrown = true;
      this.#keepUseful(form, held);
    }
  }

  discover(): void {
    const { left, state, loop } = this.join;
    const depth = loop ? 2 : 1;
    let room = loop ? MAX_CANDIDATES : MAX_CANDIDATES / 3;
    for (const candidate of candidates(this.join)) {
      left.atoms.spend(1);
      const form = this.#isWorthTrying(candidate) ? candidate.normalized().form : undefined;
      if (!form || this.#tried.has(form.key)) continue;
      if (room-- === 0) return;
      this.#tried.add(form.key);
      const first = this.#boundsIn("left", form, depth);
      if (!tighter(first, roughBounds(state, form))) continue;
      const second = this.#boundsIn("right", form, depth);
      this.#keepUseful(form, loop?.isHasty ? unmoved(first, second) : hull(first, second));
    }
  }

  /** An atom that was made inside a loop is another in each round, so the head can say nothing of it. */
  #isWorthTrying({ terms }: Form): boolean {
    const start = this.join.loop?.start ?? Infinity;
    const isLasting = terms.every(
      ({ atom, factor }) => isNear(factor) && (atom.age <= start || this.#merged.has(atom)),
    );
    return isLasting && terms.length >= 2 && terms.length <= MAX_TERMS;
  }

  #boundsIn(side: "left" | "right", form: Form, depth?: number): Range {
    return boundsOf(
      this.join[side],
      form.substituted((atom) => this.#merged.get(atom)?.[side]),
      depth,
    );
  }

  #keepUseful(form: Form, values: Range): void {
    const useful = tighter(values, roughBounds(this.join.state, form));
    if (useful) this.#keep({ form, range: useful });
    else this.#tried.add(form.key);
  }

  #keep(fact: Fact): void {
    this.facts.push(fact);
    this.#tried.add(fact.form.key);
  }
}

const negated = ({ low, high, isLowShown, isHighShown }: Range): Range => range(-high, -low, isHighShown, isLowShown);

/** An end that the next round goes beyond is given up. */
function unmoved(before: Range, after: Range): Range {
  if (includes(before, after)) return before;
  const [hasLow, hasHigh] = [after.low >= before.low, after.high <= before.high];
  return range(
    hasLow ? before.low : -INFINITY,
    hasHigh ? before.high : INFINITY,
    hasLow && before.isLowShown,
    hasHigh && before.isHighShown,
  );
}

/** The ends that say more than the ranges of the atoms do. */
function tighter(values: Range, known: Range): Range | undefined {
  const [hasLow, hasHigh] = [
    values.low > known.low && isNear(values.low),
    values.high < known.high && isNear(values.high),
  ];
  const gaps = values.gaps.filter(({ low, high }) => low <= 0n && high >= 0n);
  if (!hasLow && !hasHigh && gaps.length === 0) return undefined;
  return range(
    hasLow ? values.low : -INFINITY,
    hasHigh ? values.high : INFINITY,
    hasLow && values.isLowShown,
    hasHigh && values.isHighShown,
    gaps,
  );
}

function lostAtoms(left: State, right: State): Atom[] {
  const lost = [
    ...left.facts.filter((fact) => !right.facts.includes(fact)),
    ...right.facts.filter((fact) => !left.facts.includes(fact)),
  ];
  // One atom stands for the relation, so that testing it again counts as one choice.
  return lost.flatMap(({ form }) => form.terms.at(-1)?.atom ?? []);
}

function* candidates({ left, right, merged, loop }: Join): Generator<Form> {
  const isNumber = ({ atom: { sort, range } }: Merged): boolean =>
    sort.kind !== "access" && range.high > range.low && (sort.kind !== "enumeration" || loop !== undefined);
  const numbers = merged.filter(isNumber).slice(0, MAX_MERGED);
  if (!loop)
    for (const fact of left.facts)
      if (right.facts.some((other) => other !== fact && other.form.hasTermsOf(fact.form))) yield fact.form;
  for (const [side, { facts }] of [["right", right] as const, ["left", left] as const]) {
    for (const one of numbers) yield one.atom.form.minus(one[side]);
    const chained = numbers.length > 0 ? facts.filter(({ range }) => isNear(range.low) || isNear(range.high)) : [];
    for (const { form } of chained.reverse()) yield* rewritten(form, numbers, side);
  }
  for (const [index, a] of numbers.entries())
    for (const b of numbers.slice(0, index)) yield* between(a, b, loop && right);
}

/** A fact about what a merged atom stands for, said of that atom: of each alone, and of all together. */
function* rewritten(fact: Form, merged: readonly Merged[], side: "left" | "right"): Generator<Form> {
  let all = fact;
  let count = 0;
  for (const one of merged) {
    const pivot = one[side].terms.findLast(({ factor }) => abs(factor) === 1n);
    const replace = (form: Form): Form | undefined => {
      const factor = pivot && form.factorOf(pivot.atom);
      return factor === undefined || !pivot
        ? undefined
        : form.plus(one[side].minus(one.atom.form), -factor * pivot.factor);
    };
    const alone = replace(fact);
    if (!alone) continue;
    yield alone;
    all = replace(all) ?? all;
    count++;
  }
  if (count > 1) yield all;
}

/** Two values keep their distance, or move in proportion. `back` is the state at the end of a loop's round. */
function* between(a: Merged, b: Merged, back: State | undefined): Generator<Form> {
  const [stepA, stepB] = [a.right.minus(a.left), b.right.minus(b.left)];
  if (stepA.isConstant && stepB.isConstant) yield a.atom.form.times(stepB.constant).plus(b.atom.form, -stepA.constant);
  const isFlag = ({ atom }: Merged): boolean => atom.sort.kind === "enumeration";
  if (isFlag(a) || isFlag(b)) return;
  yield a.atom.form.minus(b.atom.form);
  // Where one step varies, its least and its greatest size limit the proportion.
  const [steady, other, step] = stepA.isConstant ? [a, b, stepB] : [b, a, stepA];
  const { constant, isConstant } = steady === a ? stepA : stepB;
  const { low, high } = back && isConstant && !step.isConstant ? boundsOf(back, step, 2) : { low: 0n, high: 0n };
  for (const size of [low, high].filter((end) => end !== 0n && abs(end) <= MAX_STEP))
    yield steady.atom.form.times(size).plus(other.atom.form, -constant);
  // A counter that goes up only in some rounds stays behind one that goes down in each.
  if ([stepA, stepB].some((step) => step.isConstant && step.constant < 0n)) yield a.atom.form.plus(b.atom.form);
}
