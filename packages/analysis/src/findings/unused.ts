// Assignments to local scalars whose value no path reads.
import {
  type Block,
  forEachPlace,
  handlerOf,
  type Instruction,
  itemSpecifies,
  type Procedure,
  successorsOf,
  type Variable,
} from "@adapipe/flow";
import type { Finding } from "./finding.ts";

/** The names that GNAT takes to mean that a value is not wanted. */
const DISCARDED = /discard|dummy|ignore|junk|unused|^tmp|^temp/i;
/** How far one search goes. A value that is still unread by then is taken to be read. */
const MAX_BLOCKS = 2000;

type Assignment = Instruction & { kind: "assign" };

export function unusedAssignments(procedure: Procedure, reached: ReadonlySet<Block>): Finding[] {
  return [...reached].flatMap((block) =>
    block.instructions.flatMap((instruction, index): Finding | [] => {
      if (instruction.kind !== "assign" || !instruction.site || instruction.place.steps.length > 0) return [];
      const { place, site } = instruction;
      if (!isPrivate(procedure, place.variable) || isRead(procedure, place.variable, block, index + 1)) return [];
      const rank = isHabit(procedure, instruction, block.instructions.slice(0, index)) ? "low" : "medium";
      const text = `unused assignment into ${place.variable.name}: no path reads this value`;
      return { kind: "unused-assignment", rank, site, text, related: [] };
    }),
  );
}

/** Resetting a variable to its neutral value is a habit of safety, and a function may be called for its effect. */
function isHabit(
  { blocks, parameters }: Procedure,
  { place: { variable }, value }: Assignment,
  before: readonly Instruction[],
): boolean {
  if (value.kind === "constant")
    return value.value === 0n && !parameters.some((parameter) => parameter.variable === variable);
  const isLoad = (one: Instruction): boolean => one.kind === "load" && one.place.variable === variable;
  const isCall = before.findLast((one) => one.kind === "call" || (one.kind === "assign" && one.site))?.kind === "call";
  return isCall && !blocks.some(({ instructions }) => instructions.some(isLoad));
}

function isPrivate({ locals, parameters, sharing, kind }: Procedure, variable: Variable): boolean {
  const { entity, sort, isVolatile, isAliased, name } = variable;
  const isOwn = locals.has(variable) || parameters.some((parameter) => parameter.variable === variable);
  if (!isOwn || !sort.span || isVolatile || isAliased || !entity || kind === "elaboration" || DISCARDED.test(name))
    return false;
  const isShared = [sharing.read, sharing.written, sharing.aliased, sharing.exposed].some((set) => set.has(variable));
  return !isShared && !itemSpecifies(entity, "unreferenced", "unused", "warnings");
}

function isRead({ parameters }: Procedure, variable: Variable, start: Block, from: number): boolean {
  const isOutput = parameters.some((parameter) => parameter.variable === variable);
  const seen = new Set<Block>();
  const pending: [Block, number][] = [[start, from]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [block, first] = next;
    const targets: Block[] = [];
    const fate = fateIn(block, first, variable, targets);
    if (
      fate === "read" ||
      seen.size > MAX_BLOCKS ||
      (!fate && isOutput && block.ending.kind !== "jump" && successorsOf(block).length === 0)
    )
      return true;
    for (const target of fate ? targets : [...targets, ...successorsOf(block)])
      if (!seen.has(target) && seen.add(target)) pending.push([target, 0]);
  }
  return false;
}

/** What first happens to a variable in the rest of a block. It adds the handlers that may see it before that. */
function fateIn(block: Block, from: number, variable: Variable, handlers: Block[]): "read" | "written" | undefined {
  for (const item of [...block.instructions.slice(from), block.ending]) {
    let fate: "read" | "written" | undefined;
    forEachPlace(
      item,
      (place, isWritten) => void (fate ??= place.variable === variable ? (isWritten ? "written" : "read") : undefined),
    );
    const handler = "onFailure" in item ? handlerOf(item) : undefined;
    if (handler) handlers.push(handler);
    if (fate) return fate;
  }
  return undefined;
}
