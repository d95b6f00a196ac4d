// Gives each variable of a procedure a slot in the state, and knows which of them unknown code and aliases can reach.
import { forEachPlace, HEAP, type Procedure, type Sort, type Variable } from "@adapipe/flow";
import type { Layout } from "./layout.ts";

interface Life {
  readonly variable: Variable;
  readonly first: number;
  last: number;
}

export class Frame {
  /** Those that exist before the procedure starts: its parameters, the heap, and what is declared outside it. */
  readonly inputs: Variable[];
  readonly outer: ReadonlySet<Variable>;
  /** Parameters that may be passed by reference, its own and those of the bodies around it. */
  readonly byReference: readonly Variable[];
  /** What an access value may lead to or into. */
  readonly reachable: readonly Variable[];
  /** What a subprogram that is not followed may assign by name. */
  readonly assignable: readonly Variable[];
  readonly size: number;
  readonly #slots = new Map<Variable, number>();
  readonly #lasting: Variable[];
  readonly #lives: Life[][] = [];
  readonly #starts: number[] = [];
  readonly #sorts = new Map<number, (Sort | undefined)[]>();

  /** `borrowed` are the variables that the summaries of its callees speak of. */
  constructor(
    readonly procedure: Procedure,
    layout: Layout,
    borrowed: Iterable<Variable>,
  ) {
    const { parameters, locals, sharing, result, kind } = procedure;
    const own = parameters.map(({ variable }) => variable);
    const lives = this.#livesOf(layout);
    const named = [...new Set([...own, ...lives.keys(), ...borrowed])].filter(({ name }) => name !== "");
    // The variables of a package outlive its elaboration.
    const isLocal = (variable: Variable): boolean =>
      locals.has(variable) && (kind !== "elaboration" || (variable.isConstant ?? false));
    this.outer = new Set(
      named.filter((variable) => variable !== result && !isLocal(variable) && !own.includes(variable)),
    );
    this.inputs = [HEAP, ...own, ...this.outer];
    const isAliased = (variable: Variable): boolean => (variable.isAliased ?? false) || sharing.aliased.has(variable);
    const isWritten = (variable: Variable): boolean =>
      this.outer.has(variable) || sharing.written.has(variable) || kind === "elaboration";
    const shared = named.filter((variable) => isWritten(variable) || isAliased(variable) || sharing.read.has(variable));
    this.byReference = this.inputs.filter(
      (variable) => variable.entity?.kind === "parameter" && (!variable.sort.span || isAliased(variable)),
    );
    this.assignable = shared.filter((variable) => !variable.isConstant && isWritten(variable));
    this.reachable = shared.filter(
      (variable) => !variable.isConstant && (isAliased(variable) || (this.outer.has(variable) && !variable.sort.span)),
    );
    this.#lasting = [...new Set([...this.inputs, ...shared, ...(result ? [result] : [])])];
    for (const variable of this.#lasting) this.#slots.set(variable, this.#slots.size);
    this.#allocate([...lives.values()].filter(({ variable }) => !this.#slots.has(variable)));
    this.size = this.#lasting.length + this.#lives.length;
  }

  slotOf(variable: Variable): number {
    return this.#slots.get(variable) ?? this.size;
  }

  /** By slot, the sort of the variable that is alive before an instruction of a block. */
  sortsAt(block: number, instruction = 0): readonly (Sort | undefined)[] {
    const position = (this.#starts[block] ?? Infinity) + instruction;
    let sorts = this.#sorts.get(position);
    if (sorts) return sorts;
    sorts = [
      ...this.#lasting.map(({ sort }) => sort),
      ...this.#lives.map((lives) => aliveAt(lives, position)?.variable.sort),
    ];
    if (this.#sorts.size > 256) this.#sorts.clear();
    this.#sorts.set(position, sorts);
    return sorts;
  }

  /** From a variable's first mention to its last, or to the end of a loop that it was alive before. */
  #livesOf({ loopEnds }: Layout): Map<Variable, Life> {
    const { blocks } = this.procedure;
    const lives = new Map<Variable, Life>();
    let position = 0;
    for (const { instructions } of blocks) {
      this.#starts.push(position);
      position += instructions.length + 1;
    }
    this.#starts.push(position);
    const loops: { first: number; last: number }[] = [];
    for (const { index, instructions, ending } of blocks) {
      position = this.#starts[index] ?? 0;
      while ((loops.at(-1)?.last ?? Infinity) < position) loops.pop();
      if (loopEnds.has(index))
        loops.push({ first: position, last: (this.#starts[(loopEnds.get(index) ?? 0) + 1] ?? 0) - 1 });
      const mention = ({ variable }: { variable: Variable }): void => {
        const life = lives.get(variable) ?? { variable, first: position, last: position };
        life.last = Math.max(life.last, loops.find(({ first }) => first > life.first)?.last ?? position);
        lives.set(variable, life);
      };
      for (const instruction of instructions) {
        forEachPlace(instruction, mention);
        position++;
      }
      forEachPlace(ending, mention);
    }
    return lives;
  }

  /** Variables whose lives do not overlap share a slot. They come in the order of their first mention. */
  #allocate(lives: readonly Life[]): void {
    const byEnd = lives.toSorted((a, b) => a.last - b.last);
    const free: number[] = [];
    let ended = 0;
    for (const life of lives) {
      for (let old = byEnd[ended]; old && old.last < life.first; old = byEnd[++ended])
        free.push(this.slotOf(old.variable) - this.#lasting.length);
      const slot = free.pop() ?? this.#lives.push([]) - 1;
      this.#lives[slot]?.push(life);
      this.#slots.set(life.variable, this.#lasting.length + slot);
    }
  }
}

function aliveAt(lives: readonly Life[], position: number): Life | undefined {
  let [low, high] = [0, lives.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((lives[middle]?.first ?? 0) < position) low = middle + 1;
    else high = middle;
  }
  const life = lives[low - 1];
  return life && life.last >= position ? life : undefined;
}
