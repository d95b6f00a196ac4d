import type { CheckKind, Site } from "@adapipe/flow";

export type Rank = "high" | "medium" | "low";

export type LogicKind =
  | "test-always-true"
  | "test-always-false"
  | "condition-predetermined"
  | "dead-code"
  | "unused-assignment"
  | "loop-does-not-complete-normally"
  | "subp-never-returns"
  | "subp-always-fails";

export interface Note {
  readonly site: Site;
  readonly text: string;
}

export interface Finding {
  readonly kind: CheckKind | LogicKind;
  readonly rank: Rank;
  readonly site: Site;
  readonly text: string;
  readonly related: readonly Note[];
}

export const finding = (kind: LogicKind, rank: Rank, site: Site, text: string): Finding => ({
  kind,
  rank,
  site,
  text,
  related: [],
});
