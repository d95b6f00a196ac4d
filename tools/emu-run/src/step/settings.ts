import type { Signal } from "@adapipe/records";

export type Language = "ada" | "c";

/** Two numbers agree if they differ by no more than `absolute` plus `relative` times the expected one. */
export interface Tolerance {
  readonly absolute: number;
  readonly relative: number;
}

/** The input of one step. */
export interface Row {
  readonly inputs: Readonly<Record<string, Signal>>;
  readonly expected: Readonly<Record<string, Signal>>;
  readonly place: { readonly file: string; readonly line: number; readonly column: number };
}

export interface StepSettings {
  readonly subprogram: string;
  readonly watch: readonly string[];
  readonly rows: () => AsyncIterable<Row>;
  /** By a variable's name in lower case, and under "" for all real numbers. */
  readonly tolerances: ReadonlyMap<string, Tolerance>;
  /** The subprogram at which the program is stopped before the first step. */
  readonly startAt?: string | undefined;
  readonly language?: Language | undefined;
}
