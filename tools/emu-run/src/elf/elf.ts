// The parts of an ELF executable that running and measuring need. Addresses are bigints: a kernel's do not fit a double.
import { readFileSync } from "node:fs";
import { errorText } from "@adapipe/cli";
import { RunError } from "../errors.ts";
import { armArchitecture } from "./arm.ts";

export interface Section {
  readonly name: string;
  readonly address: bigint;
  readonly size: number;
  /** Whether it takes memory when the program runs. */
  readonly isAllocated: boolean;
  readonly isWritable: boolean;
  readonly isCode: boolean;
  /** Undefined for one that is only reserved, such as .bss. */
  readonly bytes: Buffer | undefined;
  /** Where it is stored. Start-up code copies .data from there. */
  readonly loadAddress: bigint;
}

export interface ElfSymbol {
  readonly name: string;
  /** Without the bit that marks Thumb code. */
  readonly address: bigint;
  readonly size: number;
  readonly section: Section;
  readonly isGlobal: boolean;
}

interface Segment {
  readonly type: number;
  readonly offset: number;
  readonly loadAddress: bigint;
  readonly fileSize: number;
}

const MACHINES: Readonly<Record<number, string>> = {
  2: "sparc",
  3: "i386",
  18: "sparc32plus",
  20: "ppc",
  22: "s390x",
  43: "sparc64",
  62: "x86_64",
  183: "aarch64",
};
const [EM_PPC64, EM_ARM, EM_RISCV] = [21, 40, 243];
const [ET_EXEC, ET_DYN] = [2, 3];
const [PT_LOAD, PT_INTERP] = [1, 3];
const [SHT_SYMTAB, SHT_NOBITS] = [2, 8];
const [SHF_WRITE, SHF_ALLOC, SHF_EXECINSTR, SHF_TLS] = [1, 2, 4, 0x400];
const [STT_FUNC, STT_SECTION, STT_FILE] = [2, 3, 4];

export class Elf {
  /** "sparc", "armv7e-m", "riscv64", "x86_64"... */
  readonly architecture: string;
  readonly entry: bigint;
  readonly isPositionIndependent: boolean;
  readonly sections: readonly Section[];
  /** The dynamic loader that it asks for. */
  readonly interpreter: string | undefined;
  readonly #data: Buffer;
  readonly #is64: boolean;
  readonly #isLittle: boolean;
  #symbolTable: { readonly entries: Buffer; readonly link: number } | undefined;
  #symbols: ElfSymbol[] | undefined;

  /** Undefined for a file that is not ELF at all. */
  static read(file: string): Elf | undefined {
    try {
      const data = readFileSync(file);
      return data.toString("latin1", 0, 4) === "\x7fELF" ? new Elf(data) : undefined;
    } catch (error) {
      const reason = error instanceof RangeError ? "the file is damaged or cut short" : errorText(error);
      throw new RunError("not-run", `cannot read the executable: ${reason}`);
    }
  }

  private constructor(data: Buffer) {
    this.#data = data;
    this.#is64 = data[4] === 2;
    this.#isLittle = data[5] === 1;
    const type = this.#number(data, 16, 2);
    if (type !== ET_EXEC && type !== ET_DYN) throw new Error("it is an object or core file, not a linked program");
    this.isPositionIndependent = type === ET_DYN;
    this.entry = this.#word(data, 24, 24);
    const segments = this.#table(0).map((header) => this.#segment(header));
    const loader = segments.find((segment) => segment.type === PT_INTERP);
    this.interpreter = loader && stringAt(data, loader.offset);
    this.sections = this.#sections(segments.filter((segment) => segment.type === PT_LOAD));
    this.architecture = this.#architecture(this.#number(data, 18, 2));
  }

  get isArm(): boolean {
    return this.architecture.startsWith("arm");
  }

  /** Whether it is a program for Linux, and not for a bare board. */
  get isHosted(): boolean {
    return (
      this.interpreter !== undefined ||
      ["x86_64", "i386"].includes(this.architecture) ||
      this.sections.some(({ name }) => name === ".note.ABI-tag") ||
      this.symbol("__libc_start_main") !== undefined
    );
  }

