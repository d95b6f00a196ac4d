import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { CannotRun, type Context, defineCommand, type OptionValues, UsageError } from "@adapipe/cli";
import { installation, type ProjectTree } from "@adapipe/project";
import { defineCatalog } from "@adapipe/records";
import manifest from "../../package.json" with { type: "json" };
import { messages, statusMessages } from "../messages.ts";
import { aliFilesIn, aliFolders, environmentFolders, isPredefinedFile, withSuffix } from "../status/objects.ts";
import { readOrReport } from "../status/read.ts";
import { HERE, inFolder, judgesOf } from "../status/sources.ts";
import { type Entry, entryOf, type Shown } from "./entries.ts";
import { columnsText } from "./columns.ts";
import { OPTIONS } from "./switches.ts";
import { verboseText } from "./verbose.ts";

type Run = Context<OptionValues<typeof OPTIONS>>;

interface SearchPaths {
  readonly Source: readonly string[];
  readonly Object: readonly string[];
  readonly Project: readonly string[];
}

const LICENCE = "adapipe is no part of GNAT. For GNAT's licence terms, see the file COPYING in its distribution.\n";

export const command = defineCommand({
  name: "gnatls",
  version: manifest.version,
  summary: "List compiled units, and whether their sources have changed, as gnatls does.",
  operands: "[OBJECT | ALI_FILE]...",
  options: OPTIONS,
  messages: defineCatalog(statusMessages),
  examples: [
    ["adapipe gnatls -I../src *.o", "Show the status of each object's source"],
    ["adapipe gnatls -d -s main.o", "Name the sources that an object was compiled from"],
    ["adapipe gnatls -P app.gpr -U", "List the objects of a project tree"],
    ["adapipe gnatls -v", "Show the search paths"],
  ],

  async run(context) {
    const { options, operands, output } = context;
    if (options.licence) return output.write(LICENCE);
    if (operands.length + options.main.length === 0 && options.project === undefined && !options.verbose) {
      throw new UsageError("no input: name the objects, or a project with -P");
    }
    const tree = context.project();
    const paths = searchPaths(context, tree);
    if (options.verbose) output.write(pathsText(paths));
    const judgeOf = judgesOf(tree, (member) => searchPaths(context, member).Source);
    const owners = tree && aliFolders(tree, "all");
    const entries = [...new Set(await aliFiles(context, paths.Object))].flatMap((path): Entry[] => {
      const ali = readOrReport(path, output);
      if (!ali || (!options.predefined && isPredefinedFile(ali.units[0].file))) return [];
      return [entryOf(path, ali, judgeOf(owners?.get(resolve(dirname(path)))), options)];
    });
    const isSelective = options.objects || options.units || options.sources;
    const shown: Shown = isSelective
      ? { ...options, status: false }
      : { objects: true, units: true, sources: true, status: true };
    output.write(
      options.verbose ? entries.map((entry) => verboseText(entry, shown)).join("") : columnsText(entries, shown),
    );
  },
});

function searchPaths({ options, loadOptions }: Run, tree: ProjectTree | undefined): SearchPaths {
  const { target = tree?.target, runtime = tree?.runtime } = loadOptions;
  const installed = installation({ target, runtime });
  if (options.runtime !== undefined && installed.sourceDirs.length === 0) {
    throw new CannotRun(`the run-time library ${options.runtime} is not found`);
  }
  const here = options.notHere || tree ? [] : [HERE];
  return {
    Source: [
      ...here,
      ...(tree?.projects.flatMap((project) => project.sourceDirs()) ?? []),
      ...options.searchPath,
      ...environmentFolders("ADA_INCLUDE_PATH"),
      ...(options.notInRuntime ? [] : installed.sourceDirs),
    ],
    Object: [
      ...here,
      ...(tree ? aliFolders(tree, "all").keys() : []),
      ...options.objectDir,
      ...environmentFolders("ADA_OBJECTS_PATH"),
      ...installed.objectDirs,
    ],
    Project: [HERE, ...options.projectPath, ...installed.projectDirs],
  };
}

function pathsText(paths: SearchPaths): string {
  const sections = (["Source", "Object", "Project"] as const).map((title) => {
    const folders = paths[title].map((folder) => (folder === HERE ? "<Current_Directory>" : resolve(folder)));
    return `\n${title} Search Path:\n${[...new Set(folders)].map((folder) => `   ${folder}\n`).join("")}\n`;
  });
  return `\nGNATLS (adapipe) ${manifest.version}\n${sections.join("")}`;
}

async function aliFiles(context: Run, folders: readonly string[]): Promise<string[]> {
  const { options, operands, output } = context;
  const tree = context.project();
  const find = (name: string, within = folders): string | undefined => {
    const ali = withSuffix(name, ".ali");
    const paths = name === basename(name) ? within.map((folder) => inFolder(folder || ".", ali)) : [ali];
    return paths.find((path) => existsSync(path));
  };
  if (options.main.length > 0) {
    const found = [];
    // Subunits, and specs that are named unlike their bodies, have no object of their name.
    for await (const { path } of context.inputs()) {
      const member = tree?.memberOf(path);
      found.push(find(basename(path), member === tree ? folders : searchPaths(context, member).Object) ?? []);
    }
    return found.flat();
  }
  if (tree && operands.length === 0)
    return [...aliFolders(tree, options.wholeTree ? "tree" : "root").keys()].flatMap(aliFilesIn);
  return operands.flatMap((name) => {
    const path = find(name);
    if (path === undefined) output.emit(messages.create("no-library-info", `cannot find the .ali file of ${name}`));
    return path ?? [];
  });
}
