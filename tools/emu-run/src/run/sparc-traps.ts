// A SPARC's trap table. Most start-up code answers a fault with `ta 0`, which is also how a program ends well.
import type { Elf } from "../elf/elf.ts";

export interface TrapEntry {
  readonly address: bigint;
  readonly text: string;
  /** Whether the entry does more than halt. */
  readonly isHandled: boolean;
}

const FAULTS: Readonly<Record<number, string>> = {
  0x01: "instruction access exception",
  0x02: "illegal instruction",
  0x03: "privileged instruction",
  0x07: "unaligned memory address",
  0x08: "floating-point exception",
  0x09: "data access exception",
  0x0a: "tag overflow",
  0x21: "instruction access error",
  0x24: "coprocessor disabled",
  0x29: "data access error",
  0x2a: "division by zero",
  0x2b: "data store error",
  0x82: "division by zero",
  0x85: "trap instruction",
};
const TA_0 = 0x91d02000;
const [ENTRY_SIZE, TABLE_SIZE, SYSTEM_CALL] = [16n, 4096n, 0x80];

export function sparcTraps(elf: Elf): TrapEntry[] {
  return tablesOf(elf).flatMap((table) =>
    Array.from({ length: 255 }, (_, index) => index + 1).flatMap((type) => {
      const address = table + BigInt(type) * ENTRY_SIZE;
      const halts = elf.unsignedAt(address, 4) === TA_0;
      if (type === SYSTEM_CALL || !(halts || type in FAULTS)) return [];
      const number = `0x${type.toString(16).padStart(2, "0")}`;
      return { address, isHandled: !halts, text: `trap ${number}: ${FAULTS[type] ?? "it has no handler"}` };
    }),
  );
}

/** It may have any name. But it is aligned, and nowhere else do 256 groups of four instructions each leave. */
function tablesOf(elf: Elf): bigint[] {
  const tables: bigint[] = [];
  for (const { address, size, isAllocated, bytes } of elf.sections) {
    const first = ((address + TABLE_SIZE - 1n) / TABLE_SIZE) * TABLE_SIZE;
    for (let table = first; isAllocated && bytes && table + TABLE_SIZE <= address + BigInt(size); table += TABLE_SIZE) {
      if (isTable(bytes.subarray(Number(table - address)))) tables.push(table);
    }
  }
  return tables;
}

function isTable(bytes: Buffer): boolean {
  for (let entry = 0; entry < 256; entry++) {
    if (![0, 4, 8, 12].some((offset) => leaves(bytes.readUInt32BE(entry * 16 + offset)))) return false;
  }
  return true;
}

/** `ba`, `call`, `jmpl`, `rett` or a trap instruction. */
function leaves(instruction: number): boolean {
  const [format, operation] = [instruction >>> 30, (instruction >>> 19) & 0x3f];
  if (format === 0) return (instruction & 0x1fc00000) === 0x10800000;
  return format === 1 || (format === 2 && operation >= 0x38 && operation <= 0x3a);
}
