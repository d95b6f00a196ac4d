// A program under gdb, and what its stops mean.
import { hex } from "../elf/elf.ts";
import { type Arrival, arrivalRegisters, arrive, type Checkpoint } from "../run/checkpoints.ts";
import { killedBy } from "../run/hosted.ts";
import type { Session } from "../run/session.ts";
import type { Gdb } from "./gdb.ts";
import { type MiTuple, textOf, tupleOf } from "./mi.ts";

export class Target {
  readonly gdb: Gdb;
  readonly #session: Session;
  readonly #checkpoints = new Map<bigint, Checkpoint>();

  constructor(session: Session, gdb: Gdb) {
    this.#session = session;
    this.gdb = gdb;
  }

  async breakAt(address: bigint, checkpoint: Checkpoint): Promise<void> {
    this.#checkpoints.set(address, checkpoint);
    await this.gdb.send(`-break-insert *${hex(address)}`);
  }

  /** Tells the session what a stop means, and returns the checkpoint if it is at one. */
  async judge(stop: MiTuple): Promise<Checkpoint | undefined> {
    const session = this.#session;
    const [reason, signal, printed] = [
      textOf(stop.reason),
      textOf(stop["signal-name"]),
      textOf(tupleOf(stop.frame).addr),
    ];
    const address = printed.startsWith("0x") ? BigInt(printed) : undefined;
    const checkpoint = address === undefined ? undefined : this.#checkpoints.get(address);
    if (checkpoint) arrive(session, checkpoint, await this.#arrival());
    else if (reason === "exited-normally") session.verdict.exited(0);
    else if (reason === "exited") session.verdict.exited(parseInt(textOf(stop["exit-code"]), 8));
    else if (reason === "exited-signalled") killedBy(session, signal);
    else if (reason === "signal-received" && !session.isOver) {
      session.fail({ reason: "trap", text: `the program was stopped by ${signal}`, address });
    }
    return checkpoint;
  }

  async register(name: string | undefined): Promise<bigint | undefined> {
    if (name === undefined) return undefined;
    const value = /0x[\da-f]+/.exec(await this.gdb.console(`output/x $${name}`))?.[0];
    return value === undefined ? undefined : BigInt(value);
  }

  async #arrival(): Promise<Arrival> {
    const { elf } = this.#session.program;
    const names = elf ? arrivalRegisters(elf) : {};
    const [first, second, caller, trapped] = await Promise.all(
      [names.first, names.second, names.caller, names.trapped].map((name) => this.register(name)),
    );
    return { first, second, caller, trapped };
  }
}
