import type { Readable } from "node:stream";
import type { ExitRecord, Message, OutputRecord, StepRecord } from "@adapipe/records";
import type { Board } from "../boards/board.ts";
import type { Elf } from "../elf/elf.ts";
import type { StepSettings } from "../step/settings.ts";

export type RunRecord = OutputRecord | StepRecord | ExitRecord | Message;
export type Emit = (record: RunRecord) => void;

export interface Program {
  /** As records spell it. */
  readonly file: string;
  readonly path: string;
  /** Undefined for a native program in another format. */
  readonly elf: Elf | undefined;
  readonly board: Board;
  /** The path of a source that the run-time library names without a folder. */
  readonly locate: (name: string) => string | undefined;
}

export interface RunSettings {
  /** In seconds. */
  readonly timeout?: number | undefined;
  readonly passOn: readonly RegExp[];
  readonly failOn: readonly RegExp[];
  readonly allowTraps: boolean;
  /** Opens the console's input. */
  readonly input?: (() => Readable) | undefined;
  /** For a Linux or native program. */
  readonly programArguments: readonly string[];
  readonly emulatorArguments: readonly string[];
  /** QEMU's own words for where some UARTs go, by their number. */
  readonly serials?: ReadonlyMap<number, string>;
  readonly reboots?: boolean;
  /** Lets the user's debugger connect. */
  readonly debug?: { readonly port: number; readonly waits: boolean } | undefined;
  readonly remote?: RemoteSettings | undefined;
  readonly step?: StepSettings | undefined;
  /** The gdb to use, and the seconds that it may take over an answer. */
  readonly debugger?: string | undefined;
  readonly debuggerTimeout: number;
  /** Hears each command line that is run. */
  readonly onCommand?: ((words: readonly string[]) => void) | undefined;
}

export interface RemoteSettings {
  /** HOST:PORT. */
  readonly address: string;
  /** Commands for the gdb server, such as "reset halt". */
  readonly monitor: readonly string[];
  readonly loads: boolean;
  /** The serial device that the board's UART is wired to. */
  readonly console: string | undefined;
}
