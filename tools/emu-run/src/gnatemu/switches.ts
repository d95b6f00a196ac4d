import type { OlderSwitch, Options } from "@adapipe/cli";
import { OPTIONS as OWN } from "../options.ts";

export const OPTIONS = {
  board: OWN.board,
  timeout: OWN.timeout,
  verbose: OWN.verbose,
  debugPort: { type: "string", value: "PORT", describe: 'A port, or "default"' },
  freeze: { type: "flag", describe: "Wait for the debugger" },
  autoReboot: { type: "flag", describe: "Go on after a reset" },
  serial: { type: "list", value: "N=PLACE", describe: "Where a serial port goes" },
} as const satisfies Options;

const serial = (spellings: string, port: number): OlderSwitch => ({
  spellings,
  value: "PLACE",
  means: (place) => [`--serial=${port}=${place}`],
  describe: `Send serial port ${port} to null, stdio, file:NAME or tcp:HOST:PORT[,server]`,
});

export const SWITCHES: readonly OlderSwitch[] = [
  { spellings: "--board", value: "NAME", means: "--board", describe: OWN.board.describe },
  { spellings: "-g", means: "--debug-port=default --freeze", describe: "The same as --gdb --freeze-on-startup" },
  {
    spellings: "--gdb",
    value: "=PORT",
    optional: true,
    means: (port) => [`--debug-port=${port || "default"}`],
    describe: "Let a debugger connect on 127.0.0.1. The default port is the project's Debug_Port, else 1234",
  },
  { spellings: "--freeze-on-startup", means: "--freeze", describe: "Run nothing until the debugger says so" },
  serial("--serial --serial1", 1),
  ...[2, 3, 4].map((port) => serial(`--serial${port}`, port)),
  { spellings: "--auto-reboot", means: "--auto-reboot", describe: "Start again when the program resets the board" },
  { spellings: "--timeout", value: "SECONDS", means: "--timeout", describe: OWN.timeout.describe },
  { spellings: "-v --verbose", means: "--verbose", describe: OWN.verbose.describe },
  { spellings: "--gnatbus", value: "ADDRESS", unsupported: "QEMU has no GNAT Bus" },
  { spellings: "--gnatbus-timeout", value: "SECONDS", ignored: "there is no GNAT Bus" },
  { spellings: "--tftp-root", value: "DIR", unsupported: "the boards have no network" },
  { spellings: "--wdb", unsupported: "there is no VxWorks agent" },
];
