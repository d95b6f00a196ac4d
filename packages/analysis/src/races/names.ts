// What the places of one body are parts of, past its intermediate results and the access values that it reads.
import {
  type Expression,
  HEAP,
  type Instruction,
  type Place,
  type Site,
  type Sort,
  type Variable,
} from "@adapipe/flow";
import { isAtomicField, isSafeObject, isSafeType } from "./kinds.ts";

/** Each is a field's suffix, a static index such as `(3)`, or one of these. */
export type Path = readonly string[];
export const DEREFERENCE = ".all";
/** An index that may well differ from task to task. */
export const SOME_INDEX = "(?)";
/** One that goes over the array, or that is itself shared. */
const ANY_INDEX = "(*)";

export interface Name {
  readonly variable: Variable;
  readonly path: Path;
  readonly site: Site;
  readonly isSafe: boolean;
}

export class Names {
  /** The variables that stand for a copy of what a name denotes. */
  readonly #copies = new Map<Variable, Name>();
  readonly #constants = new Map<Variable, bigint>();

  constructor(private readonly isOwn: (variable: Variable) => boolean) {}

  /** Instructions must come in their order. */
  note(instruction: Instruction): void {
    if (instruction.kind === "load") return this.#copy(instruction.target, this.of(instruction.place));
    if (instruction.kind !== "assign" || instruction.place.steps.length > 0) return;
    const { place, value } = instruction;
    const { name, isConstant, sort } = place.variable;
    if (name === "" && value.kind === "constant") this.#constants.set(place.variable, value.value);
    if (name === "" || (isConstant && sort.kind === "access")) this.#copy(place.variable, this.copiedBy(value));
  }

  #copy(variable: Variable, name: Name | undefined): void {
    if (name) this.#copies.set(variable, name);
  }

  /** The object whose value an expression is, whatever bounds it gives it. */
  copiedBy(value: Expression): Name | undefined {
    const place = sourceOf(value);
    return place && (place.variable.name === "" || place.variable.isConstant) && place.steps.length === 0
      ? (this.#copies.get(place.variable) ?? this.of(place))
      : place && this.of(place);
  }

  /** Undefined for an intermediate result, a bound, and an object that no name is known for. */
  of({ variable, steps, site }: Place): Name | undefined {
    const [first, ...others] = steps;
    if (variable !== HEAP) {
      if (!site || variable.name === "") return undefined;
      const isSafe = variable.entity !== undefined && isSafeObject(variable.entity);
      return this.#parts({ variable, path: [], site, isSafe }, variable.sort, steps);
    }
    const pointer = first && "indexes" in first && first.indexes[0] ? this.copiedBy(first.indexes[0]) : undefined;
    if (!first || !pointer) return undefined;
    const path = [...pointer.path, DEREFERENCE];
    return this.#parts(
      { variable: pointer.variable, path, site: site ?? pointer.site, isSafe: false },
      first.sort,
      others,
    );
  }

  #parts(whole: Name, wholeSort: Sort, steps: Place["steps"]): Name | undefined {
    const path = [...whole.path];
    let sort = wholeSort;
    let isSafe = whole.isSafe || isSafeSort(sort);
    for (const step of steps) {
      if ("field" in step) {
        const { field } = step;
        if (field.suffix.startsWith("'") || sort.fixedParts().some((part) => part.field === field)) return undefined;
        isSafe ||= isAtomicField(sort.type, field);
        path.push(field.suffix);
      } else path.push(...step.indexes.map((index) => this.#index(index)));
      sort = step.sort;
      isSafe ||= isSafeSort(sort);
    }
    return { ...whole, path, isSafe };
  }

  #index(index: Expression): string {
    const known = index.kind === "read" ? this.#constants.get(index.place.variable) : undefined;
    const value = index.kind === "constant" ? index.value : known;
    if (value !== undefined) return `(${value})`;
    const variable = this.copiedBy(index)?.variable;
    const isShared = variable?.entity?.kind === "variable" && !this.isOwn(variable);
    return variable && (isShared || goesOverAll(variable)) ? ANY_INDEX : SOME_INDEX;
  }
}

function isSafeSort({ type }: Sort): boolean {
  return type !== undefined && isSafeType(type);
}

export function sourceOf(value: Expression): Place | undefined {
  if (value.kind === "read") return value.place;
  if (value.kind === "slide") return sourceOf(value.array);
  return value.kind === "update" || value.kind === "changed" ? sourceOf(value.base) : undefined;
}

/** A loop between two variables is how tasks divide an array among them. */
function goesOverAll({ entity }: Variable): boolean {
  if (entity?.declaration.kind !== "loop_parameter_specification") return false;
  const [range] = entity.declaration.choices;
  return range?.kind !== "range" || /^\d|'First$/i.test(entity.tree.text(range.low));
}

export type Overlap = "sure" | "maybe" | "none";

/** Whether two parts of one variable have anything in common. An access value is apart from what it designates. */
export function overlapOf(one: Path, other: Path): Overlap {
  const [short, long] = one.length <= other.length ? [one, other] : [other, one];
  if (long.includes(DEREFERENCE, short.length)) return "none";
  let overlap: Overlap = "sure";
  for (const [at, step] of short.entries()) {
    const pair = [step, long[at]];
    if (pair.includes(ANY_INDEX)) continue;
    if (pair.includes(SOME_INDEX)) overlap = "maybe";
    else if (step !== long[at]) return "none";
  }
  return overlap;
}
