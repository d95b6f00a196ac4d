// The project files of a harness.
import { compilerSwitches, type Project, type ProjectTree } from "@adapipe/project";
import { isWithin, pathFrom } from "../places.ts";
import { enclosed, listOf, quoted } from "../text.ts";

/** Those that the tests need in order to read the specs as the project does. */
const READING_SWITCH = /^-gnat(?:eD.*|ep.*|W.|i.|X0?|2020|2022|a)$/s;

export function testSwitches(tree: ProjectTree, files: readonly string[]): string[] {
  const sources = files.flatMap((file) => tree.sourcesOfFile(file));
  return [
    "-g",
    ...new Set(sources.flatMap((source) => compilerSwitches(tree, source)).filter((word) => READING_SWITCH.test(word))),
  ];
}

/** Relative, so that the harness moves with the project, unless it is an installed one. */
export function importOf(project: Project, folder: string): string {
  return `with ${quoted(project.externallyBuilt && !isWithin(".", project.file) ? project.file : pathFrom(folder, project.file))};\n`;
}

/** An aggregate project cannot be imported. */
export function importable(project: Project): Project[] {
  return project.qualifier === "aggregate" ? project.aggregates.flatMap(importable) : [project];
}

export function toolchainOf({ target, runtime }: ProjectTree): string[] {
  return [
    ...(target === undefined ? [] : [`for Target use ${quoted(target)};`]),
    ...(runtime === undefined ? [] : [`for Runtime ("Ada") use ${quoted(runtime)};`]),
  ];
}

export function buildAttributes(objectDir: string, mains: readonly string[]): string[] {
  return [
    `for Object_Dir use ${quoted(objectDir)};`,
    'for Exec_Dir use ".";',
    'for Create_Missing_Dirs use "True";',
    `for Main use ${listOf(mains)};`,
  ];
}

export interface DriverProject {
  readonly name: string;
  readonly folder: string;
  readonly imports: readonly Project[];
  readonly testFolders: readonly string[];
  readonly mains: readonly string[];
  readonly switches: readonly string[];
}

export function driverProject(
  { name, folder, imports, testFolders, mains, switches }: DriverProject,
  tree: ProjectTree,
): string {
  const others = imports.filter((project) => project.name.toLowerCase() !== "aunit");
  const attributes = [
    ...toolchainOf(tree),
    `for Source_Dirs use ${listOf([".", ...testFolders.map((path) => pathFrom(folder, path))])};`,
    ...buildAttributes("obj", mains),
  ];
  const compiler = `package Compiler is\nfor Default_Switches ("Ada") use ${listOf(switches)};\nend Compiler;`;
  const context = `with "aunit";\n${others.map((project) => importOf(project, folder)).join("")}\n`;
  return context + enclosed(`project ${name} is`, [attributes.join("\n"), compiler], name);
}

export function aggregateProject(name: string, files: readonly string[], tree: ProjectTree): string {
  const attributes = [...toolchainOf(tree), `for Project_Files use ${listOf(files)};`];
  return enclosed(`aggregate project ${name} is`, [attributes.join("\n")], name);
}
