// What the parts of the form mention.
import type { Block, Ending, Instruction } from "./control.ts";
import type { Expression, Place } from "./data.ts";
import { whole } from "./terms.ts";

export type PlaceVisitor = (place: Place, isWritten: boolean) => void;

/** What is read comes before what is written. */
export function forEachPlace(item: Instruction | Ending, visit: PlaceVisitor): void {
  const reads = (expression: Expression | undefined): void => expression && forEachRead(expression, visit);
  switch (item.kind) {
    case "assign":
      reads(item.value);
      return visitPlace(item.place, true, visit);
    case "load":
      visitPlace(item.place, false, visit);
      return visit(whole(item.target), true);
    case "check":
      for (const { value } of item.conditions) reads(value);
      reads(item.subject?.value);
      reads(item.implied?.value);
      return reads(item.when?.value);
    case "use":
      return visitPlace(item.place, false, visit);
    case "assume":
    case "branch":
      return reads(item.condition.value);
    case "free":
      return reads(item.pointer);
    case "call":
      for (const { value } of item.arguments) reads(value);
      for (const { place } of item.arguments) if (place) visitPlace(place, true, visit);
      for (const { result } of [...item.arguments, item]) if (result) visit(whole(result), true);
      return;
    default:
      return;
  }
}

function visitPlace(place: Place, isWritten: boolean, visit: PlaceVisitor): void {
  for (const step of place.steps) if ("indexes" in step) for (const index of step.indexes) forEachRead(index, visit);
  visit(place, isWritten);
}

function forEachRead(expression: Expression, visit: PlaceVisitor): void {
  if (expression.kind === "read") return visitPlace(expression.place, false, visit);
  for (const inner of partsOf(expression)) forEachRead(inner, visit);
}

const NONE: readonly Expression[] = [];

function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "operation":
      return [expression.left, expression.right];
    case "update":
      return [expression.base, ...expression.fields.map(([, value]) => value)];
    case "array": {
      const parts = expression.elements.flatMap(({ at, value }) => (typeof at === "string" ? value : [at, value]));
      return expression.base ? [expression.base, ...parts] : parts;
    }
    case "slide":
      return [expression.array, ...expression.by];
    case "changed":
      return [expression.base];
    default:
      return NONE;
  }
}

/** Where a block goes on when nothing fails. */
export function successorsOf({ ending }: Block): readonly Block[] {
  if (ending.kind === "jump") return [ending.to];
  if (ending.kind === "branch") return [ending.yes, ending.no];
  return ending.kind === "fork" ? ending.targets : [];
}

export function handlerOf(instruction: Instruction): Block | undefined {
  return "onFailure" in instruction ? instruction.onFailure : undefined;
}
