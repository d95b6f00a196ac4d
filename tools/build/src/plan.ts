// What is to be built, and the command lines that do it.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { UsageError } from "@adapipe/cli";
import { executablesOf, type LoadOptions, type ProjectTree, toolSwitches } from "@adapipe/project";
import type { Mode } from "./modes.ts";
import { Switches } from "./switches.ts";

export interface Plan {
  /** Undefined where gnatmake does the work. */
  readonly tree: ProjectTree | undefined;
  readonly load: LoadOptions;
  /** As the user has named them. */
  readonly mains: readonly string[];
  readonly switches: Switches;
  readonly mode: Mode;
  /** The mode's name, unless it is the default. */
  readonly folder: string | undefined;
  readonly jobs: number | undefined;
}

export interface Invocation {
  readonly program: string;
  readonly words: readonly string[];
  /** A folder that must be there first. */
  readonly needs?: string | undefined;
}

export interface Product {
  readonly file: string;
  readonly main: string | undefined;
  readonly project?: string;
}

/** gnatmake, or gnatclean, of the target. */
export function gnatTool({ load }: Plan, name: string): string {
  return load.target === undefined ? name : `${load.target}-${name}`;
}

/** What gprbuild and gprclean both need to see the same project. */
export function projectWords(plan: Plan): string[] {
  const { externals = {}, projectPath = [], target, runtime } = plan.load;
  const folder = subdirectory(plan);
  return [
    `-P${plan.tree?.root?.file}`,
    ...Object.entries(externals).map(([name, value]) => `-X${name}=${value}`),
    ...projectPath.map((path) => `-aP${path}`),
    ...(target === undefined ? [] : [`--target=${target}`]),
    ...(runtime === undefined ? [] : [`--RTS=${runtime}`]),
    ...(folder === undefined ? [] : [`--subdirs=${folder}`]),
  ];
}

function subdirectory({ switches, folder }: Plan): string | undefined {
  const given = switches.value("--subdirs");
  return given === undefined ? folder : join(given, folder ?? "");
}

/** Without a project, a mode's folder is below that of -D, or the working one. */
export function objectFolder({ switches, folder }: Plan): string | undefined {
  const given = switches.value("-D");
  return folder === undefined ? given : join(given ?? ".", folder);
}

export function buildCommands(plan: Plan): Invocation[] {
  const { tree, switches, mode, mains, jobs, folder, load } = plan;
  // -s, since a mode's switches may have been edited.
  const common = [
    ...(switches.has("-M", "-n") ? [] : ["-d"]),
    ...(jobs === undefined ? [] : [`-j${jobs}`]),
    ...(folder === undefined ? [] : ["-s"]),
  ];
  const sections = [...modeSections(mode, tree !== undefined), ...switches.sections];
  if (tree) {
    // Otherwise a warning would only be seen in the build that compiles its file.
    const replay = switches.has("--no-complete-output") ? [] : ["--complete-output"];
    return [
      {
        program: "gprbuild",
        words: [
          ...projectWords(plan),
          "-p",
          ...common,
          ...replay,
          ...switches.without("--subdirs"),
          ...mains,
          ...sections,
        ],
      },
    ];
  }
  const objects = objectFolder(plan);
  const head = [
    ...common,
    ...(load.runtime === undefined ? [] : [`--RTS=${load.runtime}`]),
    ...(objects === undefined ? [] : ["-D", objects]),
  ];
  const command = (words: readonly string[]): Invocation => {
    return {
      program: gnatTool(plan, "gnatmake"),
      words: [...head, ...switches.without("-D", "--no-project"), ...words, ...sections],
      needs: objects,
    };
  };
  // gnatmake can only be told where one executable goes.
  if (folder === undefined || switches.has("-o") || !switches.links) return [command(mains)];
  return mains.map((main) => command([main, "-o", looseExecutable(plan, main)]));
}

