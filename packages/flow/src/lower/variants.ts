// RM 3.8.1: whether an object with some discriminants has a component.
import type { Condition, Expression, Field } from "../form/data.ts";
import { truthOf, undecided } from "../form/terms.ts";
import { type Component, variantsOf } from "../subtypes/components.ts";
import type { Lowering } from "./lowering.ts";
import { branchOn, joined, simple } from "./tests.ts";

type Values = ReadonlyMap<Field, Expression>;

function conditionsFor({ entity }: Component, values: Values): Condition[] {
  return variantsOf(entity).map(({ discriminant, spans }) => {
    const value = values.get(discriminant.step.field);
    return value && spans ? { value, spans } : undecided();
  });
}

/** False where the discriminants so far select another variant. */
export function mayExist(component: Component, values: Values): boolean {
  return conditionsFor(component, values).every((condition) => truthOf(condition) !== false);
}

export function isSureToExist(component: Component, values: Values): boolean {
  return conditionsFor(component, values).every((condition) => truthOf(condition) === true);
}

/** Lowers code that runs only for an object that has the component. */
export function wherePresent(l: Lowering, component: Component, values: Values, lower: (l: Lowering) => void): void {
  if (isSureToExist(component, values)) return lower(l);
  const [present, done] = [l.out.block(), l.out.block()];
  const tests = conditionsFor(component, values).map((condition) => simple(condition));
  branchOn(l, joined("all", tests), present, done, "sample");
  l.out.start(present);
  lower(l.with({ isOptional: true }));
  l.out.start(done);
}
