// Tells a failure that the code shows from one that is merely not ruled out. Nothing here bears on what is proved.
import { complement, type Site, type Span, textAt } from "@adapipe/flow";
import type { Atom } from "../domain/atoms.ts";
import type { Form } from "../domain/forms.ts";
import { has, isIn, type Range, restricted, spansOf } from "../domain/ranges.ts";
import type { State, Trail } from "../domain/state.ts";
import type { Constraint } from "./verdicts.ts";

/** Whether the path is one that the code shows. */
export function isCredible(state: State, block: number): boolean {
  return !state.isDoubtful && block >= state.guessedUntil;
}

/**
 * A merge keeps each value that its atoms had, but not which went with which. So one of them at a time can be trusted to
 * take any of its values, and no more.
 */
export function isCoherent(state: State, atoms: readonly Atom[]): boolean {
  return (
    !atoms.some((atom) => isEntangled(atom, atoms)) &&
    atoms.every((atom) => {
      const merge = state.mergeOf(atom);
      return (
        merge === 0 || ![...atoms, ...state.consulted].some((other) => other !== atom && state.mergeOf(other) === merge)
      );
    })
  );
}

/** Two elements of a table, or two values of a loop in one product, are related in ways that no linear fact holds. */
function isEntangled(atom: Atom, others: readonly Atom[]): boolean {
  const { source } = atom;
  const isOfLoop = (form: Form): boolean => atomsOf(form).some((one) => /^(?:counter|merged)$/.test(one.source.kind));
  if (source.kind === "operation")
    return (
      isOfLoop(source.left) &&
      isOfLoop(source.right) &&
      !source.left.equals(source.right) &&
      source.computation.operator !== "length"
    );
  const isSibling = (other: Atom): boolean =>
    other !== atom &&
    other.source.kind === "element" &&
    "parent" in source &&
    other.source.parent.sort === source.parent.sort;
  return source.kind === "element" && !atom.isInput && others.some(isSibling);
}

/** The atoms of a form, and those that they are computed from. */
export function atomsOf({ terms }: Form, depth = 3): Atom[] {
  return terms.flatMap(({ atom }) => {
    const { source } = atom;
    return source.kind === "operation" && depth > 0
      ? [atom, ...atomsOf(source.left, depth - 1), ...atomsOf(source.right, depth - 1)]
      : [atom];
  });
}

/** A value of the form that lies outside the spans, and that the code shows. */
export function witness(state: State, form: Form, values: Range, spans: readonly Span[]): bigint | undefined {
  if (!isCoherent(state, atomsOf(form))) return undefined;
  if (values.isHighShown && !isIn(values.high, spans)) return values.high;
  if (values.isLowShown && !isIn(values.low, spans)) return values.low;
  // `Length <= 8` says that 7 can come as well.
  const [only, other] = spans;
  const isNextToEnd = only && !other && only.low === only.high && form.terms.length === 1;
  if (isNextToEnd && values.isHighShown && values.high === only.low && has(values, only.low - 1n)) return only.low - 1n;
  const isDense =
    countOf(values) <= FEW ||
    form.terms.every(({ atom, factor }) => state.mergeOf(atom) === 0 && factor * factor === 1n);
  return values.isLowShown && values.isHighShown && isDense
    ? restricted(values, complement(spans), false)?.low
    : undefined;
}

const FEW = 4n;

function countOf(values: Range): bigint {
  return spansOf(values).reduce((count, { low, high }) => count + high - low + 1n, 0n);
}

/** A test that leaves a few values of an enumeration type has as good as named them. */
export function showFewValues(state: State, { terms: [term, other] }: Form): void {
  const values = term?.atom.sort.kind === "enumeration" && !other ? state.rangeOf(term.atom) : undefined;
  if (term && values && countOf(values) <= FEW)
    state.ranges.set(term.atom, { ...values, isLowShown: true, isHighShown: true });
}

/** Notes that a path has taken one way of two that were both open. They meet again at the block `until`. */
export function noteChoice(state: State, { form, spans }: Constraint, until: number): void {
  if (form.isInput) state.guards = { form, spans, until, earlier: state.guards };
  else if (!form.terms.every(({ atom }) => atom.isInput || atom.source.kind === "counter")) noteOpaque(state, until);
  const merged = atomsOf(form).filter((atom) => state.mergeOf(atom) !== 0 && !state.consulted.includes(atom));
  if (merged.length === 0) return;
  if (!isCoherent(state, merged)) state.isDoubtful = true;
  state.consulted = [...state.consulted.slice(-16), ...merged];
}

export function noteOpaque(state: State, until: number): void {
  state.opaqueUntil = Math.max(state.opaqueUntil, until);
  state.isInexact = true;
}

export function noteGuess(state: State, until: number): void {
  state.guessedUntil = Math.max(state.guessedUntil, until);
}

/** Whether a condition says that an access value or an address is null. */
export function saysNull({ form: { atom }, spans: [span, other] }: Constraint): boolean {
  const isPointer = atom?.sort.kind === "access" || atom?.sort.type?.entity?.key === "address";
  return isPointer && !other && span?.low === 0n && span.high === 0n;
}

const texts = new WeakMap<Site, string>();

function keyOf(site: Site): string {
  let text = texts.get(site);
  if (text === undefined) texts.set(site, (text = textAt(site).toLowerCase()));
  return text;
}

/** The same words elsewhere most likely have the same outcome, even where that cannot be proved. Gives whether they were met. */
export function noteOutcome(state: State, site: Site, outcome: Trail["outcome"], detail?: Trail["detail"]): boolean {
  const isTwin = (link: Trail): boolean =>
    link.site.last - link.site.first === site.last - site.first &&
    typeof link.outcome === typeof outcome &&
    link.site !== site &&
    keyOf(link.site) === keyOf(site);
  let twin = state.trail;
  for (let count = 0; twin && !isTwin(twin); count++) twin = count < 40 ? twin.earlier : undefined;
  if (twin && twin.outcome !== outcome) state.isDoubtful = true;
  state.trail = { site, outcome, detail, earlier: state.trail };
  return twin !== undefined;
}
