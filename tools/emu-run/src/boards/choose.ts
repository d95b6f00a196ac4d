// Which board runs an executable: the one that was named, else the project's, else one that suits the file.
import { basename } from "node:path";
import { didYouMean } from "@adapipe/cli";
import { type Elf, hex } from "../elf/elf.ts";
import { RunError } from "../errors.ts";
import type { Board } from "./board.ts";
import { BARE } from "./built-in.ts";

export interface Hints {
  readonly board?: string | undefined;
  readonly target?: string | undefined;
  readonly runtime?: string | undefined;
  /** Whether the board is a real one, which no emulator need be like. */
  readonly isReal?: boolean;
}

export interface Choice {
  readonly board: Board;
  /** Set where the run-time library names a board that is not known. */
  readonly unknownRuntime?: string | undefined;
}

const PROFILE = /^(?:light-tasking|light|embedded|zfp|ravenscar-sfp|ravenscar-full|ravenscar|sfp|full)-(.+)/;
/** Run-time libraries for a core, whatever its board. */
const GENERIC = /^(?:cortex-|rv(?:32|64))/;
const NATIVE: Readonly<Record<string, readonly string[]>> = {
  x64: ["x86_64", "i386"],
  ia32: ["i386"],
  arm64: ["aarch64"],
  ppc64: ["ppc64le", "ppc64"],
};

export function boardNamed(boards: readonly Board[], name: string): Board {
  const key = name.toLowerCase();
  const board = findBoard(boards, key);
  if (board) return board;
  const hint =
    didYouMean(
      key,
      boards.map((known) => known.name),
    ) || "; --list-boards shows them";
  throw new RunError("not-run", `there is no board ${name}${hint}`);
}

function findBoard(boards: readonly Board[], key: string): Board | undefined {
  return boards.find(({ name }) => name === key) ?? boards.find(({ runtimes }) => runtimes.includes(key));
}

export function chooseBoard(boards: readonly Board[], elf: Elf | undefined, hints: Hints): Choice {
  if (hints.board !== undefined) return { board: boardNamed(boards, hints.board) };
  if (!elf) throw new RunError("not-run", "the file is not an ELF executable; --board native runs it as it is");
  const runtime = basename(hints.runtime ?? "").toLowerCase();
  const wanted = PROFILE.exec(runtime)?.[1];
  const board = findBoard(boards, wanted ?? runtime);
  if (board?.kind === "system") return { board };
  if (elf.isHosted) return { board: boardNamed(boards, isNative(elf) ? "native" : "linux") };
  if (hints.isReal) return { board: { ...BARE, name: "remote" } };
  const unknownRuntime = wanted === undefined || GENERIC.test(wanted) ? undefined : runtime;
  return { board: suitableBoard(boards, elf, hints.target?.toLowerCase() ?? ""), unknownRuntime };
}

function isNative({ architecture }: Elf): boolean {
  return process.platform === "linux" && (NATIVE[process.arch] ?? [process.arch]).includes(architecture);
}

function suitableBoard(boards: readonly Board[], elf: Elf, target: string): Board {
  const ofTarget = boards.filter(({ targets }) => targets.includes(target));
  const able = (ofTarget.length > 0 ? ofTarget : boards).filter((board) =>
    board.architectures.includes(elf.architecture),
  );
  const board = able.find((candidate) => misfit(candidate, elf) === undefined) ?? able[0];
  if (board) return board;
  const which = ofTarget.length > 0 ? ` of the target ${target}` : "";
  throw new RunError("not-run", `no board${which} runs bare-metal ${elf.architecture} code; name one with --board`);
}

/** Why an emulated board cannot run an executable. QEMU would drop what lies outside its memory without a word. */
export function misfit(board: Board, elf: Elf | undefined): string | undefined {
  if (board.kind === "native") {
    return !elf || isNative(elf) || process.platform !== "linux" ? undefined : `it is ${elf.architecture} code`;
  }
  if (!elf) return "it is not an ELF executable";
  const { architectures, memory } = board;
  // Where an ARM file says nothing of its core, it may be for any.
  const isVague = elf.architecture === "arm" && architectures.some((name) => name.startsWith("arm"));
  if (architectures.length > 0 && !architectures.includes(elf.architecture) && !isVague) {
    return `it is ${elf.architecture} code, and the board runs ${architectures.join(", ")}`;
  }
  const holds = (start: bigint, size: number): boolean =>
    memory.some(({ origin, length }) => start >= origin && start + BigInt(size) <= origin + BigInt(length));
  for (const { name, isAllocated, bytes, address, loadAddress, size } of memory.length > 0 ? elf.sections : []) {
    // What is only reserved may be a device or an unused heap, and notes are never read.
    if (!isAllocated || !bytes || name.startsWith(".note")) continue;
    if (!holds(loadAddress, size)) return `its section ${name} at ${hex(loadAddress)} is outside the board's memory`;
    if (name === ".data" && !holds(address, size)) return `its .data at ${hex(address)} is outside the board's memory`;
  }
  return undefined;
}
