// The things outside adapipe that it can make use of.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "@adapipe/cli";
import { installation } from "@adapipe/project";

export interface Part {
  readonly name: string;
  /** Where it is installed, if it is. */
  readonly find: () => string | undefined;
  /** Whether what is found is a program that answers to --version. */
  readonly hasVersion: boolean;
  /** What does not work without it. */
  readonly adds: string;
  readonly debianPackage: string;
}

/** The first of `names` that is installed will do. */
function program(names: string, adds: string, debianPackage: string): Part {
  const all = names.split(" ");
  const find = (): string | undefined => all.map(findProgram).find((path) => path !== undefined);
  return { name: all[0] ?? "", find, hasVersion: true, adds, debianPackage };
}

function library(name: string, find: Part["find"], adds: string, debianPackage: string): Part {
  return { name, find, hasVersion: false, adds, debianPackage };
}

function findAunit(): string | undefined {
  return installation()
    .projectDirs.map((folder) => join(folder, "aunit.gpr"))
    .find(existsSync);
}

export const PARTS: readonly Part[] = [
  program("git", "ada-pp --changed, and telling a deleted file from a mistyped name", "git"),
  library(
    "run-time sources",
    () => installation().sourceDirs[0],
    "names from Ada.*, GNAT.* and Interfaces in ada-xref, ada-check and ada-analyze",
    "gnat",
  ),
  program("gnatmake", "the compiler for ada-build, adapipe run and adapipe test", "gnat"),
  program("gprbuild", "building projects with ada-build, adapipe run and adapipe test", "gprbuild"),
  library("AUnit", findAunit, "running the tests that ada-testgen writes", "'libaunit*-dev'"),
  program("qemu-system-sparc", "ada-emu-run on LEON3", "qemu-system-sparc"),
  program("qemu-system-arm", "ada-emu-run on Cortex-M and Cortex-A boards", "qemu-system-arm"),
  program("qemu-system-riscv32", "ada-emu-run on 32-bit RISC-V", "qemu-system-misc"),
  program("qemu-system-riscv64", "ada-emu-run on 64-bit RISC-V", "qemu-system-misc"),
  program("qemu-arm", "ada-emu-run on Linux programs for other processors", "qemu-user"),
  program("gdb-multiarch gdb", "ada-emu-run --step and --remote", "gdb-multiarch"),
  program("gdbserver", "ada-emu-run --step and --gdb on programs for this machine", "gdbserver"),
  program("addr2line", "source lines in ada-emu-run's tracebacks", "binutils"),
  program("jq", "picking from records in a pipe", "jq"),
  program("parallel", "spreading a run over cores and machines", "parallel"),
];
