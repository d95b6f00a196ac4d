// What one run looks for, and how hard.
import { type Hint, type Level, LEVELS, type Rank } from "@adapipe/analysis";
import type { OverflowModes } from "@adapipe/flow";
import type { Configuration } from "./configuration.ts";

const NAMED = { quick: 2, deep: 4 } as const;
export const LEVEL_NAMES = ["0", "1", "2", "3", "4", "quick", "deep"] as const;
const DEFAULT_LEVEL = 2;

/** Plain data, so that it can cross threads. */
export interface Settings extends Level {
  readonly annotations: boolean;
  readonly keepsSuppressed: boolean;
  readonly overflowModes: OverflowModes;
  /** The entry points and mutexes that no source names. Absent where races are not looked for. */
  readonly hints: readonly Hint[] | undefined;
}

export interface Choices {
  /** 0 to 4, "quick" or "deep". */
  readonly level?: number | string | undefined;
  readonly minRank?: string | undefined;
  readonly steps?: number | undefined;
  readonly annotations?: boolean | undefined;
  readonly showSuppressed?: boolean | undefined;
  readonly races?: boolean | undefined;
  readonly daemon?: readonly string[] | undefined;
  readonly reentrant?: readonly string[] | undefined;
}

export const RANKS: readonly Rank[] = ["high", "medium", "low"];

export function isShown(rank: Rank, least: Rank): boolean {
  return RANKS.indexOf(rank) <= RANKS.indexOf(least);
}

/** The hints of the configuration follow those of the choices. */
export function settingsOf(choices: Choices, { hints, overflowModes }: Configuration): Settings {
  const { level: name = DEFAULT_LEVEL, annotations = false, showSuppressed = false, races = true } = choices;
  const level: Level | undefined = LEVELS[name === "quick" || name === "deep" ? NAMED[name] : Number(name)];
  if (!level) throw new RangeError(`there is no level ${name}; the levels are ${LEVEL_NAMES.join(", ")}`);
  const rank = RANKS.find((one) => one === choices.minRank) ?? level.rank;
  const named = (["daemon", "reentrant"] as const).flatMap(
    (kind) => choices[kind]?.map((one) => ({ kind, name: one })) ?? [],
  );
  return {
    ...level,
    rank,
    steps: choices.steps ?? level.steps,
    annotations,
    keepsSuppressed: showSuppressed,
    overflowModes,
    // No race ranks high.
    hints: races && rank !== "high" ? [...named, ...hints] : undefined,
  };
}
