// The bodies that threads may start from. Finding them takes one look at each body, and gives plain data.
import { itemSpecifies, type Procedure } from "@adapipe/flow";
import { protectedOwner } from "./kinds.ts";
import { entryHints, type Hint } from "./pragmas.ts";
import { spawnsIn } from "./spawns.ts";
import { statementsAt } from "./steps.ts";

/** A `maker` is a subprogram that makes tasks, and a `main` any library procedure that could be one. */
export type RootKind = "task" | "daemon" | "reentrant" | "main" | "elaboration" | "maker";

export interface Root {
  readonly kind: RootKind;
  /** Among the procedures of its file. */
  readonly index: number;
  /** Whether there is more than one thread because of it. */
  readonly isConcurrent: boolean;
  /** The general hints that name it, by their place. */
  readonly namedBy: readonly number[];
}

export function rootsIn(procedures: readonly Procedure[], hints: readonly Hint[]): Root[] {
  return procedures.flatMap((procedure, index): Root | [] => {
    const named = procedure.kind === "subprogram" ? entryHints(procedure.entity, hints) : [];
    const thread = threadKind(procedure, named);
    const makesTasks = spawnsIn(procedure).size > 0;
    const kind = thread ?? environmentKind(procedure, makesTasks);
    const namedBy = named.map((hint) => hints.indexOf(hint)).filter((at) => at >= 0);
    return kind ? { kind, index, isConcurrent: thread !== undefined || makesTasks, namedBy } : [];
  });
}

function threadKind({ kind, entity }: Procedure, named: readonly Hint[]): RootKind | undefined {
  if (kind === "task") return "task";
  if (named.length > 0) return named.some((hint) => hint.kind === "reentrant") ? "reentrant" : "daemon";
  return protectedOwner(entity) && itemSpecifies(entity, "attach_handler", "interrupt_handler") ? "daemon" : undefined;
}

function environmentKind(procedure: Procedure, makesTasks: boolean): RootKind | undefined {
  const { kind, entity, parameters } = procedure;
  if (kind === "elaboration") return makesTasks || statementsAt(procedure) < Infinity ? "elaboration" : undefined;
  const isMain = entity.unitName !== undefined && parameters.length === 0 && !entity.generic;
  return isMain ? "main" : makesTasks ? "maker" : undefined;
}
