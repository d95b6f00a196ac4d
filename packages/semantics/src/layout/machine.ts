// What layout depends on, besides the sizes of a `Target`.
import type { Target } from "../library/target.ts";
import { BYTE } from "./layout.ts";

export interface Machine {
  readonly target: Target;
  /** Whether a misaligned access traps. */
  readonly hasStrictAlignment: boolean;
  /** Whether C's enumerations are known to have the size of an int. */
  readonly hasIntEnums: boolean;
}

/**
 * Undefined for a target that the rules have not been checked on. `targetFile` is the text of a target.atp, which
 * overrides what the target's name implies.
 */
export function machineOf(target: Target, targetFile?: string): Machine | undefined {
  const isUsual =
    target.storageUnit === BYTE &&
    target.wordSize === target.pointerSize &&
    target.intSize === 32 &&
    target.maximumAlignment >= 8 &&
    target.longLongLongSize === 2 * target.pointerSize &&
    target.longSize === target.pointerSize;
  if (!isUsual || /mingw|cygwin|win32|windows|darwin/i.test(target.name)) return undefined;
  return targetFile === undefined ? machineNamed(target) : machineDescribed(target, targetFile);
}

function machineNamed(target: Target): Machine | undefined {
  const name = target.name.toLowerCase();
  // 32-bit x86 aligns its 64-bit scalars in some places and not in others.
  if (/^(?:x86_64|amd64)-/.test(name) && target.pointerSize === 64)
    return { target, hasStrictAlignment: false, hasIntEnums: true };
  if (/^arm(?!64|.*eb-)\w*-.*eabi/.test(name))
    return { target, hasStrictAlignment: true, hasIntEnums: name.includes("linux") };
  if (/^(?:riscv|sparc|leon|erc32)/.test(name)) return { target, hasStrictAlignment: true, hasIntEnums: true };
  return undefined;
}

function machineDescribed(target: Target, text: string): Machine | undefined {
  const valueOf = (name: string): string | undefined => new RegExp(`^\\s*${name}\\s+(\\d+)\\s*$`, "im").exec(text)?.[1];
  const [strict, short] = [valueOf("Strict_Alignment"), valueOf("Short_Enums")];
  const isNatural = valueOf("Double_Scalar_Alignment") === "0" && valueOf("Double_Float_Alignment") === "0";
  if (strict === undefined || !isNatural) return undefined;
  return { target, hasStrictAlignment: strict === "1", hasIntEnums: short === "0" };
}

export function maximumAlignment({ target }: Machine): number {
  return target.maximumAlignment * BYTE;
}

/** The default alignment of a scalar of this size. */
export function scalarAlignment(machine: Machine, size: number): number {
  return Math.min(size, maximumAlignment(machine));
}
