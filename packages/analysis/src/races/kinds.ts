// RM 9.10 and C.6: the objects that tasks may share freely.
import { type Field, itemSpecifies, onceEach } from "@adapipe/flow";
import { componentsOf, type Entity, nameOf, shapeOf, type Type, typeOf, viewsOf } from "@adapipe/semantics";
import { lineageOf } from "@adapipe/semantics/inspection";

const ATOMIC = ["atomic", "shared"];
/** The predefined units whose private types are made for tasks to share. */
const SYNCHRONIZING =
  /^(?:ada\.(?:synchronous_|real_time\.timing_events|execution_time\.)|system\.(?:atomic_|task_primitives))/;

const viewsUp = (type: Type): Entity[] =>
  lineageOf(type, undefined).flatMap((view) => viewsOf(typeOf(view).entity ?? view));

export function isProtected(type: Type | undefined): boolean {
  return type !== undefined && shapeOf(type, undefined).category === "protected";
}

export const isSafeType = onceEach((type: Type): boolean => {
  const { category } = shapeOf(type, undefined);
  if (category === "task" || category === "protected") return true;
  const isSafe = (view: Entity): boolean =>
    itemSpecifies(view, ...ATOMIC, "atomic_components") ||
    SYNCHRONIZING.test(view.scope.unit.self?.unitName ?? "") ||
    isSynchronizedInterface(view);
  return viewsUp(type).some(isSafe);
}, false);

function isSynchronizedInterface({ declaration, tree }: Entity): boolean {
  const definition = "definition" in declaration ? declaration.definition : undefined;
  return (
    definition !== undefined &&
    /^(?:synchronized|task|protected)$/.test(tree.tokens.text(definition.first).toLowerCase())
  );
}

/** What a protected object holds is safe too, and each task has its own copy of thread-local storage. */
export const isSafeObject = onceEach(
  (entity: Entity): boolean =>
    entity.kind === "component" ||
    entity.kind === "discriminant" ||
    itemSpecifies(entity, ...ATOMIC, "atomic_components", "thread_local_storage"),
);

const atomicComponents = onceEach((type: Type) => {
  const atomic = componentsOf(type).filter((one) => itemSpecifies(one, ...ATOMIC));
  return new Set(atomic.map((one) => `.${nameOf(one)}`));
});

export function isAtomicField(record: Type | undefined, { suffix }: Field): boolean {
  return record !== undefined && atomicComponents(record).has(suffix);
}

/** The protected type or object that a subprogram or an entry is an operation of. */
export function protectedOwner({ scope }: Entity): Entity | undefined {
  const { owner } = scope.part;
  return owner?.declaration.kind.includes("protected") ? owner : undefined;
}
