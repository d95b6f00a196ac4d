import type { Effort } from "./interpret/interpreter.ts";
import type { Rank } from "./findings/finding.ts";

export interface Level extends Effort {
  /** Whose bodies a call is followed into. `own` leaves out the libraries that are built elsewhere. */
  readonly calls: "none" | "file" | "own" | "all";
  /** The least that is shown unless more is asked for. */
  readonly rank: Rank;
}

export const LEVELS = [
  { calls: "none", rank: "high", paths: 4, rounds: 16, ease: 4_000, steps: 1_000_000 },
  { calls: "file", rank: "medium", paths: 8, rounds: 128, ease: 8_000, steps: 1_000_000 },
  { calls: "own", rank: "medium", paths: 8, rounds: 128, ease: 8_000, steps: 1_000_000 },
  { calls: "all", rank: "medium", paths: 16, rounds: 300, ease: 60_000, steps: 10_000_000 },
  { calls: "all", rank: "low", paths: 16, rounds: 300, ease: 60_000, steps: 10_000_000 },
] as const satisfies readonly Level[];
