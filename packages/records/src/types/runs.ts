// Builds, and the runs of programs and tests.
import type { FilePath, Ordinal, Place } from "./places.ts";
import type { SourceContext } from "./projects.ts";

/** A step of a build. */
export interface ProgressRecord {
  type: "progress";
  phase: "setup" | "compile" | "bind" | "archive" | "link" | "done";
  /** What the step works on, as the builder names it. */
  name?: string;
  /** How many sources are compiled or up to date. It comes with `total`, which grows as the builder finds more. */
  done?: number;
  total?: number;
  /** In the phase `done`, whether the build succeeded. */
  success?: boolean;
}

/** A program that has been built, or was up to date. */
export interface ExecutableRecord extends SourceContext {
  type: "executable";
  file: FilePath;
  /** The source of its main subprogram. */
  main?: FilePath;
  project?: string;
  /** The build mode, where it is not the default. */
  mode?: string;
}

/** A line that a running program printed, without its line end. */
export interface OutputRecord {
  type: "output";
  text: string;
  /** The executable. */
  file?: FilePath;
  /** The line goes on in the next record of this program and stream. */
  partial?: boolean;
  /** Absent for a console or standard output. */
  stream?: "stderr";
}

/** How a program ended. */
export interface ExitRecord {
  type: "exit";
  /** @asType integer */
  status: number;
  /** `error` is not the program's doing: it could not be run, or not to its end. */
  reason: "exit" | "exception" | "trap" | "timeout" | "error";
  /** The executable. */
  file?: FilePath;
  board?: string;
  /** What happened, where there is more to say than the status. */
  text?: string;
  /** How many steps were completed. */
  steps?: number;
}

/** The value of a program's variable. */
export type Signal = number | string | boolean | readonly Signal[] | { readonly [component: string]: Signal };

/** One call of a subprogram on the target. */
export interface StepRecord {
  type: "step";
  /** The executable. */
  file: FilePath;
  step: Ordinal;
  /** What the variables held once they had been written. */
  inputs: Record<string, Signal>;
  /** The watched variables after the call. */
  values: Record<string, Signal>;
  expected?: Record<string, Signal>;
  /** Whether every expected value was met. Absent where none was given. */
  matches?: boolean;
}

/** The memory that a part of an executable takes. */
export interface SizeRecord {
  type: "size";
  /** The executable. */
  file: FilePath;
  scope: "section" | "symbol" | "region" | "total";
  name: string;
  bytes: number;
  /** In hexadecimal, with `0x`. */
  address?: string;
  /** The length of a region. */
  capacity?: number;
  /** The section of a symbol. */
  section?: string;
  /** The bytes that it may take. */
  budget?: number;
}

/** A board that programs can be run on. */
export interface BoardRecord {
  type: "board";
  name: string;
  description: string;
  emulator: string | null;
  architectures: readonly string[];
  /** The board's names in those of run-time libraries. */
  runtimes: readonly string[];
}

/** The result of one test. Its place is that of the test, where the driver tells it. */
export interface TestRecord extends Partial<Place> {
  type: "test";
  name: string;
  /** `failed` is an assertion, and `error` an exception or the death of the driver. */
  status: "passed" | "failed" | "error" | "timeout";
  seconds: number;
  /** The executable that ran it. */
  driver: FilePath;
  /** The declaration of the subprogram under test. */
  subject?: Place;
  /** Why it did not pass. */
  text?: string;
  /** The first assertion that failed. */
  failedAt?: Place;
  /** The end of what it printed, if it did not pass. */
  output?: string;
}
