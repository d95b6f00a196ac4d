// What a subprogram reads, writes, needs and ensures, in words for a reviewer.
import {
  forEachPlace,
  HEAP,
  type Place,
  positionOf,
  type Procedure,
  type Sort,
  textAt,
  type Variable,
  WHOLE,
} from "@adapipe/flow";
import { Atom, Unset } from "../domain/atoms.ts";
import { Form } from "../domain/forms.ts";
import { hull, meet, point, type Range, scaled, spansOf, sum } from "../domain/ranges.ts";
import type { Value } from "../domain/values.ts";
import { conditionText, type Namer, textOf } from "../interpret/names.ts";
import { collect, type Outcome, type Summary } from "../interpret/summary.ts";
import type { Report } from "../report.ts";
import { requirementText } from "./checks.ts";

export interface Annotation {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** What the inputs must satisfy for no check to fail, as far as that was inferred. */
  readonly pre: readonly string[];
  /** What holds on every return. */
  readonly post: readonly string[];
  /** The calls that were not followed. */
  readonly presumptions: readonly string[];
}

export function annotationOf({ procedure, summary, unfollowed }: Report): Annotation | undefined {
  if (!summary) return undefined;
  const { inputs, outputs } = dataFlow(procedure, summary);
  const pre = summary.requirements.filter(
    ({ need, form }) => need === "range" || need === "return" || (need === "set" && form.atom?.unset !== Unset.No),
  );
  const presumptions = unfollowed.map(
    ({ site }) => `${textAt(site)} at line ${positionOf(site).line} gives valid values`,
  );
  return { inputs, outputs, pre: [...new Set(pre.map(requirementText))], post: postconditions(summary), presumptions };
}

function dataFlow(
  { blocks, locals, parameters, result }: Procedure,
  { outcomes, variables }: Summary,
): Pick<Annotation, "inputs" | "outputs"> {
  const [inputs, outputs] = [new Set<string>(), new Set<string>()];
  const modes = new Map(parameters.map(({ variable, mode }) => [variable, mode]));
  const note = ({ variable }: Place, isWritten: boolean): void => {
    const name = variable === HEAP ? "the heap" : variable.name;
    if (
      (!variable.entity && variable !== HEAP) ||
      locals.has(variable) ||
      variable === result ||
      (!isWritten && modes.get(variable) === "out")
    )
      return;
    (isWritten ? outputs : inputs).add(name);
  };
  for (const { instructions, ending } of blocks) for (const item of [...instructions, ending]) forEachPlace(item, note);
  // What its callees use.
  const isAssigned = (variable: Variable): boolean =>
    outcomes.some(
      ({ outputs: own }) => (own.get(variable)?.atom?.source.kind ?? "") !== "changed" && own.has(variable),
    );
  // The rest of an array goes into its new value, which does not make it an input.
  const isOnlyAssigned = ({ sort, name }: Variable): boolean => !sort.span && outputs.has(name);
  const atoms = new Set<Atom>();
  for (const outcome of outcomes)
    for (const value of [...outcome.outputs.values(), ...outcome.facts.map(({ form }) => form)]) collect(value, atoms);
  for (const variable of variables.filter(isAssigned)) outputs.add(variable.name);
  for (const { source } of atoms)
    if (
      source.kind === "entry" &&
      source.variable.entity &&
      variables.includes(source.variable) &&
      !isOnlyAssigned(source.variable)
    )
      inputs.add(source.variable.name);
  return { inputs: [...inputs], outputs: [...outputs, ...(result ? [result.name] : [])] };
}

interface Leaf {
  readonly form: Form;
  readonly sort: Sort;
}

/** The scalars that an outcome gives, by name. */
function leavesOf({ outputs }: Outcome): Map<string, Leaf> {
  const leaves = new Map<string, Leaf>();
  const visit = (name: string, value: Value, sort: Sort | undefined): void => {
    if (value instanceof Form)
      return void leaves.set(name, { form: value, sort: sort ?? value.terms[0]?.atom.sort ?? WHOLE });
    for (const [field, part] of value.fields) {
      const before = value.atom.children?.get(field);
      if (!(part instanceof Form && part.atom?.source.kind === "field" && part.atom.source.field === field))
        visit(name + field.suffix, part, before?.sort);
    }
  };
  for (const [variable, value] of outputs) if (variable !== HEAP) visit(variable.name, value, variable.sort);
  return leaves;
}

function postconditions({ outcomes }: Summary): string[] {
  const all = outcomes.map(leavesOf);
  const written = new Set(outcomes.flatMap(({ outputs }) => [...outputs.keys()]));
  const namer: Namer = ({ source }) =>
    source.kind === "entry" && written.has(source.variable) ? `${source.variable.name}'Old` : undefined;
  return [...(all[0] ?? [])].flatMap(([name, { form, sort }]) => {
    const forms = all.flatMap((leaves) => leaves.get(name)?.form ?? []);
    if (forms.length < all.length || forms.some(({ atom }) => (atom?.unset ?? Unset.No) !== Unset.No)) return [];
    if (form.isInput && forms.every((other) => other.equals(form))) return `${name} = ${textOf(form, sort, namer)}`;
    const values = outcomes.map((outcome, index) => boundsIn(outcome, forms[index] ?? form)).reduce(hull);
    return rangeText(name, sort, values);
  });
}

function boundsIn({ facts }: Outcome, form: Form): Range {
  const known = (part: Form, otherwise: Range): Range => {
    const range = facts.find((fact) => fact.form.equals(part))?.range;
    return (range && meet(range, otherwise)) ?? otherwise;
  };
  const total = form.terms.reduce(
    (range, { atom, factor }) => sum(range, scaled(known(atom.form, atom.range), factor)),
    point(form.constant),
  );
  return known(form, total);
}

function rangeText(name: string, sort: Sort, values: Range): string[] {
  const stand = new Atom(0, 0, sort, { kind: "entry", variable: { name, sort } }, true);
  const text = conditionText(stand.form, spansOf(values));
  return text === "True" || (sort === WHOLE && values.high - values.low >= 1n << 31n) ? [] : [text];
}
