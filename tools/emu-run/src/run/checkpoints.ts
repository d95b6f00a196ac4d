// The places in a bare-metal program whose being reached tells how it went. Many boards report no status, and many
// run-time libraries end in the same way whether or not a check has failed.
import type { Board } from "../boards/board.ts";
import type { Elf } from "../elf/elf.ts";
import { sourceIn } from "./console.ts";
import type { Session } from "./session.ts";
import { sparcTraps } from "./sparc-traps.ts";
import type { Failure } from "./verdict.ts";

export const LAST_CHANCE = "__gnat_last_chance_handler";

export type Checkpoint =
  | { readonly kind: "start" | "last chance" | "abort" }
  | { readonly kind: "exit"; readonly hasStatus: boolean; readonly isLast: boolean }
  | { readonly kind: "trap"; readonly text: string; readonly isVector: boolean };

/** The registers that matter on arrival. */
export interface Arrival {
  readonly first: bigint | undefined;
  readonly second: bigint | undefined;
  readonly caller: bigint | undefined;
  /** In a SPARC's trap table, the instruction that trapped. */
  readonly trapped: bigint | undefined;
}

/** gdb's names for them. */
export function arrivalRegisters({ architecture, isArm }: Elf): Partial<Record<keyof Arrival, string>> {
  if (isArm) return { first: "r0", second: "r1", caller: "lr" };
  if (architecture.startsWith("sparc")) return { first: "o0", second: "o1", caller: "o7", trapped: "l1" };
  if (architecture.startsWith("riscv")) return { first: "a0", second: "a1", caller: "ra" };
  return {};
}

export function checkpointsOf(elf: Elf, board: Board, allowTraps: boolean): Map<bigint, Checkpoint> {
  const checkpoints = new Map<bigint, Checkpoint>();
  const add = (name: string, checkpoint: Checkpoint): void => {
    const symbol = elf.symbol(name);
    if (symbol?.section.isCode && !checkpoints.has(symbol.address)) checkpoints.set(symbol.address, checkpoint);
  };
  // Where the binder's `main` returns nothing, start-up code calls `_exit` with whatever is in the register.
  const hasStatus = elf.symbol("adainit") === undefined || elf.symbol("gnat_exit_status") !== undefined;
  // Several of these names may be one routine, and the first then counts.
  add("_exit", { kind: "exit", hasStatus, isLast: true });
  add("exit", { kind: "exit", hasStatus: true, isLast: false });
  add(LAST_CHANCE, { kind: "last chance" });
  add("abort", { kind: "abort" });
  for (const name of board.trapHandlers)
    add(name, { kind: "trap", text: `the program reached ${name}`, isVector: false });
  for (const { address, text, isHandled } of elf.architecture === "sparc" ? sparcTraps(elf) : []) {
    if (!(isHandled && allowTraps)) checkpoints.set(address, { kind: "trap", text, isVector: true });
  }
  add("main", { kind: "start" });
  const entry = elf.isArm ? elf.entry & ~1n : elf.entry;
  if (!elf.symbol("main") && !checkpoints.has(entry)) checkpoints.set(entry, { kind: "start" });
  return checkpoints;
}

/** How long start-up code gets to set the UART up, where the program prints nothing first. */
const SET_UP_SECONDS = 0.25;

export function arrive(session: Session, checkpoint: Checkpoint, arrival: Arrival): void {
  switch (checkpoint.kind) {
    case "start":
      return void session.clock.after(SET_UP_SECONDS, () => session.feed());
    case "last chance":
      return session.fail(exceptionOf(session.program.elf, arrival));
    case "abort":
      return session.fail({ reason: "trap", text: "the program called abort", address: arrival.caller });
    case "trap":
      return session.fail({
        reason: "trap",
        text: checkpoint.text,
        address: checkpoint.isVector ? arrival.trapped : undefined,
      });
    case "exit":
      if (checkpoint.hasStatus && arrival.first !== undefined)
        session.verdict.exited(Number(BigInt.asIntN(32, arrival.first)));
      if (!checkpoint.isLast) return;
      if (arrival.first !== undefined || !checkpoint.hasStatus) session.verdict.exited(0);
      return session.endSoon();
  }
}

/** A small run-time library passes a file's name and a line, or a message and 0. A full one passes an occurrence. */
function exceptionOf(elf: Elf | undefined, { first, second = 0n, caller }: Arrival): Failure {
  const section = first === undefined ? undefined : elf?.sectionAt(first);
  const words = section && (section.isCode || !section.isWritable) ? elf?.stringAt(first ?? 0n) : undefined;
  const failure = { reason: "exception", text: "unhandled exception", address: caller } as const;
  if (words === undefined || !/^[^\p{Cc}\ufffd]{1,500}$/u.test(words)) return failure;
  const line = Number(BigInt.asIntN(32, second));
  if (line <= 0) return { ...failure, text: `unhandled exception: ${words}`, source: sourceIn(words) };
  return {
    ...failure,
    text: `a check failed or an exception was raised at ${words}:${line}`,
    source: { file: words, line },
  };
}
