// QEMU's standard error. It is asked to log each exception, and the registers at each checkpoint. Unlike a breakpoint,
// that needs no debugger and does not slow the code around it.
import { basename } from "node:path";
import { hex } from "../elf/elf.ts";
import { arrive, type Checkpoint } from "./checkpoints.ts";
import type { Session } from "./session.ts";

const ARM_FAULT =
  /^Taking exception \d+ \[(Undefined Instruction|(?:Prefetch|Data) Abort|Breakpoint|v[78]M \w+ UsageFault)\]/;
const RISCV_TRAP = /^riscv_cpu_do_interrupt: .*async:(\d), cause:(\w+), epc:(0x\w+), tval:\w+, desc=(\w+)/;
/** Environment calls, and the emulator's own numbers for semihosting. */
const RISCV_CALLS = [8, 9, 10, 11, 16, 63];
const REGISTER_LINE =
  /^(?:pc: \w+ +npc|%[goilf]\d|psr: |fsr: |R\d\d=\w{8} |X?PSR=\w{8} |[sd]\d\d=\w{8}|FPSCR: | V +=| [a-z][\w/]* +[\da-f]{8}(?:[\da-f]{8})?(?: |$))/;
const CHATTER =
  /^(?:Taking exception |\.\.\.[a-zA-Z]|Exception return|Loaded reset SP |Timer with period zero|AArch32 mode switch|invalid CSR|Invalid (?:read|write) at)/;

/** The words that make QEMU log what `QemuLog` reads. */
export function logArguments(architecture: string, addresses: Iterable<bigint>): string[] {
  // A SPARC takes a trap whenever it runs out of register windows.
  const logsExceptions = /^(?:arm|riscv)/.test(architecture);
  const filter = [...addresses].map((address) => `${hex(address)}+1`).join(",");
  return ["-d", logsExceptions ? "cpu,int" : "cpu", "-dfilter", filter];
}

export class QemuLog {
  /** What QEMU said in its own name, other than warnings. */
  readonly complaints: string[] = [];
  readonly #session: Session;
  readonly #checkpoints: ReadonlyMap<bigint, Checkpoint>;
  readonly #prefix: string;
  #registers = new Map<string, bigint>();
  #wasRegisters = false;
  #isDying = false;

  constructor(session: Session, checkpoints: ReadonlyMap<bigint, Checkpoint>, emulator: string) {
    this.#session = session;
    this.#checkpoints = checkpoints;
    this.#prefix = `${basename(emulator)}: `;
  }

  /** False for a line that is the program's, written through semihosting. */
  read(line: string): boolean {
    const followsRegisters = this.#wasRegisters;
    this.#wasRegisters = REGISTER_LINE.test(line);
    if (this.#wasRegisters) this.#readRegisters(line);
    else if (!this.#readFault(line) && !this.#readComplaint(line)) {
      return CHATTER.test(line) || (line === "" && (followsRegisters || this.#isDying));
    }
    return true;
  }

  #readComplaint(line: string): boolean {
    if (!line.startsWith(this.#prefix) && !/^qemu(?:-system-\w+)?: |^rom: /.test(line)) return false;
    if (!/: (?:warning|info): /.test(line) && this.complaints.length < 5) this.complaints.push(line);
    return true;
  }

  #readFault(line: string): boolean {
    const fatal = /^qemu: (?:fatal|hardware error): (.*)/.exec(line)?.[1];
    if (fatal !== undefined || line === "watchdog: timer fired") {
      this.#isDying = fatal !== undefined;
      this.#session.fail({ reason: "trap", text: fatal ?? "the watchdog timer fired" });
      return true;
    }
    const arm = ARM_FAULT.exec(line)?.[1];
    const [riscv, isInterrupt, cause = "", address = "0", name = ""] = RISCV_TRAP.exec(line) ?? [];
    if (!this.#session.settings.allowTraps) {
      if (arm !== undefined) this.#session.fail({ reason: "trap", text: `trap: ${arm}` });
      if (isInterrupt === "0" && !RISCV_CALLS.includes(parseInt(cause, 16))) {
        this.#session.fail({ reason: "trap", text: `trap: ${name.replaceAll("_", " ")}`, address: BigInt(address) });
      }
    }
    return arm !== undefined || riscv !== undefined;
  }

  #readRegisters(line: string): void {
    const [, bank, values = ""] = /^%([oli])0-7: (.*)/.exec(line) ?? [];
    const pairs = bank
      ? values
          .trim()
          .split(" ")
          .map((value, index) => [`${bank}${index}`, value] as const)
      : [...line.matchAll(/\b(pc|R\d\d|ra|a[01]):?[ =]+([\da-f]{8,16})\b/g)].map(
          ([, name = "", value = ""]) => [name, value] as const,
        );
    for (const [name, value] of pairs) this.#registers.set(name, BigInt(`0x${value}`));
    // The last of the registers that are needed, on a SPARC, an ARM and a RISC-V.
    if (pairs.some(([name]) => ["l7", "R15", "a1"].includes(name))) this.#arrive();
  }

  #arrive(): void {
    const registers = this.#registers;
    this.#registers = new Map();
    const value = (...names: string[]): bigint | undefined =>
      names.map((name) => registers.get(name)).find((found) => found !== undefined);
    const pc = value("pc", "R15");
    const { verdict } = this.#session;
    if (this.#isDying) {
      if (verdict.failure?.reason === "trap")
        verdict.failure = { ...verdict.failure, address: verdict.failure.address ?? pc };
      return;
    }
    const checkpoint = pc === undefined ? undefined : this.#checkpoints.get(pc);
    if (!checkpoint) return;
    arrive(this.#session, checkpoint, {
      first: value("o0", "R00", "a0"),
      second: value("o1", "R01", "a1"),
      caller: value("o7", "R14", "ra"),
      trapped: value("l1"),
    });
  }
}
