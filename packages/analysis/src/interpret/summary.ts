// What a caller needs to know of a subprogram: what it requires, and each way in which it returns.
import { type Effects, HEAP, type Procedure, type Variable } from "@adapipe/flow";
import type { Atom } from "../domain/atoms.ts";
import { roughBounds } from "../domain/bounds.ts";
import { Form } from "../domain/forms.ts";
import { unshown } from "../domain/ranges.ts";
import type { Fact, Freed, State } from "../domain/state.ts";
import { Composite, type Value } from "../domain/values.ts";
import type { Frame } from "./frame.ts";
import { fewer } from "./merging.ts";
import type { Constraint, Observations, Requirement } from "./verdicts.ts";

/** All its forms are over the subprogram's own atoms. Those of its entry stand for what the caller gives. */
export interface Outcome {
  readonly facts: readonly Fact[];
  /** The choices on the inputs that lead to it, the earliest first. Unless it is exact, other things decide it too. */
  readonly guards: readonly Constraint[];
  readonly isExact: boolean;
  readonly isBlended: boolean;
  /** The result, the parameters and the outer variables that have changed, and the heap. */
  readonly outputs: ReadonlyMap<Variable, Value>;
  readonly effects: Effects;
  readonly freed: readonly Freed[];
  readonly isDoubtful: boolean;
}

export interface Summary {
  readonly procedure: Procedure;
  readonly requirements: readonly Requirement[];
  readonly outcomes: readonly Outcome[];
  /** All of them as one. */
  readonly merged: readonly Outcome[];
  /** The outer variables that these speak of. */
  readonly variables: readonly Variable[];
  /** Whether it raises an exception itself, and whether one may leave it at all. */
  readonly hasRaised: boolean;
  readonly mayRaise: boolean;
  /** No atom of it is older. */
  readonly age: number;
}

const MAX_FACTS = 16;
const MAX_OUTCOMES = 4;
const MAX_GUARDS = 6;
const MAX_OUTER_OUTPUTS = 24;

export function summarize(
  frame: Frame,
  entry: State,
  exits: readonly State[],
  { requirements, hasRaised, mayRaise }: Observations,
): Summary {
  const { procedure } = frame;
  const end = procedure.blocks.length;
  const merge = (states: readonly State[], limit: number): State[] =>
    fewer(states, limit, () => frame.sortsAt(end), end);
  const ways = merge(
    alike(frame, exits).flatMap((group, origin) => merge(group, 1).map((state) => Object.assign(state, { origin }))),
    MAX_OUTCOMES,
  );
  const own = ways.map((exit) => outcomeOf(frame, entry, exit));
  const merged = ways.length > 1 ? merge(ways, 1).map((exit) => outcomeOf(frame, entry, exit)) : own;
  const outcomes = [...own, ...merged];
  const atoms = new Set<Atom>();
  for (const { form } of [
    ...requirements,
    ...requirements.flatMap(({ guards }) => guards),
    ...outcomes.flatMap(({ facts, guards }) => [...facts, ...guards]),
  ])
    collect(form, atoms);
  for (const { outputs, freed } of outcomes)
    for (const value of [...outputs.values(), ...freed.map(({ pointer }) => pointer.form)]) collect(value, atoms);
  const read = [...atoms].flatMap(({ source }) => (source.kind === "entry" ? source.variable : []));
  const variables = [...new Set([...read, ...outcomes.flatMap(({ outputs }) => [...outputs.keys()])])].filter(
    (variable) => frame.outer.has(variable),
  );
  return { procedure, requirements, outcomes: own, merged, variables, hasRaised, mayRaise, age: entry.atoms.clock };
}

/** Groups the paths that give a caller the same, as far as what they give is known. Doubtful ones stay apart. */
function alike(frame: Frame, exits: readonly State[]): State[][] {
  const { parameters, result } = frame.procedure;
  const outputs = [
    ...(result ? [result] : []),
    ...parameters.flatMap(({ variable, mode }) => (mode === "in" ? [] : variable)),
    ...frame.outer,
  ];
  const groups = new Map<string, State[]>();
  for (const exit of exits) {
    const sketch = (value: Value | undefined, depth: number): string => {
      if (value instanceof Form) return value.isInput ? value.key : `?${exit.unsetOf(value)}`;
      return value && depth > 0 ? Array.from(value.fields.values(), (part) => sketch(part, depth - 1)).join() : "";
    };
    const heap = exit.values[frame.slotOf(HEAP)];
    const key = [
      exit.isDoubtful,
      exit.freed.length,
      heap instanceof Composite && heap.writes?.count,
      ...outputs.map((variable) => sketch(exit.values[frame.slotOf(variable)], 2)),
    ].join(";");
    if (!groups.get(key)?.push(exit)) groups.set(key, [exit]);
  }
  return [...groups.values()];
}

