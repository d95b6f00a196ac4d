// Answers are worked out once, on demand. Illegal code can define a thing by itself, so a question that is asked again
// while it is being answered gets a fallback.
import type { Entity } from "./entity.ts";

/** Makes a function of an entity remember its answers. */
export function remembered<Answer>(fallback: Answer, compute: (entity: Entity) => Answer): (entity: Entity) => Answer {
  return (entity) => {
    const answers = (entity.cache.more ??= new Map());
    if (answers.has(compute)) return answers.get(compute) as Answer;
    answers.set(compute, fallback);
    try {
      const answer = compute(entity);
      answers.set(compute, answer);
      return answer;
    } catch (error) {
      // An exhausted stack must not leave the fallback behind as the answer.
      answers.delete(compute);
      throw error;
    }
  };
}

/** The same for an answer that has a field in the entity's cache. */
export function cached<Field extends "type" | "first" | "profile">(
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
