export interface Region {
  readonly name: string;
  readonly origin: bigint;
  readonly length: number;
}

export interface Board {
  readonly name: string;
  readonly description: string;
  /** A whole machine in QEMU, a Linux program under qemu-user, or one that the host runs itself. */
  readonly kind: "system" | "user" | "native";
  /** The program of a whole machine. */
  readonly emulator: string | undefined;
  /** What selects the machine. The console, the executable and the debugger are added. */
  readonly arguments: readonly string[];
  /** As `Elf.architecture` has them. */
  readonly architectures: readonly string[];
  /** Values of a project's Target. */
  readonly targets: readonly string[];
  /** What follows `light-`, `embedded-` and so on in a project's Runtime. */
  readonly runtimes: readonly string[];
  readonly memory: readonly Region[];
  /** How many UARTs are read, and which of them, from 0, gets the input. */
  readonly uarts: number;
  readonly input: number | "semihosting";
  readonly semihosting: boolean;
  /** Symbols that a program only reaches after a fault. */
  readonly trapHandlers: readonly string[];
}
