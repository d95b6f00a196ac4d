import { defineCommand, UsageError } from "@adapipe/cli";
import manifest from "../../package.json" with { type: "json" };
import { boardFiles, loadBoards } from "../boards/file.ts";
import { launch } from "../launch.ts";
import { messages } from "../messages.ts";
import { DEFAULT_PORT } from "../options.ts";
import { namedPrograms } from "../programs.ts";
import type { RunSettings } from "../run/settings.ts";
import { commandText, portNumber, seconds } from "../settle.ts";
import { OPTIONS } from "./switches.ts";

export const command = defineCommand({
  name: "gnatemu",
  version: manifest.version,
  summary: "Run a bare-metal program on QEMU, as GNATemulator does.",
  operands: "PROGRAM",
  options: OPTIONS,
  messages,
  examples: [
    ["adapipe gnatemu main", "Run a program"],
    ["adapipe gnatemu -P app.gpr -g obj/main", "Wait for a debugger on port 1234"],
    ["adapipe gnatemu --serial=file:uart.log main", "Keep the console in a file"],
  ],

  async run(context) {
    const { options, output } = context;
    const [program, ...others] = (await namedPrograms(context)) ?? [];
    if (!program || others.length > 0) throw new UsageError("name one program");
    if (options.freeze && options.debugPort === undefined) throw new UsageError("--freeze-on-startup needs --gdb");
    const usualPort = [program.tree()?.root?.attribute("emulator", "debug_port") ?? DEFAULT_PORT].join();
    const port = options.debugPort === "default" ? usualPort : options.debugPort;
    const settings: RunSettings = {
      ...{ passOn: [], failOn: [], allowTraps: false, programArguments: [], emulatorArguments: [], debuggerTimeout: 0 },
      timeout: seconds("--timeout", options.timeout),
      input: () => process.stdin,
      serials: new Map(options.serial.map(serialOf)),
      reboots: options.autoReboot,
      debug: port === undefined ? undefined : { port: portNumber(port), waits: options.freeze },
      onCommand: options.verbose ? (words) => output.note(commandText(words)) : undefined,
    };
    const { status } = await launch(program, await loadBoards(boardFiles([])), options.board, settings, (record) => {
      if (record.type === "message") output.emit(record);
      if (record.type === "output") output.write(record.partial ? record.text : `${record.text}\n`);
    });
    output.exitWith(status);
  },
});

/** The UART's number from 0, and its place in QEMU's words. */
function serialOf(word: string): [number, string] {
  const [, number, place = ""] = /^(\d)=(.*)$/s.exec(word) ?? [];
  if (/^(?:null|stdio|file:.+)$/s.test(place)) return [Number(number) - 1, place];
  const [, host, port, isServer] = /^tcp:([\w.-]*):(\d+)(,server)?$/.exec(place) ?? [];
  if (port === undefined)
    throw new UsageError(`a serial port goes to null, stdio, file:NAME or tcp:HOST:PORT[,server], not "${place}"`);
  const isLocal = !host || host === "localhost" || host === "127.0.0.1";
  if (isServer && !isLocal) throw new UsageError(`a serial port only listens on localhost, not on ${host}`);
  return [Number(number) - 1, `tcp:${isLocal ? "127.0.0.1" : host}:${portNumber(port)}${isServer ? ",server=on" : ""}`];
}
