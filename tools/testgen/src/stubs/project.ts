// A unit that is tested in isolation gets one project with all the sources of the tree, and its stubs in place of some
// bodies. Extending the user's projects would not work for libraries, which cannot have mains.
import { readdirSync } from "node:fs";
import { basename, dirname } from "node:path";
import { defaultStem } from "@adapipe/generation";
import { compilerSwitches, type ProjectTree, type SourceFile } from "@adapipe/project";
import { foldName } from "@adapipe/syntax";
import type { Plan } from "../harness/harness.ts";
import { buildAttributes, importOf, toolchainOf } from "../harness/projects.ts";
import { pathFrom } from "../places.ts";
import { enclosed, listOf, quoted } from "../text.ts";
import type { Stub } from "./stubs.ts";

/** Optimizing would merge calls of a pure function's stub, and stubs follow no house style. */
const UNWANTED_SWITCH = /^-(?:O.*|gnat[nN]\d?|gnaty.*|gnatwe|Werror)$/;

function ownSources(tree: ProjectTree): SourceFile[] {
  return tree.sources("tree").sources.filter(({ project }) => !project?.externallyBuilt);
}

function switchesOf(tree: ProjectTree, source: SourceFile): string[] {
  const global = String(tree.root?.attribute("builder", "global_configuration_pragmas") ?? "\0");
  // The restrictions of the whole program do not hold for its tests, which allocate and handle exceptions.
  const isGlobal = (word: string): boolean => word.startsWith("-gnatec=") && basename(word) === basename(global);
  const words = compilerSwitches(tree, source).filter((word) => !UNWANTED_SWITCH.test(word) && !isGlobal(word));
  return source.language === "ada" ? [...words, "-gnatws"] : words;
}

/** What all those projects have in common. */
export function sharedProject({ tree, folder, testFolders, switches }: Plan, stubs: readonly Stub[]): string {
  const sources = ownSources(tree);
  const folders = [
    folder,
    ...testFolders,
    ...stubs.map((stub) => stub.folder),
    ...sources.map(({ file }) => dirname(file)),
  ];
  const files = new Map([
    ...sources.map((source) => [basename(source.file), source] as const),
    ...stubs.map(({ file, spec }) => [file, spec] as const),
  ]);
  const compiler = [
    "package Compiler is",
    `for Default_Switches ("Ada") use ${listOf(switches)};`,
    ...[...files].map(([file, source]) => `for Switches (${quoted(file)}) use ${listOf(switchesOf(tree, source))};`),
    "end Compiler;",
  ];
  const linking = tree.projects.flatMap((project) =>
    project.externallyBuilt ? [] : [project.attribute("linker", "linker_options") ?? []].flat(),
  );
  const variables = [
    `Folders := ${listOf([...new Set(folders)].map((path) => pathFrom(folder, path)))};`,
    `Linking := ${listOf(linking)};`,
  ];
  return enclosed("abstract project Testgen_Shared is", [variables.join("\n"), compiler.join("\n")], "Testgen_Shared");
}

export function stubbedProject(
  name: string,
  mains: readonly string[],
  stubs: readonly Stub[],
  { tree, folder }: Plan,
): string {
  const sources = ownSources(tree);
  const replaced = new Set(stubs.map((stub) => foldName(stub.name)));
  const exceptions = sources.flatMap(({ unit, kind, file, index }) => {
    const isSpec = kind === "spec";
    if (unit === undefined || (!isSpec && replaced.has(unit))) return [];
    if (basename(file) === `${defaultStem(unit)}.${isSpec ? "ads" : "adb"}` && index === undefined) return [];
    return `for ${isSpec ? "Spec" : "Body"} (${quoted(unit)}) use ${quoted(basename(file))}${index ? ` at ${index}` : ""};`;
  });
  const naming = [...exceptions, ...stubs.map((stub) => `for Body (${quoted(stub.name)}) use ${quoted(stub.file)};`)];
  const languages = [...new Set(["ada", ...sources.map(({ language }) => language)])];
  const strangers = foreignStrangers(sources);
  const attributes = [
    ...toolchainOf(tree),
    `for Languages use ${listOf(languages)};`,
    "for Source_Dirs use Testgen_Shared.Folders;",
    ...(strangers.length > 0 ? [`for Excluded_Source_Files use ${listOf(strangers)};`] : []),
    ...buildAttributes(`obj/${name.toLowerCase()}`, mains),
  ];
  const packages = [
    ...(naming.length > 0 ? [["package Naming is", ...naming, "end Naming;"].join("\n")] : []),
    "package Compiler renames Testgen_Shared.Compiler;",
    'package Linker is\nfor Default_Switches ("Ada") use Testgen_Shared.Linking;\nend Linker;',
  ];
  const libraries = tree.projects.filter(
    (project) => project.externallyBuilt && project.name.toLowerCase() !== "aunit",
  );
  const context = `with "aunit";\nwith "testgen_shared.gpr";\n${libraries.map((project) => importOf(project, folder)).join("")}\n`;
  return context + enclosed(`project ${name} is`, [attributes.join("\n"), ...packages], name);
}

/** gprbuild compiles only the Ada that a main needs, but all that it finds of other languages. */
function foreignStrangers(sources: readonly SourceFile[]): string[] {
  const suffixOf = (file: string): string => file.slice(file.lastIndexOf("."));
  const suffixes = new Set(sources.filter(({ language }) => language !== "ada").map(({ file }) => suffixOf(file)));
  if (suffixes.size === 0) return [];
  const names = new Set(sources.map(({ file }) => basename(file)));
  const all = [...new Set(sources.map(({ file }) => dirname(file)))].flatMap((folder) => readdirSync(folder));
  return [...new Set(all.filter((name) => suffixes.has(suffixOf(name)) && !names.has(name)))];
}
