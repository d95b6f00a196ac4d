// From addresses to files, lines and Ada names.
import { isAdaFileName } from "@adapipe/project";
import { type Message, type Place, recordPath } from "@adapipe/records";
import { type Elf, hex } from "../elf/elf.ts";
import { adaName, sourceName } from "../elf/names.ts";
import { RunError } from "../errors.ts";
import { messages } from "../messages.ts";
import { requireProgram } from "../process/installed.ts";
import type { Traceback } from "./reader.ts";

export interface Frame {
  /** As it was printed. Inlined calls share one. */
  readonly address: bigint;
  readonly name: string | undefined;
  readonly place: Place | undefined;
}

/** `trapped` is the address of an instruction that trapped. It may follow a call, but is no return address. */
export async function symbolize(
  elf: Elf,
  path: string,
  tracebacks: readonly Traceback[],
  trapped?: bigint,
): Promise<Frame[][]> {
  const inFile = ({ addresses, loadAddress = 0n }: Traceback): bigint[] =>
    addresses.map((address) => {
      const linked = elf.isPositionIndependent && address >= loadAddress ? address - loadAddress : address;
      return address === trapped ? linked : callSite(elf, linked);
    });
  const sites = tracebacks.map(inFile);
  const known = await lookUp(
    path,
    [...new Set(sites.flat())].filter((site) => elf.sectionAt(site)?.isCode),
  );
  return tracebacks.map(({ addresses }, index) =>
    addresses.flatMap((address, depth) =>
      (known.get(sites[index]?.[depth] ?? 0n) ?? [{ name: undefined, place: undefined }]).map((found) => ({
        ...found,
        address,
      })),
    ),
  );
}

/** A return address belongs to the line after the call. GNAT's own tracebacks point into the call already. */
function callSite(elf: Elf, address: bigint): bigint {
  const [word, half] = [elf.unsignedAt(address - 4n, 4) ?? 0, elf.unsignedAt(address - 2n, 2) ?? 0];
  if (elf.isArm && address & 1n) return (address & ~1n) - 2n;
  if (elf.architecture === "arm")
    return word >>> 24 === 0xeb || (word & ~15) >>> 0 === 0xe12fff30 ? address - 4n : address;
  if (!elf.architecture.startsWith("riscv")) return address;
  // jal and jalr that link in ra, and their compressed forms.
  const isCall =
    [0x0ef, 0x0e7].includes(word & 0xfff) ||
    (half & 0xf07f) === 0x9002 ||
    (elf.architecture === "riscv32" && (half & 0xe003) === 0x2001);
  return isCall && half !== 0x9002 ? address - 1n : address;
}

async function lookUp(path: string, addresses: readonly bigint[]): Promise<Map<bigint, Omit<Frame, "address">[]>> {
  const known = new Map<bigint, Omit<Frame, "address">[]>();
  if (addresses.length === 0) return known;
  const [program, { execa }] = [requireProgram("addr2line"), await import("execa")];
  const input = addresses.map((address) => `${hex(address)}\n`).join("");
  const { stdout, stderr, failed } = await execa(program, ["-a", "-f", "-i", "-e", path], { input, reject: false });
  if (failed) throw new RunError("not-run", stderr || "addr2line failed");
  for (const block of stdout.split(/^(?=0x[\da-f]+$)/m)) {
    const [address = "0", ...lines] = block.trimEnd().split("\n");
    const frames = Array.from({ length: lines.length / 2 }, (_, index) =>
      frameOf(lines[2 * index] ?? "??", lines[2 * index + 1] ?? ""),
    );
    known.set(BigInt(address), frames);
  }
  return known;
}

function frameOf(symbol: string, position: string): Omit<Frame, "address"> {
  const [, file, line] = /^(?!\?\?)(.+):([1-9]\d*)(?: \(discriminator \d+\))?$/.exec(position) ?? [];
  const isAda = file !== undefined && isAdaFileName(file) && !/\bb(?:~|__)[^/]*$/.test(file);
  return {
    name: symbol === "??" ? undefined : isAda ? adaName(symbol) : sourceName(symbol),
    place: file === undefined ? undefined : { file: recordPath(file), line: Number(line), column: 1 },
  };
}

export function frameMessages(frames: readonly Frame[]): Message[] {
  return frames.map(({ address, name, place }, depth) =>
    messages.create("traceback", `#${depth} ${hex(address)} in ${name ?? "unknown code"}`, {
      ...place,
      ...(name && { within: name }),
    }),
  );
}
