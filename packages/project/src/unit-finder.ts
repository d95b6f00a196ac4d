import { join, resolve } from "node:path";
import { foldName } from "@adapipe/syntax";
import { Diagnostics } from "./diagnostics.ts";
import { isFile, list } from "./files.ts";
import { splitPath } from "./loading/search-path.ts";
import { Toolchain } from "./loading/toolchain.ts";
import type { Environment, ProjectTree, SourceFile, UnitFinder } from "./model.ts";
import { readHeading } from "./sources/heading.ts";
import { stemsOf } from "./sources/predefined.ts";
import { claim, partOf } from "./sources/source-file.ts";
import { unitsOfFiles } from "./sources/units.ts";

type Part = "spec" | "body";

/**
 * Looks in the tree's sources, then in the search folders (`-I`) and ADA_INCLUDE_PATH, then in the run-time library.
 * A folder is first asked for GNAT's name for the unit. Only if all that fails are the search folders' files read.
 */
export function unitFinder(
  tree: ProjectTree | undefined,
  searchDirs: readonly string[] = [],
  env: Environment = process.env,
): UnitFinder {
  const folders = [...searchDirs, ...splitPath(env.ADA_INCLUDE_PATH)].map((folder) => resolve(folder));
  const inTree = once(() => byUnit(tree?.sources("all").sources ?? []));
  const runtime = once(() => tree?.runtimeSourceDirs() ?? new Toolchain({ env, cwd: "." }).runtimeSourceDirs("."));
  const byContent = once(() => {
    const files = folders.flatMap((folder) => list(folder).files.map((name) => join(folder, name)));
    return byUnit(unitsOfFiles(files, new Diagnostics()));
  });
  return {
    find(name, kind) {
      const unit = foldName(name);
      const among = (sources: ReadonlyMap<string, readonly SourceFile[]>): SourceFile | undefined =>
        sources.get(unit)?.find((source) => partOf(source) === partOf({ unit, kind }));
      return among(inTree()) ?? byName(folders, unit, kind) ?? byName(runtime(), unit, kind) ?? among(byContent());
    },
  };
}

function once<Result extends object>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}

function byUnit(sources: readonly SourceFile[]): Map<string, SourceFile[]> {
  const units = new Map<string, SourceFile[]>();
  for (const source of sources) {
    if (source.unit !== undefined) units.set(source.unit, [...(units.get(source.unit) ?? []), source]);
  }
  return units;
}

function byName(folders: readonly string[], unit: string, kind: Part): SourceFile | undefined {
  const names = stemsOf(unit).map((stem) => stem + (kind === "spec" ? ".ads" : ".adb"));
  // Many units crunch to one name, so the file has to confirm its unit, unless it is too broken to tell.
  const holdsUnit = (file: string): boolean => isFile(file) && (readHeading(file)?.unit ?? unit) === unit;
  const file = folders.flatMap((folder) => names.map((name) => join(folder, name))).find(holdsUnit);
  return file === undefined ? undefined : claim(file, { language: "ada", unit, kind }, undefined).source;
}
