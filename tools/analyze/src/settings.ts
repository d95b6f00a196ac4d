// What one run looks for, and how hard.
import { type Level, LEVELS, type Rank } from "@adapipe/analysis";

const NAMED = { quick: 2, deep: 4 } as const;
export const LEVEL_NAMES = ["0", "1", "2", "3", "4", "quick", "deep"] as const;
export const DEFAULT_LEVEL = 2;

/** Plain data, so that it can cross threads. */
export interface Settings extends Level {
  readonly annotations: boolean;
  readonly keepsSuppressed: boolean;
}

export interface Choices {
  /** 0 to 4, "quick" or "deep". */
  readonly level?: number | string | undefined;
  readonly rank?: string | undefined;
  readonly steps?: number | undefined;
  readonly annotations?: boolean | undefined;
  readonly showSuppressed?: boolean | undefined;
}

export const RANKS: readonly Rank[] = ["high", "medium", "low"];

export function settingsOf({
  level: name = DEFAULT_LEVEL,
  rank,
  steps,
  annotations = false,
  showSuppressed = false,
}: Choices): Settings {
  const level: Level | undefined = LEVELS[name === "quick" || name === "deep" ? NAMED[name] : Number(name)];
  if (!level) throw new RangeError(`there is no level ${name}; the levels are ${LEVEL_NAMES.join(", ")}`);
  return {
    ...level,
    rank: RANKS.find((one) => one === rank) ?? level.rank,
    steps: steps ?? level.steps,
    annotations,
    keepsSuppressed: showSuppressed,
  };
}
