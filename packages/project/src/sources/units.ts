/** Finds units by reading files, where no project says what they hold. */
import { basename, join } from "node:path";
import { foldName, parse, type Source, unitsOf } from "@adapipe/syntax";
import { Diagnostics, startOf } from "../diagnostics.ts";
import { isAdaFileName, isNeverAda } from "../file-names.ts";
import { Folders, readText } from "../files.ts";
import type { SourceFile, SourceList } from "../model.ts";
import { readHeading } from "./heading.ts";

/** The Ada units that a file holds. A file without any, such as one of pragmas, is still listed, without a unit. */
export function unitsOfFile(file: string): SourceList {
  const source = readText(file);
  if (typeof source !== "string") return { sources: read(source).sources, diagnostics: [] };
  const diagnostics = new Diagnostics();
  diagnostics.report("project-unreadable", startOf(file), `cannot read the file: ${source}`);
  return { sources: [], diagnostics: diagnostics.list() };
}

function read(source: Source): { sources: SourceFile[]; isClean: boolean } {
  const { file } = source;
  const tree = parse(source, { branches: "first" });
  const units = unitsOf(tree);
  const common = { file, language: "ada", project: undefined };
  const sources = units.map(({ name, kind }, at): SourceFile => ({
    ...common,
    unit: foldName(name),
    kind,
    index: units.length > 1 ? at + 1 : undefined,
  }));
  if (sources.length === 0) {
    sources.push({
      ...common,
      unit: undefined,
      kind: /\.(?:ads|spc)$/i.test(file) ? "spec" : "body",
      index: undefined,
    });
  }
  return { sources, isClean: tree.diagnostics.every(({ severity }) => severity !== "error") };
}

/** The Ada units below a folder that has no project, found by reading the files, whatever their names. */
export function discoverSources(folder: string): SourceList {
  const diagnostics = new Diagnostics();
  return { sources: unitsOfFiles(filesBelow(folder, diagnostics), diagnostics), diagnostics: diagnostics.list() };
}

/** The Ada files below a folder, by name alone. Hidden folders, Alire's caches and the binder's files are left out. */
export function adaFilesBelow(folder: string): string[] {
  return filesBelow(folder, new Diagnostics()).filter(isAdaFileName);
}

export function unitsOfFiles(files: readonly string[], diagnostics: Diagnostics): SourceFile[] {
  return files.flatMap((file) => {
    if (!isAdaFileName(file)) return unitsOfStranger(file);
    const found = unitsOfFile(file);
    diagnostics.add(found.diagnostics);
    return found.sources;
  });
}

/** Other languages too have files that start with `function F (` or `procedure P;`, but they do not go on like Ada. */
function unitsOfStranger(file: string): SourceFile[] {
  if (isNeverAda(file) || !readHeading(file)) return [];
  const source = readText(file);
  if (typeof source === "string") return [];
  const { sources, isClean } = read(source);
  const lastName = sources.at(-1)?.unit?.split(".").at(-1);
  const closingName = /^[ \t]*end\s+(?:\w+\.)*(\w+)\s*;(?![^]*;)/im.exec(
    source.text.slice(-4096).replace(/--.*/g, ""),
  )?.[1];
  return lastName !== undefined && (isClean || closingName?.toLowerCase() === lastName) ? sources : [];
}

function filesBelow(top: string, diagnostics: Diagnostics): string[] {
  const folders = new Folders();
  const skips = (name: string, parent: string): boolean =>
    name.startsWith(".") ||
    name === "node_modules" ||
    (name === "alire" && folders.list(parent).files.includes("alire.toml"));
  return folders.tree(top, skips).flatMap((folder) => {
    const { files, problem } = folders.list(folder);
    if (problem) diagnostics.report("project-unreadable", startOf(folder), `cannot read the folder: ${problem}`);
    return files
      .filter((name) => !name.startsWith(".") && !isBinderFile(name, files))
      .map((name) => join(folder, name));
  });
}

/** gnatbind writes b__main.adb, or b~main.adb, beside main.ali. */
function isBinderFile(file: string, siblings: readonly string[]): boolean {
  const main = /^b(?:__|~)(.+)\.ad[sb]$/.exec(basename(file))?.[1];
  return (
    main !== undefined &&
    siblings.some((name) => name === `${main}.ali` || name === `${main}.bexch` || name === `${main}.lexch`)
  );
}
