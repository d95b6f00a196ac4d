// RM 7.6.1, 9.2 and 9.3: what runs unseen where a body or a block begins its statements, and where it ends.
import type { Node } from "@adapipe/syntax";
import { subtypeOf } from "../subtypes/declared.ts";
import type { Subtype } from "../subtypes/subtype.ts";
import { tasksIn } from "../subtypes/tasks.ts";
import { hasOwnControl } from "./assignments.ts";
import type { Lowering } from "./lowering.ts";
import { runUnknownCode } from "./unresolved.ts";

type Declarations = readonly Node[] | undefined;

export function hasTasks({ type }: Subtype): boolean {
  return tasksIn(type).length > 0;
}

/** The tasks that are declared elaborate their own declarations, and are waited for. */
export function activate(l: Lowering, declarations: Declarations, { first }: Node): void {
  if (declares(l, declarations, hasTasks)) runUnknownCode(l, { first, last: first });
}

/** Tasks are waited for, and controlled objects are finalized. */
export function finalize(l: Lowering, declarations: Declarations, { last }: Node): void {
  if (declares(l, declarations, (subtype) => hasTasks(subtype) || hasOwnControl(subtype)))
    runUnknownCode(l, { first: last, last });
}

/** The body of a task counts for its objects, which allocators may make too. */
function declares(l: Lowering, declarations: Declarations, isActive: (subtype: Subtype) => boolean): boolean {
  return (declarations ?? []).some((item) => {
    if (item.kind === "package_declaration")
      return declares(l, [...item.visibleDeclarations, ...(item.privateDeclarations ?? [])], isActive);
    if (item.kind === "package_body") return declares(l, item.declarations, isActive);
    const entity = item.kind === "object_declaration" && item.names[0] ? l.model.declaredBy(item.names[0]) : undefined;
    return item.kind === "task_body" || item.kind === "task_body_stub" || (entity && isActive(subtypeOf(entity)));
  });
}