function modeSections({ compiler, binder, linker }: Mode, hasLanguages: boolean): string[] {
  const section = (name: string, words: readonly string[]): string[] => (words.length > 0 ? [name, ...words] : []);
  const isForAda = (word: string): boolean => hasLanguages && word.startsWith("-gnat");
  return [
    ...section(
      "-cargs",
      compiler.filter((word) => !isForAda(word)),
    ),
    ...section("-cargs:ada", compiler.filter(isForAda)),
    ...section("-bargs", binder),
    ...section("-largs", linker),
  ];
}

/** Nothing is written beside the real objects, so a check never makes a build look up to date, or out of date. */
export function checkCommands(plan: Plan, kind: "syntax" | "semantics", scratch: string): Invocation[] {
  const { switches, tree } = plan;
  const places = tree ? [`--relocate-build-tree=${scratch}`, "--root-dir=/", "--subdirs=check"] : ["-D", scratch];
  const own = [
    ...switches.without("-D", "--subdirs", "--relocate-build-tree", "--root-dir"),
    ...places,
    "-c",
    "-u",
    "-f",
    "-k",
  ];
  const check = kind === "syntax" ? "-gnats" : "-gnatc";
  // gnatmake must see the switch, or it misses the object file.
  const words = tree ? [...own, ...switches.sections, "-cargs:ada", check] : [...own, check, ...switches.sections];
  const stranger =
    tree && plan.mains.find((file) => existsSync(file) && tree.sourcesOfFile(resolve(file)).length === 0);
  // gprbuild goes by the bare name, and would check the project's namesake.
  if (stranger) throw new UsageError(`${stranger} is not a source of the project; --no-project checks it alone`);
  return buildCommands({ ...plan, folder: undefined, switches: new Switches(words) });
}

/** The executables that a successful build has left. */
export function productsOf(plan: Plan): Product[] {
  const { tree, switches, mains } = plan;
  const inProject = tree?.root ? toolSwitches(tree.root, "builder", mains.length === 1 ? mains[0] : undefined) : [];
  const all = new Switches([...inProject, "-margs", ...switches.own, ...switches.sections]);
  if (!all.links) return [];
  if (!tree)
    return mains.map((main) => ({ file: resolve(looseExecutable(plan, main)), main: looseSource(plan, main) }));
  const name = all.value("-o");
  return executablesOf(tree, { mains, subdirectory: subdirectory(plan) }).map(({ file, main, project }) => {
    const moved = relocated(plan, file);
    return { file: name === undefined ? moved : resolve(dirname(moved), name), main, project: project.name };
  });
}

function relocated({ switches, tree }: Plan, file: string): string {
  if (!switches.has("--relocate-build-tree")) return file;
  const root = switches.value("--root-dir") ?? tree?.root?.directory ?? ".";
  return resolve(switches.value("--relocate-build-tree") ?? ".", relative(root, file));
}

export function looseExecutable(plan: Plan, main: string): string {
  const name = basename(main).replace(/\.[^.]*$/, "") + (process.platform === "win32" ? ".exe" : "");
  return plan.switches.value("-o") ?? (plan.folder === undefined ? name : join(objectFolder(plan) ?? ".", name));
}

function looseSource({ switches }: Plan, main: string): string | undefined {
  const names = /\.[^./]+$/.test(main) ? [main] : [`${main}.adb`, `${main}.ads`];
  return [".", ...switches.sourceFolders]
    .flatMap((folder) => names.map((name) => resolve(folder, name)))
    .find(existsSync);
}

/** Where the sources are that no project lists. */
export function looseFolders({ switches, mains }: Plan): string[] {
  const fromEnvironment = (process.env.ADA_INCLUDE_PATH ?? "")
    .split(process.platform === "win32" ? ";" : ":")
    .filter(Boolean);
  return [
    ...new Set(
      [".", ...mains.map((main) => dirname(main)), ...switches.sourceFolders, ...fromEnvironment].map((folder) =>
        resolve(folder),
      ),
    ),
  ];
}