function outcomeOf(frame: Frame, entry: State, exit: State): Outcome {
  const { result } = frame.procedure;
  const { outputs, effects } = outputsOf(frame, entry, exit);
  const guards: Constraint[] = [];
  for (let guard = exit.guards; guard && guards.length <= MAX_GUARDS; guard = guard.earlier) guards.unshift(guard);
  const given = result?.sort.kind === "access" ? outputs.get(result) : undefined;
  // To hand on a null that came from elsewhere is no sign that it ever comes.
  const isHandedOn = exit.hasMetNull && given instanceof Form && roughBounds(exit, given).high === 0n;
  const isExact = !exit.isInexact && guards.length <= MAX_GUARDS;
  return {
    facts: factsOf(exit, outputs),
    guards,
    isExact,
    isBlended: exit.isBlended && !isExact,
    outputs,
    effects,
    freed: exit.freed,
    isDoubtful: exit.isDoubtful || isHandedOn,
  };
}

/** Where the outer variables are too many to list, or cannot be told, the caller is to take them all as changed. */
function outputsOf(frame: Frame, entry: State, exit: State): Pick<Outcome, "outputs" | "effects"> {
  const { parameters, result, sharing, kind } = frame.procedure;
  const valueOf = (variable: Variable): Value | undefined => exit.values[frame.slotOf(variable)];
  const hasChanged = (variable: Variable): boolean => valueOf(variable) !== entry.values[frame.slotOf(variable)];
  const written = [...frame.outer].filter((variable) => !variable.isConstant && hasChanged(variable));
  const known = written.filter((variable) => !isForgotten(exit, valueOf(variable)));
  const isAll =
    (known.length > MAX_OUTER_OUTPUTS && kind !== "elaboration") ||
    written.some((variable) => !valueOf(variable) || sharing.exposed.has(variable));
  const own = parameters.flatMap(({ variable, mode }) => (mode === "in" ? [] : variable));
  const outputs = new Map<Variable, Value>();
  for (const variable of [
    ...(hasChanged(HEAP) ? [HEAP] : []),
    ...(isAll ? [] : known),
    ...own,
    ...(result ? [result] : []),
  ]) {
    const value = valueOf(variable);
    if (value && !sharing.exposed.has(variable)) outputs.set(variable, value);
  }
  return { outputs, effects: isAll ? "all" : exit.effects };
}

/** Whether the effects alone say all that is known of a value. */
function isForgotten(exit: State, value: Value | undefined): boolean {
  const hasParts =
    value instanceof Composite && (value.writes ?? value.fields.size > value.atom.sort.fixedParts().length);
  const atom = hasParts ? undefined : value?.atom;
  return exit.effects === "all" && atom?.source.kind === "changed" && !exit.ranges.has(atom);
}

/** Those about the outputs come first, then those that the path has chosen, and last what its checks have left. */
function factsOf(exit: State, outputs: ReadonlyMap<Variable, Value>): Fact[] {
  const given = new Set<Atom>();
  for (const value of outputs.values()) collect(value, given);
  const guarded = new Set<Atom>();
  for (let guard = exit.guards; guard; guard = guard.earlier)
    for (const { atom } of guard.form.terms) guarded.add(atom);
  const isKnown = (atom: Atom): boolean => {
    const { source } = atom;
    return atom.isInput || given.has(atom) || (source.kind === "field" && isKnown(source.parent));
  };
  const all = [...Array.from(exit.ranges, ([{ form }, range]) => ({ form, range })), ...exit.facts].filter(({ form }) =>
    form.terms.every(({ atom }) => isKnown(atom)),
  );
  const rank = ({ form }: Fact): number =>
    !form.isInput ? 0 : form.terms.some(({ atom }) => guarded.has(atom)) ? 1 : 2;
  const isBlurred = ({ form }: Fact): boolean =>
    form.isInput && form.terms.some(({ atom }) => exit.mergeOf(atom) !== 0);
  const kept = all.sort((a, b) => rank(a) - rank(b)).slice(0, MAX_FACTS);
  return kept.map((fact) => (isBlurred(fact) ? { ...fact, range: unshown(fact.range) } : fact));
}

/** Adds the atoms of a value, and those that they are parts or results of. */
export function collect(value: Value, atoms: Set<Atom>): void {
  const add = (atom: Atom): void => {
    if (atoms.has(atom)) return;
    atoms.add(atom);
    const { source } = atom;
    if ("parent" in source) add(source.parent);
    for (const form of source.kind === "element"
      ? source.indexes
      : source.kind === "operation"
        ? [source.left, source.right]
        : [])
      collect(form, atoms);
  };
  if (value instanceof Form) return value.terms.forEach(({ atom }) => add(atom));
  add(value.atom);
  for (const part of value.fields.values()) collect(part, atoms);
  for (let write = value.writes; write; write = write.earlier)
    for (const part of [...(typeof write.at === "string" ? [] : write.at), ...(write.value ? [write.value] : [])])
      collect(part, atoms);
}
