import { fstatSync, statSync } from "node:fs";

/** What the three standard streams are connected to. */
export interface Terminal {
  readonly input: boolean;
  readonly output: boolean;
  readonly errors: boolean;
  readonly columns: number;
}

/** Loading node:tty takes several milliseconds, which a run in a pipe or from make does not have to spend. */
export async function detectTerminal(): Promise<Terminal> {
  if (![0, 1, 2].some(mayBeTerminal)) return { input: false, output: false, errors: false, columns: 100 };
  const { isatty } = await import("node:tty");
  const [input, output, errors] = [isatty(0), isatty(1), isatty(2)];
  return { input, output, errors, columns: (output && process.stdout.columns) || 100 };
}

function mayBeTerminal(descriptor: number): boolean {
  if (process.platform === "win32") return true;
  try {
    return fstatSync(descriptor).isCharacterDevice() && !isNullDevice(descriptor);
  } catch {
    return false;
  }
}

/** That is what cron and many CI servers give a command as its standard input. */
export function isNullDevice(descriptor: number): boolean {
  try {
    const stats = fstatSync(descriptor);
    return stats.isCharacterDevice() && stats.rdev === statSync("/dev/null").rdev;
  } catch {
    return false;
  }
}

export type Style = Readonly<Record<"bold" | "dim" | "red" | "yellow" | "green" | "cyan", (text: string) => string>>;

/** Colours for a terminal, unless NO_COLOR is set. FORCE_COLOR gives them in a pipe too. */
export function wantsColour(isTerminal: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  return !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : isTerminal && TERM !== "dumb");
}

export function styleOf(hasColour: boolean): Style {
  const paint = (on: number, off: number) => (text: string) => (hasColour ? `\x1b[${on}m${text}\x1b[${off}m` : text);
  return {
    bold: paint(1, 22),
    dim: paint(2, 22),
    red: paint(31, 39),
    yellow: paint(33, 39),
    green: paint(32, 39),
    cyan: paint(36, 39),
  };
}
