// What packages Standard and System depend on.

export interface FloatFormat {
  readonly digits: number;
  readonly size: number;
}

/** Sizes are in bits, and named after the C types, as in GNAT's target.atp files. */
export interface Target {
  readonly name: string;
  readonly bigEndian: boolean;
  readonly storageUnit: number;
  readonly wordSize: number;
  readonly pointerSize: number;
  readonly charSize: number;
  readonly shortSize: number;
  readonly intSize: number;
  readonly longSize: number;
  readonly longLongSize: number;
  readonly longLongLongSize: number;
  readonly wcharSize: number;
  /** In storage units. */
  readonly maximumAlignment: number;
  readonly float: FloatFormat;
  readonly double: FloatFormat;
  readonly longDouble: FloatFormat;
}

const DOUBLE = { digits: 15, size: 64 };
const HOSTS: Partial<Record<string, string>> = { x64: "x86_64", ia32: "i686", arm64: "aarch64", ppc64: "powerpc64le" };

const PROCESSORS =
  /^(?:x86|i.86|amd64|arm|thumb|aarch64|morello|riscv|powerpc|ppc|e500|leon|sparc|erc32|mips|m68k|s390|avr|loongarch|xtensa|microblaze|nios|sh[1-4]|visium|wasm|native$|codepeer$|$)/i;

/** For any other, `targetNamed` can only guess. */
export function isKnownTarget(triplet: string): boolean {
  return PROCESSORS.test(triplet);
}

/** The target of a GNU triplet such as `arm-eabi` or `leon3-elf`; without one, this machine. */
export function targetNamed(triplet?: string): Target {
  const isHost = triplet === undefined || /^(native|codepeer|)$/i.test(triplet);
  const name = isHost ? `${HOSTS[process.arch] ?? process.arch}-${process.platform}` : triplet;
  const cpu = name.toLowerCase().split("-")[0] ?? "";
  const pointerSize = cpu === "avr" ? 16 : /64|s390x/.test(cpu) ? 64 : 32;
  const isX86 = /^(x86|i.86|amd64)/.test(cpu);
  const isWindows = /mingw|win32|windows/i.test(name);
  return {
    name,
    bigEndian: /^(leon|sparc|erc32|m68k|s390|(powerpc|ppc|e500|mips)(?!.*(le|el)$))|eb$|_be$/.test(cpu),
    storageUnit: 8,
    wordSize: cpu === "avr" ? 8 : pointerSize,
    pointerSize,
    charSize: 8,
    shortSize: 16,
    intSize: Math.min(pointerSize, 32),
    longSize: pointerSize === 64 && !isWindows ? 64 : 32,
    longLongSize: 64,
    longLongLongSize: pointerSize === 64 ? 128 : 64,
    wcharSize: isWindows || cpu === "avr" ? 16 : 32,
    maximumAlignment: cpu === "avr" ? 1 : pointerSize === 64 || isX86 || /^(riscv|powerpc|ppc)/.test(cpu) ? 16 : 8,
    float: { digits: 6, size: 32 },
    double: DOUBLE,
    longDouble: isX86 ? { digits: 18, size: pointerSize === 64 ? 128 : 96 } : DOUBLE,
  };
}

const SIZES = new Map<string, keyof Target>([
  ["bits_per_unit", "storageUnit"],
  ["bits_per_word", "wordSize"],
  ["pointer_size", "pointerSize"],
  ["char_size", "charSize"],
  ["short_size", "shortSize"],
  ["int_size", "intSize"],
  ["long_size", "longSize"],
  ["long_long_size", "longLongSize"],
  ["long_long_long_size", "longLongLongSize"],
  ["wchar_t_size", "wcharSize"],
  ["maximum_alignment", "maximumAlignment"],
]);
const FLOATS = new Map<string, keyof Target>([
  ["float", "float"],
  ["double", "double"],
  ["long double", "longDouble"],
]);

export interface TargetFile {
  readonly target: Target;
  readonly problems: readonly { readonly line: number; readonly text: string }[];
}

/** Reads the text of a target.atp file, as `gcc -gnatet` writes it. What it leaves out is taken from `base`. */
export function parseTargetFile(text: string, base: Target): TargetFile {
  const settings: Partial<Record<keyof Target, unknown>> = {};
  const problems: { line: number; text: string }[] = [];
  for (const [index, line] of text
    .toLowerCase()
    .split(/\r\n?|\n/)
    .entries()) {
    const [, name = "", value] = /^\s*(\w+)\s+(\d+)\s*$/.exec(line) ?? [];
    const [, format = "", digits, size] =
      /^\s*([a-z][\w ]*?)\s+(\d+)\s+[a-z]\s+(?:\d+\s+)??(\d+)\s+\d+\s*$/.exec(line) ?? [];
    const field = SIZES.get(name) ?? FLOATS.get(format);
    if (value === undefined && digits === undefined && line.trim() !== "") {
      problems.push({ line: index + 1, text: "expected a name and a number, or a floating-point format" });
    } else if (field && !(Number(value ?? size) >= 1 && Number(value ?? size) <= 1024)) {
      problems.push({ line: index + 1, text: `${name || format} must be in 1 .. 1024` });
    } else if (field)
      settings[field] = value === undefined ? { digits: Number(digits), size: Number(size) } : Number(value);
    else if (name === "bytes_be") settings.bigEndian = value === "1";
  }
  settings.longLongLongSize ??= settings.longLongSize ?? base.longLongLongSize;
  return { target: { ...base, ...settings } as Target, problems };
}
