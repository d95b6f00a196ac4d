// The cleaner is only asked what it would delete. The deleting is ours, so that no source can go.
import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  unlinkSync,
} from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { errorText, type Output, printable, startOf } from "@adapipe/cli";
import { readMessages } from "@adapipe/logs";
import { isAdaFileName } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import { installed } from "./builder.ts";
import { messages } from "./messages.ts";
import {
  gnatTool,
  type Invocation,
  looseExecutable,
  looseFolders,
  objectFolder,
  type Plan,
  projectWords,
} from "./plan.ts";

/** Those that the cleaners share with the builders, or have alone. The others change nothing that is made. */
const FOR_GPRCLEAN =
  /^(?:-[crF]|-eL|--(?:config|autoconf|relocate-build-tree|root-dir|src-subdirs|RTS:\S+|unchecked-shared-lib-imports)(?:=.*)?)$/s;
const FOR_GNATCLEAN = /^(?:-c|-i\d+)$/;
const SOURCE_NAME = /\.(?:c?gpr|adc|[chs]|[ch]pp|cc|hh|asm|ld|toml)$/i;
const BINDER_FILE = /^b(?:__|~).+\.ad[sb]$/;

export async function clean(plan: Plan, isDryRun: boolean, output: Output): Promise<void> {
  const isSource = sourceTest(plan);
  const folders = new Set<string>();
  for (const path of await candidates(plan, output)) {
    const file = recordPath(path);
    try {
      if (isSource(path)) {
        output.emit(
          messages.create("source-kept", "the cleaner takes this source for something that was built; it is kept", {
            file,
            line: 1,
            column: 1,
          }),
        );
        continue;
      }
      if (!plan.switches.has("-f") && !(lstatSync(path).mode & constants.S_IWUSR))
        throw new Error("it is read-only; -f deletes it");
      if (isDryRun) accessSync(dirname(path), constants.W_OK);
      else unlinkSync(path);
      folders.add(dirname(path));
      if (output.format === "text") output.write(`${printable(file)}\n`);
      else output.emit({ type: "change", file, action: isDryRun ? "would-delete" : "deleted" });
    } catch (error) {
      output.emit(messages.create("not-deleted", `cannot delete the file: ${errorText(error)}`, startOf(file)));
    }
  }
  if (!isDryRun && plan.switches.has("-p")) [...folders].sort().reverse().forEach(removeIfEmpty);
}

/** gnatclean prefers the working folder's objects to those of -D, so it is run in the object folder. */
function cleanerOf(plan: Plan): Invocation & { readonly cwd: string } {
  const { tree, switches, mains } = plan;
  const own = switches.own.filter((word) => (tree ? FOR_GPRCLEAN : FOR_GNATCLEAN).test(word));
  if (tree) return { program: "gprclean", words: ["-n", ...projectWords(plan), ...own, ...mains], cwd: "." };
  const folders = looseFolders(plan).map((folder) => `-I${folder}`);
  const words = ["-n", ...own, ...folders, ...mains.map((main) => basename(main))];
  return { program: gnatTool(plan, "gnatclean"), words, cwd: objectFolder(plan) ?? "." };
}

async function candidates(plan: Plan, output: Output): Promise<string[]> {
  const [{ program, words, cwd }, { execa }] = [cleanerOf(plan), await import("execa")];
  if (!existsSync(cwd)) return [];
  const { stdout, stderr, failed, exitCode } = await execa(installed(program), words, {
    cwd,
    stdin: "ignore",
    reject: false,
  });
  for await (const record of readMessages([stderr], { project: plan.tree, tool: "ada-build" })) {
    if (record.type === "message" || failed) output.emit(record);
  }
  if (failed) {
    output.emit(messages.create("builder-failed", `${program} ended with status ${exitCode}, so nothing is deleted`));
    return [];
  }
  const listed = stdout
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => resolve(cwd, line));
  const files = (plan.tree ? listed : looseFiles(plan, listed, resolve(cwd))).flatMap(withCoverage);
  return [...new Set(files)].filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isDirectory() === false);
}

/** The cleaners do not know gcov's files. */
function withCoverage(path: string): string[] {
  return path.endsWith(".o") ? [".o", ".gcno", ".gcda"].map((suffix) => path.slice(0, -2) + suffix) : [path];
}

/** gnatclean knows nothing of -o or of modes, and takes any file with a main's name for its executable. */
function looseFiles(plan: Plan, listed: readonly string[], folder: string): string[] {
  const stems = plan.mains.map((main) => basename(main).replace(/\.[^.]*$/, ""));
  const objects = listed.filter((path) => !stems.includes(basename(path)) && dirname(path) === folder);
  if (plan.switches.has("-c")) return objects;
  // gnatmake binds in the working folder, whatever the object folder is.
  const bound = stems.flatMap((stem) => [".ads", ".adb", ".ali", ".o"].map((suffix) => resolve(`b~${stem}${suffix}`)));
  return [...objects, ...bound, ...plan.mains.map((main) => resolve(looseExecutable(plan, main))).filter(isBinary)];
}

function isBinary(path: string): boolean {
  try {
    return readFileSync(path).subarray(0, 1024).includes(0);
  } catch {
    return false;
  }
}

/** Also true of the sources of other scenarios, which the project does not list now. */
function sourceTest({ tree }: Plan): (path: string) => boolean {
  const real = (path: string): string =>
    lstatSync(path, { throwIfNoEntry: false }) ? resolve(realpathSync(dirname(path)), basename(path)) : path;
  const listed = new Set(
    [...(tree?.sources("all").sources ?? []), ...(tree?.projects ?? [])].map(({ file }) => real(file)),
  );
  const copies = (tree?.projects ?? []).flatMap((project) => {
    const folder = project.attribute("", "library_src_dir");
    const path = typeof folder === "string" && folder !== "" ? resolve(project.directory, folder) : undefined;
    return path === undefined || path === project.directory || project.sourceDirs().includes(path) ? [] : path;
  });
  return (path) => {
    if (BINDER_FILE.test(basename(path)) && /^pragma (?:Warnings \(Off\)|Ada_95);/.test(readFileSync(path, "latin1")))
      return false;
    if (listed.has(real(path))) return true;
    return (isAdaFileName(path) || SOURCE_NAME.test(path)) && !copies.some((folder) => path.startsWith(`${folder}/`));
  };
}

function removeIfEmpty(folder: string): void {
  try {
    if (folder !== process.cwd()) rmdirSync(folder);
  } catch {
    // Something else is in it.
  }
}
