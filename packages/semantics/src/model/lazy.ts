// Answers are worked out once, on demand. Illegal code can define a thing by itself, so a question that is asked again
// while it is being answered gets a fallback.
import type { Entity } from "./entity.ts";

/** Stands for an answer that is undefined, since an empty slot means that there is no answer yet. */
const NOTHING = Symbol("nothing");
let slotCount = 0;

/** Makes a function of an entity remember its answers. Call this at the top level of a module: it takes a slot. */
export function remembered<Answer>(fallback: Answer, compute: (entity: Entity) => Answer): (entity: Entity) => Answer {
  const slot = slotCount++;
  return (entity) => {
    const known = entity.cache.more?.[slot] ?? fill(entity, slot, fallback, compute);
    return (known === NOTHING ? undefined : known) as Answer;
  };
}

function fill(entity: Entity, slot: number, fallback: unknown, compute: (entity: Entity) => unknown): unknown {
  const answers = (entity.cache.more ??= new Array<unknown>(slotCount));
  let answer: unknown = undefined;
  answers[slot] = fallback ?? NOTHING;
  try {
    return (answer = compute(entity) ?? NOTHING);
  } finally {
    // An exhausted stack must not leave the fallback behind as the answer.
    answers[slot] = answer;
  }
}

/** The same for an answer that has a field in the entity's cache. */
export function cached<Field extends "type" | "first" | "profile" | "fullName">(
  entity: Entity,
  field: Field,
  fallback: NonNullable<Entity["cache"][Field]>,
  compute: (entity: Entity) => NonNullable<Entity["cache"][Field]>,
): NonNullable<Entity["cache"][Field]> {
  let answer: Entity["cache"][Field] = undefined;
  entity.cache[field] = fallback;
  try {
    const computed = compute(entity);
    answer = computed;
    return computed;
  } finally {
    entity.cache[field] = answer;
  }
}
