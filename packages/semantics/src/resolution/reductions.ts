// RM 4.5.10: `Values'Reduce (Reducer, Initial)`.
import type { Application, Node } from "@adapipe/syntax";
import type { Profile } from "../model/entity.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { elementType } from "../types/containers.ts";
import { resolveIterator } from "./expressions.ts";
import { resolveIterable } from "./inference.ts";
import { type Meaning, meaning } from "./meaning.ts";
import type { Resolver } from "./resolver.ts";
import { resolveSubprogramName } from "./subprogram-names.ts";

/** The result has the type of the initial value. */
export function interpretReduction(r: Resolver, node: Application): Meaning[] {
  const initial = node.arguments[1]?.value;
  return initial ? r.values(initial).map(({ type }) => meaning("attribute", "value", type)) : [];
}

export function commitReduction(r: Resolver, node: Application, values: Node, accumulator: Type): void {
  const [reducer, initial] = node.arguments;
  const sequence = values.kind === "aggregate" ? values.associations[0] : undefined;
  const element =
    sequence?.kind === "iterated_association"
      ? resolveIterator(r, sequence, sequence.iterator, UNKNOWN).resolve(sequence.value)
      : elementType(resolveIterable(r, values), r.scope);
  const parameters = [accumulator, element].map((type) => ({
    entity: undefined,
    type: type.shape ? UNKNOWN : type,
    mode: "in" as const,
    hasDefault: false,
  }));
  const profiles: Profile[] = [
    { parameters, result: parameters[0]?.type },
    { parameters, result: undefined },
  ];
  if (reducer) resolveSubprogramName(r, reducer.value, profiles);
  if (initial) r.resolve(initial.value, accumulator);
}
