// A whole board in QEMU.
import type { Duplex } from "node:stream";
import type { Board } from "../boards/board.ts";
import type { Elf } from "../elf/elf.ts";
import { RunError } from "../errors.ts";
import type { Ending } from "../process/children.ts";
import { requireProgram } from "../process/installed.ts";
import { checkpointsOf } from "./checkpoints.ts";
import { logArguments, QemuLog } from "./qemu-log.ts";
import type { Session } from "./session.ts";
import type { RunSettings } from "./settings.ts";

const QUIET_MACHINE = ["-nodefaults", "-no-user-config", "-display", "none", "-action", "watchdog=debug"];
const FIRST_EXTRA_DESCRIPTOR = 3;
const WAKE_SECONDS = 0.1;

/** With `socket`, a debugger can connect there. The session ends when the emulator does. */
export async function startMachine(session: Session, elf: Elf, socket?: string): Promise<void> {
  const { program, settings } = session;
  const { board } = program;
  const emulator = requireProgram(board.emulator ?? "");
  const checkpoints = checkpointsOf(elf, board, settings.allowTraps);
  const consoles = consolesOf(board, settings);
  const monitor = settings.input && FIRST_EXTRA_DESCRIPTOR + consoles.count;
  const words = [
    ...board.arguments,
    ...QUIET_MACHINE,
    ...(settings.reboots ? [] : ["-no-reboot"]),
    ...consoles.words,
    ...(monitor ? ["-chardev", `socket,id=wake,fd=${monitor}`, "-mon", "chardev=wake"] : []),
    ...logArguments(elf.architecture, checkpoints.keys()),
    ...(socket === undefined ? [] : ["-gdb", `unix:${socket},server=on,wait=off`]),
    ...(socket !== undefined && settings.debug?.waits !== false ? ["-S"] : []),
    ...["-kernel", program.path, ...settings.emulatorArguments],
  ];
  const child = await session.start(emulator, words, FIRST_EXTRA_DESCRIPTOR + consoles.count + (monitor ? 1 : 0));
  const log = new QemuLog(session, checkpoints, emulator);
  session.channel("stderr", (line) => log.read(line)).read(child.pipe(2));
  session.channel().read(child.pipe(1));
  for (let index = 0; index < consoles.count; index++)
    session.channel().read(child.pipe(FIRST_EXTRA_DESCRIPTOR + index));
  if (consoles.input !== undefined) session.connectInput(child.pipe(consoles.input), false);
  if (monitor) keepAwake(session, child.pipe(monitor));
  void child.ended.then((ending) => judge(session, ending, log.complaints));
}

/**
 * QEMU stops listening to a UART whose receiver is off, and some of its UARTs do not tell it when that is turned on. It
 * looks again whenever it wakes, and an empty line to its monitor wakes it.
 */
function keepAwake(session: Session, monitor: Duplex): void {
  monitor.resume();
  const alarm = session.clock.after(WAKE_SECONDS, () => {
    if (monitor.writable && monitor.writableLength === 0) monitor.write("\n");
    alarm.restart();
  });
}

/** The UART that takes the input is QEMU's standard input and output. Each other console is a further descriptor. */
function consolesOf(
  board: Board,
  { serials = new Map<number, string>() }: RunSettings,
): { words: string[]; count: number; input: number | undefined } {
  const words: string[] = [];
  let [count, input] = [0, undefined as number | undefined];
  const device = (id: string, takesInput: boolean): string => {
    const descriptor = takesInput ? 0 : FIRST_EXTRA_DESCRIPTOR + count++;
    words.push("-chardev", takesInput ? `stdio,id=${id},signal=off` : `socket,id=${id},fd=${descriptor}`);
    if (takesInput) input = descriptor;
    return id;
  };
  const typedAt = [...serials].find(([, place]) => place === "stdio")?.[0] ?? board.input;
  for (let uart = 0; uart < Math.max(board.uarts, ...[...serials.keys()].map((key) => key + 1)); uart++) {
    const elsewhere = serials.get(uart) === "stdio" ? undefined : serials.get(uart);
    const place = elsewhere ?? `chardev:${device(`uart${uart}`, uart === typedAt)}`;
    words.push("-serial", place);
  }
  if (board.semihosting) {
    const id = device("semihosting", typedAt === "semihosting");
    words.push("-semihosting-config", `enable=on,target=native,chardev=${id}`);
  }
  return { words, count, input };
}

function judge(session: Session, { code, signal, wasStopped }: Ending, complaints: readonly string[]): void {
  if (wasStopped) return;
  // QEMU's status is 0 when a signal or a debugger ends it, and 1 when it cannot start. Only its words tell.
  const reasons = code === 1 ? complaints : complaints.filter((line) => /terminat/i.test(line));
  if (reasons.length > 0) session.abandon(new RunError("not-run", reasons.join("; ")));
  else if (code === null) session.abandon(new RunError("not-run", `the emulator was ended by ${signal}`));
  else session.verdict.exited(code);
  // Where gdb is at work, it will fail now, and can say in which step.
  if (!session.settings.step) session.end();
}
