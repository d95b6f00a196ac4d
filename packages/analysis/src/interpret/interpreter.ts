// Follows all paths through a procedure, block by block in source order.
import { type Block, type Branch, type Call, complement, type Instruction, type Procedure } from "@adapipe/flow";
import { Atoms, rangeOfSort, Unset } from "../domain/atoms.ts";
import { assume, assumeRange, boundsOf } from "../domain/bounds.ts";
import { Form } from "../domain/forms.ts";
import { includes, isWithin, restricted } from "../domain/ranges.ts";
import { State } from "../domain/state.ts";
import { valueOfAtom } from "../domain/values.ts";
import { runCall } from "./calls.ts";
import { runCheck } from "./checks.ts";
import { noteChoice, noteGuess, noteOpaque, noteOutcome, saysNull, showFewValues } from "./evidence.ts";
import { Frame } from "./frame.ts";
import { noteDecided } from "./late-tests.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { type Exit, solveLoop } from "./loops.ts";
import { Memory } from "./memory.ts";
import { fewer } from "./merging.ts";
import type { Moment } from "./moment.ts";
import { judgeNextCall } from "./next-calls.ts";
import { noteRaise } from "./raises.ts";
import { summarize, type Summary } from "./summary.ts";
import { atCall } from "./translation.ts";
import { runUse } from "./uses.ts";
import { type Constraint, Observations } from "./verdicts.ts";

export interface Effort {
  /** How many paths are kept apart. */
  readonly paths: number;
  /** How many rounds of a loop are followed one by one, where its tests are decided. */
  readonly rounds: number;
  /** After so many steps half as many paths are kept, and again each time that the steps have doubled. */
  readonly ease: number;
  /** The budget for one procedure. A step is about one instruction on one path. */
  readonly steps: number;
}

export type Summaries = ReadonlyMap<Call, Summary>;

/** While an invariant is being looked for, each block runs many times. */
const SEARCH_PATHS = 2;

export class Interpreter {
  readonly observations = new Observations();
  readonly layout: Layout;
  readonly frame: Frame;
  readonly atoms: Atoms;
  /** Whether this pass is over values that are final. */
  isRecording = true;
  /** Whether the last test of a for loop's bound left a known number of rounds. */
  isBoundConstant = false;
  readonly #memory: Memory;
  readonly #waiting = new Map<number, State[]>();
  readonly #returned: State[] = [];
  #loop: { first: number; last: number; exits: Exit[] } | undefined;

  constructor(
    readonly procedure: Procedure,
    private readonly summaries: Summaries,
    readonly effort: Effort,
  ) {
    this.layout = layoutOf(procedure.blocks);
    const borrowed = [...summaries].flatMap(([call, { variables }]) =>
      variables.map((variable) => atCall(variable, call)),
    );
    this.frame = new Frame(procedure, this.layout, borrowed);
    this.#memory = new Memory(this.frame);
    this.atoms = new Atoms(effort.steps);
  }

  /** How many paths to keep apart by now. */
  get paths(): number {
    const { paths, ease } = this.effort;
    const doublings = 32 - Math.clz32(this.atoms.steps / ease);
    return Math.max(1, paths >> doublings);
  }