  get symbols(): readonly ElfSymbol[] {
    return (this.#symbols ??= this.#readSymbols());
  }

  symbol(name: string): ElfSymbol | undefined {
    const namesakes = this.symbols.filter((symbol) => symbol.name === name);
    return namesakes.find(({ isGlobal }) => isGlobal) ?? namesakes[0];
  }

  sectionAt(address: bigint): Section | undefined {
    return this.sections.find(
      (section) =>
        section.isAllocated && address >= section.address && address < section.address + BigInt(section.size),
    );
  }

  /** What the file holds from an address to the end of its section. */
  bytesAt(address: bigint): Buffer | undefined {
    const section = this.sectionAt(address);
    return section?.bytes?.subarray(Number(address - section.address));
  }

  unsignedAt(address: bigint, length: 2 | 4): number | undefined {
    const bytes = this.bytesAt(address);
    return bytes && bytes.length >= length ? this.#number(bytes, 0, length) : undefined;
  }

  stringAt(address: bigint): string | undefined {
    const bytes = this.bytesAt(address);
    return bytes && stringAt(bytes, 0);
  }

  #architecture(machine: number): string {
    if (machine === EM_RISCV) return this.#is64 ? "riscv64" : "riscv32";
    if (machine === EM_PPC64) return this.#isLittle ? "ppc64le" : "ppc64";
    if (machine !== EM_ARM) return MACHINES[machine] ?? `machine ${machine}`;
    return armArchitecture(this.sections.find(({ name }) => name === ".ARM.attributes")?.bytes, this.#isLittle);
  }

  /** The program headers (0) or the section headers (1). */
  #table(which: 0 | 1): Buffer[] {
    const offset = Number(this.#word(this.#data, 28 + 4 * which, 32 + 8 * which));
    const counts = (this.#is64 ? 54 : 42) + 4 * which;
    const [size, length] = [this.#number(this.#data, counts, 2), this.#number(this.#data, counts + 2, 2)];
    return Array.from({ length }, (_, index) => this.#slice(offset + index * size, size));
  }

  #segment(header: Buffer): Segment {
    const [offset, fileSize] = [Number(this.#word(header, 4, 8)), Number(this.#word(header, 16, 32))];
    this.#slice(offset, fileSize);
    return { type: this.#number(header, 0, 4), offset, fileSize, loadAddress: this.#word(header, 12, 24) };
  }

  #sections(segments: readonly Segment[]): Section[] {
    const headers = this.#table(1);
    const namesHeader = headers[this.#number(this.#data, this.#is64 ? 62 : 50, 2)];
    const names = namesHeader ? Number(this.#word(namesHeader, 16, 24)) : 0;
    return headers.map((header) => {
      const [type, flags] = [this.#number(header, 4, 4), Number(this.#word(header, 8, 8) & 0xffffn)];
      const address = this.#word(header, 12, 16);
      const [offset, size] = [Number(this.#word(header, 16, 24)), Number(this.#word(header, 20, 32))];
      const bytes = type === SHT_NOBITS ? undefined : this.#slice(offset, size);
      if (type === SHT_SYMTAB && bytes) {
        this.#symbolTable = { entries: bytes, link: this.#number(header, this.#is64 ? 40 : 24, 4) };
      }
      const segment = bytes && segments.find((part) => offset >= part.offset && offset < part.offset + part.fileSize);
      return {
        name: stringAt(this.#data, names + this.#number(header, 0, 4)),
        address,
        size,
        // .tbss is a pattern for threads, and overlaps the next section.
        isAllocated: (flags & SHF_ALLOC) !== 0 && size > 0 && !(flags & SHF_TLS && !bytes),
        isWritable: (flags & SHF_WRITE) !== 0,
        isCode: (flags & SHF_EXECINSTR) !== 0,
        bytes,
        loadAddress: segment ? segment.loadAddress + BigInt(offset - segment.offset) : address,
      };
    });
  }

  #readSymbols(): ElfSymbol[] {
    const names = this.#symbolTable && this.sections[this.#symbolTable.link]?.bytes;
    if (!this.#symbolTable || !names) return [];
    const { entries } = this.#symbolTable;
    const length = this.#is64 ? 24 : 16;
    const symbols: ElfSymbol[] = [];
    for (let at = length; at + length <= entries.length; at += length) {
      const entry = entries.subarray(at, at + length);
      const info = entry.readUInt8(this.#is64 ? 4 : 12);
      const section = this.sections[this.#number(entry, this.#is64 ? 6 : 14, 2)];
      if (!section?.isAllocated || [STT_SECTION, STT_FILE].includes(info & 15)) continue;
      const value = this.#word(entry, 4, 8);
      symbols.push({
        name: stringAt(names, this.#number(entry, 0, 4)),
        address: this.isArm && (info & 15) === STT_FUNC ? value & ~1n : value,
        size: Number(this.#word(entry, 8, 16)),
        section,
        isGlobal: info >> 4 !== 0,
      });
    }
    return symbols;
  }

  #slice(offset: number, length: number): Buffer {
    if (offset + length > this.#data.length) throw new RangeError("beyond the end of the file");
    return this.#data.subarray(offset, offset + length);
  }

  #number(bytes: Buffer, at: number, length: 2 | 4): number {
    return this.#isLittle ? bytes.readUIntLE(at, length) : bytes.readUIntBE(at, length);
  }

  /** A field as wide as an address, given its place in a 32-bit file and in a 64-bit one. */
  #word(bytes: Buffer, at32: number, at64: number): bigint {
    if (!this.#is64) return BigInt(this.#number(bytes, at32, 4));
    return this.#isLittle ? bytes.readBigUInt64LE(at64) : bytes.readBigUInt64BE(at64);
  }
}

function stringAt(bytes: Buffer, start: number): string {
  const end = bytes.indexOf(0, start);
  return bytes.toString("utf8", start, end < 0 ? bytes.length : end);
}

export function hex(address: bigint): string {
  return `0x${address.toString(16)}`;
}
