// RM 9.1: the types whose objects are or hold tasks.
import { componentsOf, type Entity, shapeOf, type Type, typeOf } from "@adapipe/semantics";
import { onceEach } from "./subtype.ts";

export interface TaskPart {
  /** The first declaration of a task type or a single task. */
  readonly task: Entity;
  readonly isMany: boolean;
}

/** The tasks that come with an object of a type. */
export const tasksIn: (type: Type) => readonly TaskPart[] = onceEach((type: Type): readonly TaskPart[] => {
  const { category, element, root } = shapeOf(type, undefined);
  if (category === "task") return root ? [{ task: typeOf(root).entity ?? root, isMany: false }] : [];
  if (category === "array") return element ? tasksIn(element).map(({ task }) => ({ task, isMany: true })) : [];
  return category === "record" ? merged(componentsOf(type).flatMap((one) => tasksIn(typeOf(one)))) : [];
}, []);

function merged(parts: readonly TaskPart[]): TaskPart[] {
  const isMany = new Map<Entity, boolean>();
  for (const part of parts) isMany.set(part.task, part.isMany || isMany.has(part.task));
  return Array.from(isMany, ([task, many]) => ({ task, isMany: many }));
}