  /** Throws `BudgetExceeded`. */
  run(): Summary {
    const { frame, procedure, observations } = this;
    const entry = new State(this.atoms, new Array<undefined>(frame.size).fill(undefined));
    for (const variable of frame.inputs) {
      const atom = this.atoms.entry(variable);
      if (variable.startsUnset) atom.unset = Unset.Maybe;
      this.#memory.set(entry, variable, valueOfAtom(atom));
    }
    this.#waiting.set(0, [entry.copy()]);
    this.#runBlocks(0, procedure.blocks.length - 1);
    const summary = summarize(frame, entry, this.#returned, observations);
    for (const exit of this.#returned) judgeNextCall(this.#memory, summary, exit, observations);
    return summary;
  }

  /** Runs a loop's blocks once. Gives the paths that come back to its head, and those that leave it. */
  round(first: number, last: number, states: readonly State[]): { back: State[]; exits: Exit[] } {
    const [outer, exits] = [this.#loop, [] as Exit[]];
    this.#loop = { first, last, exits };
    this.#runBlock(first, states);
    this.#runBlocks(first + 1, last);
    this.#loop = outer;
    return { back: this.#take(first), exits };
  }

  send(to: Block, state: State, from: Block): void {
    const loop = this.#loop;
    state.origin = from.index;
    if (loop && (to.index < loop.first || to.index > loop.last)) loop.exits.push({ to, state, from });
    else if (!this.#waiting.get(to.index)?.push(state)) this.#waiting.set(to.index, [state]);
  }

  /** Whether a goto has led into the middle of these blocks. */
  hasWaiting(first: number, last: number): boolean {
    return [...this.#waiting.keys()].some((index) => index > first && index <= last);
  }

  #take(index: number): State[] {
    const states = this.#waiting.get(index) ?? [];
    this.#waiting.delete(index);
    return states;
  }

  #runBlocks(first: number, last: number): void {
    for (let index = first; index <= last; index++) {
      const end = this.layout.loopEnds.get(index);
      if (end === undefined) this.#runBlock(index, this.#take(index));
      else {
        solveLoop(this, index, end, this.#take(index));
        index = end;
      }
    }
  }

  #runBlock(index: number, arrived: readonly State[]): void {
    const block = this.procedure.blocks[index];
    if (!block || arrived.length === 0) return;
    const limit = this.isRecording ? this.paths : Math.min(this.paths, SEARCH_PATHS);
    this.atoms.depth = this.paths < this.effort.paths ? 2 : 3;
    const seen = this.isRecording ? this.observations : undefined;
    const fail: Moment["fail"] = (state, { onFailure }) => {
      noteOpaque(state, Infinity);
      if (onFailure) this.send(onFailure, state, block);
    };
    const meeting = block.ending.kind === "branch" ? (this.layout.meetings[index] ?? Infinity) : index + 1;
    const moment: Moment = { memory: this.#memory, seen, block: index, meeting, isHasty: limit === 1, fail };
    for (const state of arrived) {
      if (state.opaqueUntil <= index) state.opaqueUntil = 0;
      if (state.guessedUntil <= index) state.guessedUntil = 0;
    }
    let states = fewer(arrived, limit, () => this.frame.sortsAt(index), index);
    seen?.reached.add(block);
    for (const [position, instruction] of block.instructions.entries()) {
      this.atoms.spend(states.length);
      states = this.#execute(moment, instruction, states);
      if (states.length > limit) states = fewer(states, limit, () => this.frame.sortsAt(index, position + 1), index);
      if (states.length === 0) return;
    }
    for (const state of states) this.#leave(block, state, seen);
  }

  #execute(moment: Moment, instruction: Instruction, states: State[]): State[] {
    const memory = this.#memory;
    switch (instruction.kind) {
      case "assign":
        for (const state of states) memory.write(state, instruction.place, memory.evaluate(state, instruction.value));
        return states;
      case "load":
        for (const state of states) this.#load(state, instruction);
        return states;
      case "check":
        return runCheck(moment, instruction, states);
      case "use":
        runUse(moment, instruction, states);
        return states;
      case "assume": {
        const { condition, isStated } = instruction;
        return states.filter((state) =>
          assume(state, memory.scalar(state, condition.value), condition.spans, isStated),
        );
      }
      case "call":
        return runCall(moment, instruction, this.summaries.get(instruction), states);
      case "settled":
        for (const state of states) state.guessedUntil = 0;
        return states;
      case "free":
        for (const state of states) {
          const { atom } = memory.scalar(state, instruction.pointer);
          if (atom && state.rangeOf(atom).high > 0n)
            state.free({ pointer: atom, site: instruction.site, isCertain: true });
        }
        return states;
    }
  }

  /** An object holds a value of its subtype, even where a merge has lost that. */
  #load(state: State, { target, place }: Instruction & { kind: "load" }): void {
    const value = this.#memory.read(state, place);
    const valid = rangeOfSort(target.sort);
    if (value instanceof Form && value.atom && !includes(valid, state.rangeOf(value.atom)))
      assumeRange(state, value, valid, 0);
    this.#memory.set(state, target, value);
  }

  #leave(block: Block, state: State, seen: Observations | undefined): void {
    const { ending } = block;
    if (ending.kind === "jump") this.send(ending.to, state, block);
    else if (ending.kind === "branch") this.#branch(block, ending, state, seen);
    else if (ending.kind === "return") this.#returned.push(state);
    else if (ending.kind === "raise") noteRaise(seen, state, ending.statement);
    else {
      noteOpaque(state, this.layout.meetings[block.index] ?? Infinity);
      for (const target of ending.targets) this.send(target, state.copy(), block);
    }
  }

  #branch(block: Block, branch: Branch, state: State, seen: Observations | undefined): void {
    const { condition, origin } = branch;
    const form = this.#memory.scalar(state, condition.value);
    const values = boundsOf(state, form);
    if (origin === "loop") this.isBoundConstant = values.low === values.high;
    const isOpen = !isWithin(values, condition.spans) && restricted(values, condition.spans, false) !== undefined;
    if (seen && !isOpen && origin === "test")
      noteDecided(seen, block, form, isWithin(values, condition.spans) ? complement(condition.spans) : condition.spans);
    for (const isTrue of isOpen ? [true, false] : [isWithin(values, condition.spans)]) {
      const path = isOpen && isTrue ? state.copy() : state;
      const spans = isTrue ? condition.spans : complement(condition.spans);
      const isShown =
        origin === "test" ? !(branch.isSentinel && spans.length > 1) : spans.length === 1 && (branch.isListed ?? false);
      if (!assume(path, form, spans, isShown, values)) continue;
      if (isOpen) this.#choose(block, branch, path, { form, spans }, isTrue);
      seen?.taken.set(block, (seen.taken.get(block) ?? 0) | (isTrue ? 1 : 2));
      this.send(isTrue ? branch.yes : branch.no, path, block);
    }
  }

  #choose(
    { index }: Block,
    { origin, site, isNegated = false }: Branch,
    path: State,
    taken: Constraint,
    isTrue: boolean,
  ): void {
    const until = this.layout.meetings[index] ?? Infinity;
    noteChoice(path, taken, until);
    path.hasMetNull = !this.#loop && !taken.form.isInput && saysNull(taken);
    // The outcome of a quantified expression is used in the block where its loop ends.
    if (origin === "guess" || origin === "sample") noteGuess(path, origin === "guess" ? Infinity : until + 1);
    if (origin !== "test") return;
    showFewValues(path, taken.form);
    if (site) noteOutcome(path, site, isTrue !== isNegated);
  }
}
