// A loop: its first rounds one by one, then an invariant for all later ones, found by widening and narrowed once.
import type { Block } from "@adapipe/flow";
import type { Atom } from "../domain/atoms.ts";
import { Join } from "../domain/join.ts";
import type { State } from "../domain/state.ts";
import type { Interpreter } from "./interpreter.ts";
import { thresholdsIn } from "./layout.ts";
import { fewer } from "./merging.ts";

/** A path that leaves a loop. */
export interface Exit {
  readonly from: Block;
  readonly to: Block;
  readonly state: State;
}

/** The steps that following single rounds may take, for each round that the effort allows. */
const STEPS_PER_ROUND = 40;
const MAX_UNROLLED_PATHS = 4;
/** For how many rounds new relations are looked for, and bounds widened to the loop's own constants. */
const OPEN_ROUNDS = 2;
const THRESHOLD_ROUNDS = 3;

export function solveLoop(run: Interpreter, first: number, last: number, entries: State[]): void {
  const leave = (exits: readonly Exit[]): void => exits.forEach(({ to, state, from }) => run.send(to, state, from));
  const head = run.procedure.blocks[first];
  // Inside the search for an outer loop's invariant, speed counts for more than the first round does.
  const rest =
    (run.isRecording && run.paths > 1) || run.hasWaiting(first, last)
      ? unroll(run, first, last, entries, leave)
      : entries;
  const [start] = fewer(rest, 1, () => run.frame.sortsAt(first), last);
  if (start) {
    const exits = allRounds(run, first, last, start);
    leave(exits);
    if (head && run.isRecording) noteEnding(run, head, exits.some(isNormal));
  } else if (head && run.isRecording && entries.length > 0) noteEnding(run, head, true);
}

function noteEnding({ observations: { completes } }: Interpreter, head: Block, canEnd: boolean): void {
  completes.set(head, canEnd || (completes.get(head) ?? false));
}

function isNormal({ from: { ending }, to }: Exit): boolean {
  return ending.kind === "jump"
    ? ending.to === to
    : ending.kind === "branch" && (ending.yes === to || ending.no === to);
}

/** The first round is always followed alone: it is where a variable is not yet set, and where a goto may come in. */
function unroll(
  run: Interpreter,
  first: number,
  last: number,
  entries: State[],
  leave: (exits: readonly Exit[]) => void,
): State[] {
  const { atoms, effort } = run;
  const limit = atoms.steps + effort.rounds * STEPS_PER_ROUND;
  let states = entries;
  for (let count = 1; ; count++) {
    const { back, exits } = run.round(first, last, states);
    leave(exits);
    states = back;
    const isDecided = isBound(run.procedure.blocks[last - 1]) ? run.isBoundConstant : !exits.some(isNormal);
    if (!run.isRecording || !isDecided || back.length === 0 || back.length > MAX_UNROLLED_PATHS) return states;
    if (count >= effort.rounds || atoms.steps > limit || run.paths < effort.paths) return states;
  }
}

function isBound(block: Block | undefined): boolean {
  return block?.ending.kind === "branch" && block.ending.origin === "loop";
}

function allRounds(run: Interpreter, first: number, last: number, entry: State): Exit[] {
  const { isRecording, frame } = run;
  const sorts = frame.sortsAt(first);
  const [start, own] = [run.atoms.clock, new Set<Atom>()];
  const thresholds = thresholdsIn(run.procedure.blocks.slice(first, last + 1));
  run.isRecording = false;
  let head = entry;
  for (let count = 0; ; count++) {
    const { back, exits } = run.round(first, last, [head.copy()]);
    const [again] = fewer(back, 1, () => sorts, last);
    const isHasty = !isRecording || run.paths === 1;
    const isOpen = count < (isHasty ? 1 : OPEN_ROUNDS);
    const loop = {
      start,
      own,
      thresholds: !isHasty && count < THRESHOLD_ROUNDS ? thresholds : [],
      isOpen,
      isHasty,
      isLast: false,
    };
    const join = again && new Join(head, again, sorts, first, loop);
    if (join?.hasGrown) {
      head = join.state;
      continue;
    }
    run.isRecording = isRecording;
    if (!isRecording) return exits;
    // What comes back from an invariant, with what comes in, is an invariant too, and often a narrower one.
    const narrowed = again
      ? new Join(entry, again, sorts, first, {
          start,
          own: new Set(),
          thresholds: [],
          isOpen: true,
          isHasty: false,
          isLast: true,
        }).state
      : head;
    return run.round(first, last, [narrowed]).exits;
  }
}
