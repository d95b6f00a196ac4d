// Collects the blocks of one body, in source order.
import type { Entity } from "@adapipe/semantics";
import type { Arm, Block, Decision, Ending, Instruction, Loop, Sharing, Site } from "../form/control.ts";
import type { Variable } from "../form/data.ts";
import type { OverflowModes } from "../overflow-modes.ts";

/** The names of one file that stand for a part of a variable which is worked out at run time. */
export interface Renamings {
  readonly made: Map<Entity, Variable>;
  /** Those that a body uses without having made them. */
  readonly borrowed: Set<Entity>;
}

export class Builder {
  readonly blocks: Block[] = [];
  readonly locals = new Set<Variable>();
  readonly decisions: Decision[] = [];
  readonly arms: Arm[] = [];
  readonly loops: Loop[] = [];
  readonly gaps: Site[] = [];
  /** The objects that it has asked `'Valid` of. It allows for their holding what no subtype does. */
  readonly distrusted = new Set<Entity>();
  /** For a loop over `1 .. S'Length`, by its parameter: S, and what S'First is taken to be. */
  readonly countedFrom = new Map<Entity, { readonly array: Entity; readonly first: string }>();
  /** How many operations of containers it has called so far. */
  sizesAsked = 0;
  /** What runs before anything else. It may be added to at any time. */
  readonly prologue: Block;
  /** The statement or declaration that is being lowered. */
  statement: Site | undefined;
  /** Absent after a jump. */
  #open: Block | undefined;

  constructor(
    readonly sharing: Sharing,
    readonly renamings: Renamings,
    readonly overflowModes: OverflowModes,
    /** Whether the body is of the predefined library, which works below what its users are told. */
    readonly isPredefined: boolean,
  ) {
    this.prologue = this.start();
    this.start();
  }

  get current(): Block {
    return this.#open ?? this.start();
  }

  get hasEnded(): boolean {
    return this.#open === undefined;
  }

  /** One that can be jumped to before it is started. */
  block(): Block {
    return { index: -1, instructions: [], ending: { kind: "raise" } };
  }

  /** The block before falls into it, unless it has ended. */
  start(block = this.block()): Block {
    this.jump(block);
    block.index = this.blocks.push(block) - 1;
    return (this.#open = block);
  }

  emit(instruction: Instruction): void {
    this.current.instructions.push(instruction);
  }

  end(ending: Ending): void {
    this.current.ending = ending;
    this.#open = undefined;
  }

  jump(to: Block): void {
    if (this.#open) this.end({ kind: "jump", to });
  }

  /** For code without branches. */
  inPrologue(lower: () => void): void {
    const open = this.#open;
    this.#open = this.prologue;
    lower();
    this.#open = open;
  }
}
