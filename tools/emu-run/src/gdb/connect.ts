// Attaches gdb to an emulator or a server of our own, or to a board's.
import { setTimeout } from "node:timers/promises";
import { type Elf, hex } from "../elf/elf.ts";
import { RunError } from "../errors.ts";
import { requireProgram } from "../process/installed.ts";
import { checkpointsOf } from "../run/checkpoints.ts";
import { libraryRoot } from "../run/hosted.ts";
import type { Session } from "../run/session.ts";
import type { RemoteSettings } from "../run/settings.ts";
import { Gdb, Refusal } from "./gdb.ts";
import { quote } from "./mi.ts";
import { Target } from "./target.ts";

const [CONNECT_ATTEMPTS, RETRY_MS] = [100, 50];
/** Its place in a Cortex-M's vector table. */
const HARD_FAULT = 3n;

async function openProgram(session: Session): Promise<Gdb> {
  const gdb = await Gdb.start(session);
  await gdb.send("-gdb-set confirm off");
  await gdb.send(`-file-exec-and-symbols ${quote(session.program.path)}`);
  return gdb;
}

export async function connectLocal(session: Session, socket: string, ready: Promise<void>): Promise<Target> {
  const gdb = await openProgram(session);
  // Otherwise gdb fetches each library through the connection.
  const root = libraryRoot(session.program) ?? "/";
  if (!root.includes("\n")) await gdb.console(`set sysroot ${root}`);
  // Every name would be looked up in the debugging information of the system's libraries too.
  await gdb.send("-gdb-set debug-file-directory");
  await ready;
  for (let attempt = 1; ; attempt++) {
    try {
      await gdb.send(`-target-select remote ${socket}`);
      return new Target(session, gdb);
    } catch (error) {
      // The socket's file is there a moment before the emulator listens on it.
      if (attempt === CONNECT_ATTEMPTS || !(error instanceof Refusal && /refused/i.test(error.message))) throw error;
      await setTimeout(RETRY_MS);
    }
  }
}

export async function connectRemote(session: Session, remote: RemoteSettings): Promise<Target> {
  const { elf, board } = session.program;
  if (remote.console !== undefined) await readConsole(session, remote.console);
  const gdb = await openProgram(session);
  const target = new Target(session, gdb);
  gdb.activity = `the connection to ${remote.address}`;
  await gdb.send("-gdb-set tcp auto-retry off");
  await gdb.send(`-target-select remote ${remote.address}`).catch((error: unknown) => {
    throw error instanceof Refusal
      ? new RunError("not-run", `cannot connect to the gdb server: ${error.message}`)
      : error;
  });
  session.atClose(() => release(gdb));
  gdb.activity = "the loading of the program";
  for (const command of remote.monitor) await gdb.console(`monitor ${command}`);
  if (board.kind !== "system" || !elf) return target;
  if (remote.loads) await gdb.send("-target-download");
  await gdb.send("-gdb-set language c");
  if (remote.loads) await enter(gdb, elf);
  for (const [address, checkpoint] of checkpointsOf(elf, board, session.settings.allowTraps)) {
    if (checkpoint.kind !== "start") await target.breakAt(address, checkpoint);
  }
  const handler = session.settings.allowTraps ? undefined : hardFaultHandler(elf);
  if (handler !== undefined) await target.breakAt(handler, { kind: "trap", text: "trap: HardFault", isVector: false });
  return target;
}

/** A read of a serial device cannot be given up, so a process that can be ended does it. */
async function readConsole(session: Session, device: string): Promise<void> {
  const reader = await session.start(requireProgram("cat"), ["--", device]);
  session.channel().read(reader.pipe(1));
  void reader.ended.then(
    ({ code }) => code && session.abandon(new RunError("not-run", `cannot read the console ${device}`)),
  );
}

/** gdb sets the program counter after loading. A Cortex-M also takes its stack from the vector table at a reset. */
async function enter(gdb: Gdb, elf: Elf): Promise<void> {
  const table = vectorTable(elf);
  const [stack, reset] = table === undefined ? [] : [elf.unsignedAt(table, 4), elf.unsignedAt(table + 4n, 4)];
  if (stack === undefined || reset === undefined) return;
  await gdb.evaluate(`$sp = ${stack}`);
  await gdb.evaluate(`$pc = ${hex(BigInt(reset) & ~1n)}`);
  // A core that has faulted on empty flash is not in Thumb state, and servers differ in their name for the register.
  for (const name of ["xpsr", "xPSR"]) await gdb.evaluate(`$${name} = 0x01000000`);
}

function vectorTable(elf: Elf): bigint | undefined {
  if (!elf.architecture.endsWith("-m")) return undefined;
  const starts = elf.sections.filter(({ isAllocated, bytes }) => isAllocated && bytes).map(({ address }) => address);
  return starts.find((start) => {
    const reset = BigInt(elf.unsignedAt(start + 4n, 4) ?? 0);
    return reset & 1n && elf.sectionAt(reset)?.isCode;
  });
}

/** The core has few breakpoints for flash, and every fault that is not enabled by itself arrives here. */
function hardFaultHandler(elf: Elf): bigint | undefined {
  const table = vectorTable(elf);
  const entry = table === undefined ? 0n : BigInt(elf.unsignedAt(table + 4n * HARD_FAULT, 4) ?? 0);
  return entry & 1n ? entry & ~1n : undefined;
}

/** Leaves the board halted, and without our breakpoints in its memory. */
async function release(gdb: Gdb): Promise<void> {
  if (gdb.isRunning) gdb.interrupt();
  await gdb.send("-target-disconnect").catch(() => undefined);
}
