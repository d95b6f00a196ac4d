// Code that is broken, or that names what is missing. It may do anything, and nothing is claimed about it.
import type { Entity } from "@adapipe/semantics";
import { type Node, walk } from "@adapipe/syntax";
import type { Effects } from "../form/control.ts";
import type { Lowering, Named } from "./lowering.ts";
import { entityObject, isObject, somewhere } from "./names.ts";
import { contentsOf, forget } from "./objects.ts";

export function unresolved(l: Lowering, node: Node): Named {
  l.noteGap(node);
  forgetAllNamed(l, node);
  return { ...somewhere(l, l.subtypeOf(node)), isSet: true };
}

/** Every object that a piece of code names may be read, or written as an `out` parameter. */
export function forgetAllNamed(l: Lowering, node: Node): void {
  const entities = new Set<Entity>();
  walk(node, (inner) => {
    const entity = inner.kind === "identifier" ? l.model.referenceAt(inner.first)?.entity : undefined;
    const isPart = entity?.kind === "component" || entity?.kind === "discriminant";
    const isInner = entity?.tree === l.model.tree && entity.name.last >= node.first && entity.name.last <= node.last;
    if (entity && isObject(entity) && !isPart && !isInner) entities.add(entity);
  });
  const objects = Array.from(entities, (entity) => entityObject(l, entity));
  for (const object of objects) l.keep(contentsOf(object), object.subtype);
  runUnknownCode(l, node);
  for (const object of objects) forget(l, object);
}

/** For what the language runs unseen, as it does Finalize, and for the points at which other tasks get their turn. */
export function runUnknownCode(l: Lowering, node: Pick<Node, "first" | "last">, effects: Effects = "all"): void {
  const onFailure = l.around.handlers?.any;
  l.out.emit({
    kind: "call",
    site: l.site(node),
    callee: undefined,
    isDirect: false,
    arguments: [],
    effects,
    onFailure,
  });
}

const UNMODELLED = /^(?:subprogram_variant|(?:default_)?initial_condition)$/;
const TASK_ASPECTS = /^(?:(?:interrupt_)?priority|cpu|storage_size)$/;

/** Notes what a declaration has evaluated or checked at run time that is not lowered. */
export function noteUnmodelled(l: Lowering, node: Node): void {
  const { tokens } = l.model.tree;
  const isLeftOut = (key: string, value: Node | undefined, isClassWide: boolean): boolean =>
    UNMODELLED.test(key) ||
    (isClassWide && key === "type_invariant") ||
    (TASK_ASPECTS.test(key) && value !== undefined && l.model.staticValue(value) === undefined);
  for (const aspect of "aspects" in node ? node.aspects : [])
    if (isLeftOut(tokens.key(aspect.first), aspect.definition, aspect.mark.kind === "attribute_reference"))
      l.noteGap(aspect);
  if (node.kind === "pragma" && isLeftOut(node.name.key, node.arguments[0]?.value, false)) l.noteGap(node);
  if (
    node.kind === "subprogram_renaming_declaration" &&
    !/^(?:entity|attribute|)$/.test(l.meaning(node.renamed)?.form ?? "")
  )
    l.noteGap(node.renamed);
}
