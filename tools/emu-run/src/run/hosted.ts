// A program for an operating system: by itself, under qemu-user or under gdbserver.
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { constants } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { isExecutable } from "@adapipe/cli";
import { RunError } from "../errors.ts";
import type { Ending } from "../process/children.ts";
import { requireProgram } from "../process/installed.ts";
import type { Session } from "./session.ts";
import type { Program } from "./settings.ts";

/** Debian's cross toolchains keep their libraries in /usr/TRIPLET. */
const TRIPLETS: Readonly<Record<string, readonly string[]>> = {
  arm: ["arm-linux-gnueabi", "arm-linux-gnueabihf"],
  i386: ["i686-linux-gnu"],
  ppc: ["powerpc-linux-gnu"],
  ppc64le: ["powerpc64le-linux-gnu"],
};
const SERVER_CHATTER =
  /^(?:Process .* created; pid = \d+|Remote debugging using stdio|stdin\/stdout redirected|Killing process\(es\):.*|Child (?:exited|terminated) with .*|Killing all inferiors|Remote side has terminated connection.*|Detaching from process \d+|gdbserver: .*|)$/;

/** In the order of their numbers in gdb's protocol, which are not the system's. */
const GDB_SIGNALS = "HUP INT QUIT ILL TRAP ABRT EMT FPE KILL BUS SEGV SYS PIPE ALRM TERM"
  .split(" ")
  .map((name) => `SIG${name}`);

/** With `socket`, the program waits there for a debugger. The session ends when the program does. */
export async function startHosted(session: Session, socket?: string): Promise<void> {
  const { program, settings } = session;
  if (!isExecutable(program.path)) throw new RunError("not-run", "the file is not executable; chmod +x makes it so");
  const line = [program.path, ...settings.programArguments];
  const isNative = program.board.kind === "native";
  if (isNative && socket !== undefined) return startServer(session, line, socket);
  const child = isNative
    ? await session.start(program.path, settings.programArguments)
    : await session.start(requireProgram(program.board.emulator ?? `qemu-${processorOf(program)}`), [
        ...libraryArguments(program),
        ...program.board.arguments,
        ...settings.emulatorArguments,
        ...(socket === undefined ? [] : ["-g", socket]),
        ...line,
      ]);
  session.channel().read(child.pipe(1));
  session.channel("stderr").read(child.pipe(2));
  session.connectInput(child.pipe(0), true);
  session.feed();
  void child.ended.then((ending) => judge(session, ending));
}

function processorOf({ elf }: Program): string {
  return elf?.architecture.replace(/^armv.*/, "arm") ?? "";
}

/** Where the libraries of a Linux program for another processor are. */
export function libraryRoot(program: Program): string | undefined {
  const loader = program.elf?.interpreter;
  if (loader === undefined || process.env.QEMU_LD_PREFIX) return process.env.QEMU_LD_PREFIX;
  const processor = processorOf(program);
  const roots = (TRIPLETS[processor] ?? [`${processor}-linux-gnu`]).map((triplet) => join("/usr", triplet));
  return roots.find((root) => existsSync(join(root, loader)));
}

function libraryArguments(program: Program): string[] {
  const root = libraryRoot(program);
  return root === undefined ? [] : ["-L", root];
}

function judge(session: Session, { code, signal, wasStopped }: Ending): void {
  if (wasStopped) return;
  if (signal !== null) killedBy(session, signal);
  else if (code !== null) session.verdict.exited(code);
  if (!session.settings.step) session.end();
}

export function killedBy(session: Session, signal: string): void {
  const number = (constants.signals as Readonly<Record<string, number | undefined>>)[signal];
  session.fail({ reason: "trap", text: `the program was ended by ${signal}`, ...(number && { status: 128 + number }) });
}

/** Given a port, gdbserver listens on every interface. So it talks on its standard streams, and we do the listening. */
async function startServer(session: Session, line: readonly string[], socket: string): Promise<void> {
  const child = await session.start(requireProgram("gdbserver"), ["--no-startup-with-shell", "--once", "-", ...line]);
  session.channel(undefined, (text) => SERVER_CHATTER.test(text)).read(child.pipe(2));
  const server = createServer((connection) => {
    server.close();
    connection.on("error", () => undefined).pipe(child.pipe(0));
    child.pipe(1).pipe(connection);
    watchForEnd(session, child.pipe(1));
  });
  session.atClose(() => server.close());
  await new Promise<void>((resolve) => server.listen(socket, resolve));
  void child.ended.then(() => session.settings.step || session.end());
}

/** gdbserver's own status says nothing. The program's is in the last packet that it sends to the debugger. */
function watchForEnd(session: Session, packets: Readable): void {
  let tail = "";
  packets.on("data", (bytes: Buffer) => {
    const text = tail + bytes.toString("latin1");
    const [, kind, number = ""] = /\$([WX])([\da-f]+)[;#]/.exec(text) ?? [];
    if (kind === "W") session.verdict.exited(parseInt(number, 16));
    if (kind === "X") killedBy(session, GDB_SIGNALS[parseInt(number, 16) - 1] ?? "a signal");
    tail = text.slice(-8);
  });
}
