import type { CheckInstruction } from "@adapipe/flow";
import type { State } from "../domain/state.ts";
import type { Memory } from "./memory.ts";
import type { Observations } from "./verdicts.ts";

/** Where the run is. */
export interface Moment {
  readonly memory: Memory;
  /** Absent while a loop's invariant is still being looked for. */
  readonly seen: Observations | undefined;
  readonly block: number;
  /** The block at which the ways on from this one meet again. */
  readonly meeting: number;
  /** Whether paths would be merged at once. */
  readonly isHasty: boolean;
  /** Sends a path to a handler. */
  readonly fail: (state: State, instruction: Pick<CheckInstruction, "onFailure">) => void;
}
