// RM 9.2 and 9.3: where a body makes tasks, and in which part of it they run.
import { HEAP, type Instruction, type Procedure, type Site, type TaskPart, tasksIn } from "@adapipe/flow";
import type { Entity } from "@adapipe/semantics";
import { forEachChild, type Node, type SyntaxTree } from "@adapipe/syntax";

/** From one token to another, both included. */
export type Stretch = Pick<Site, "first" | "last">;

export interface Spawn extends TaskPart {
  /** For a task of a generic package, the instance that it is made for. */
  readonly instance?: Entity;
  /** About where it is made. */
  readonly token: number;
  /** From its activation to the end of its master. Absent for one that an allocator makes. */
  readonly during: Stretch | undefined;
  /** Whether it may still run when the body has returned. */
  readonly outlasts: boolean;
}

export function isWithin({ first, last }: Stretch, token: number): boolean {
  return first <= token && token <= last;
}

/** By the instruction that declares or allocates the object. */
export function spawnsIn(procedure: Procedure): Map<Instruction, Spawn[]> {
  const spawns = new Map<Instruction, Spawn[]>();
  const { extent, locals, kind } = procedure;
  const isInside = (entity: Entity | undefined): boolean =>
    kind !== "elaboration" && entity?.tree === extent.tree && isWithin(extent, entity.name.last);
  // An allocator has no site of its own, and goes by the last one before it.
  let token = extent.first;
  for (const { instructions } of procedure.blocks) {
    for (const [at, instruction] of instructions.entries()) {
      const site = "site" in instruction ? instruction.site : undefined;
      if (site?.tree === extent.tree) token = site.first;
      if (instruction.kind !== "assign" || instruction.place.site) continue;
      const { variable, steps } = instruction.place;
      const previous = instructions[at - 1];
      const pointer = previous?.kind === "assign" && previous.value.kind === "allocation" ? previous.place : undefined;
      const isDeclared = steps.length === 0 && locals.has(variable);
      const { type, span } = (pointer && variable === HEAP ? steps[0]?.sort : isDeclared && variable.sort) || {};
      const parts = type && !span ? tasksIn(type) : [];
      if (parts.length === 0) continue;
      const during = variable.entity && activeStretch(extent.tree, variable.entity.name.last);
      // The master of an allocated task is that of the access type.
      const outlasts = pointer ? !isInside(pointer.variable.sort.type?.entity) : kind === "elaboration";
      spawns.set(
        instruction,
        parts.map((part) => ({ ...part, token, during, outlasts: outlasts && !isInside(part.task) })),
      );
    }
  }
  return spawns;
}

/** The nodes around a token, outermost first. */
export function nodesAround(tree: SyntaxTree, token: number): Node[] {
  const around: Node[] = [];
  const descend = (node: Node): void => {
    if (!isWithin(node, token)) return;
    around.push(node);
    forEachChild(node, descend);
  };
  descend(tree.root);
  return around;
}

/** A task starts at the next `begin` of a construct around its declaration. A package is no master. */
function activeStretch(tree: SyntaxTree, token: number): Stretch {
  const around = nodesAround(tree, token).filter((node) => "handledStatements" in node);
  const inner = around.at(-1);
  const master = around.findLast(({ kind }) => kind !== "package_body");
  const first = inner && (inner.handledStatements?.first ?? inner.last);
  return { first: first ?? Infinity, last: master?.last ?? Infinity };
}
