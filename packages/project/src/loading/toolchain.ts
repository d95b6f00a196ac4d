/** An installed GNAT, found by looking at the file system. No program is run. */
import { basename, dirname, join, resolve } from "node:path";
import { entriesOf, isFile, isFolder, list, readText, realPath } from "../files.ts";
import type { Environment } from "../model.ts";
import { splitPath } from "./search-path.ts";

export interface ToolchainRequest {
  readonly env: Environment;
  readonly cwd: string;
  /** Folders of programs that come before PATH. */
  readonly programFolders?: readonly string[] | undefined;
  readonly target?: string | undefined;
  readonly runtime?: string | undefined;
}

const COMPILER_PROGRAMS = ["gnatls", "gnatmake", "gnat"];

export class Toolchain {
  #prefixes: string[] | undefined;
  #nativeTarget: string | undefined;

  constructor(readonly request: ToolchainRequest) {}

  /** Where the target's compiler, the native compiler and gprbuild are installed. */
  prefixes(): string[] {
    const { target } = this.request;
    const cross = target ? [...COMPILER_PROGRAMS, "gcc"].map((program) => `${target}-${program}`) : [];
    this.#prefixes ??= [cross, COMPILER_PROGRAMS, ["gprbuild", "gprls"], ["gcc"]].flatMap((names) => this.#find(names));
    return [...new Set(this.#prefixes)];
  }

  /** The prefix of the first of these programs on the path, and if that is a link, the prefix it leads to as well. */
  #find(programs: readonly string[]): string[] {
    const { env, cwd, programFolders = [] } = this.request;
    const suffix = process.platform === "win32" ? ".exe" : "";
    const found = [...programFolders, ...splitPath(env.PATH ?? env.Path)]
      .flatMap((folder) => programs.map((program) => resolve(cwd, folder, program + suffix)))
      .find(isFile);
    return found === undefined ? [] : [realPath(found), found].map((program) => dirname(dirname(program)));
  }

  /** The name that the installed compiler has for this machine, or else gprbuild's usual one. */
  nativeTarget(): string {
    const processor = { x64: "x86_64", arm64: "aarch64", ia32: "x86" }[process.arch as string] ?? process.arch;
    const system = process.platform === "win32" ? "windows" : process.platform;
    const isNative = (triple: string): boolean =>
      triple.startsWith(processor) && triple.includes(system === "windows" ? "mingw" : system);
    this.#nativeTarget ??= this.prefixes()
      .flatMap((prefix) => list(join(prefix, "lib", "gcc")).folders)
      .find(isNative);
    return (this.#nativeTarget ??= `${processor}-${system}`);
  }

  projectFolders(): string[] {
    const { runtime, target = this.nativeTarget() } = this.request;
    const levels = [...(runtime ? [join(target, basename(runtime))] : []), target, ""];
    return this.prefixes()
      .flatMap((prefix) => levels.map((level) => join(prefix, level)))
      .flatMap((folder) => [join(folder, "share", "gpr"), join(folder, "lib", "gnat")]);
  }

  /** The folders of the run-time library's sources. `near` is what a run-time's relative path may start from. */
  runtimeSourceDirs(near: string): string[] {
    for (const folder of this.#runtimeCandidates(near)) {
      const listed = readText(join(folder, "ada_source_path"));
      if (typeof listed !== "string") return entriesOf(listed).map(({ text }) => resolve(folder, text));
      if (isFolder(join(folder, "adainclude"))) return [join(folder, "adainclude")];
    }
    return [];
  }

  #runtimeCandidates(near: string): string[] {
    const { env, cwd, runtime } = this.request;
    const native = this.nativeTarget();
    const { target = native } = this.request;
    // "native" and "codepeer" stand for this machine, and gprbuild has shorter names for it than GCC has.
    const isNative = ["native", "codepeer"].includes(target) || native.startsWith(target);
    const compilers = this.prefixes().flatMap((prefix) => {
      const folder = join(prefix, "lib", "gcc", isNative ? native : target);
      const versions = list(folder).folders.toSorted((a, b) => b.localeCompare(a, "en", { numeric: true }));
      return versions.map((version) => join(folder, version));
    });
    if (!runtime || runtime === "default") return compilers;
    const bareBoard = this.prefixes().map((prefix) => join(prefix, target, "lib", "gnat"));
    return [
      ...[near, cwd, ...splitPath(env.GPR_RUNTIME_PATH), ...bareBoard].map((folder) => resolve(cwd, folder, runtime)),
      ...compilers.flatMap((folder) => [join(folder, `rts-${runtime}`), join(folder, runtime)]),
      ...(runtime === "native" ? compilers : []),
    ];
  }
}
