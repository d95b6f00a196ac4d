import { findProgram } from "@adapipe/cli";
import { RunError } from "../errors.ts";

const PACKAGES: readonly (readonly [program: RegExp, debianPackage: string])[] = [
  [/^qemu-system-sparc/, "qemu-system-sparc"],
  [/^qemu-system-(?:arm|aarch64)$/, "qemu-system-arm"],
  [/^qemu-system-ppc/, "qemu-system-ppc"],
  [/^qemu-system-(?:i386|x86_64)$/, "qemu-system-x86"],
  [/^qemu-system-/, "qemu-system-misc"],
  [/^qemu-/, "qemu-user"],
  [/^gdb-multiarch$/, "gdb-multiarch"],
  [/^gdb$/, "gdb"],
  [/^gdbserver$/, "gdbserver"],
  [/^addr2line$/, "binutils"],
];

/** The path of the first of these programs that is installed. */
export function requireProgram(...names: readonly [string, ...string[]]): string {
  const found = names.map(findProgram).find((path) => path !== undefined);
  if (found !== undefined) return found;
  const debianPackage = PACKAGES.find(([program]) => program.test(names[0]))?.[1];
  const advice = debianPackage === undefined ? "" : `; on Debian or Ubuntu: apt-get install ${debianPackage}`;
  throw new RunError("missing-program", `${names[0]} is not installed${advice}`);
}
