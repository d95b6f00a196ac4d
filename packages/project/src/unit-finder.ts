import { basename, join, resolve } from "node:path";
import { foldName } from "@adapipe/syntax";
import { Diagnostics } from "./diagnostics.ts";
import { isFile, list } from "./files.ts";
import { splitPath } from "./loading/search-path.ts";
import { Toolchain } from "./loading/toolchain.ts";
import type { Environment, ProjectTree, SourceFile, UnitFinder } from "./model.ts";
import { readHeading } from "./sources/heading.ts";
import { isPredefined, stemsOf } from "./sources/predefined.ts";
import { claim, partOf } from "./sources/source-file.ts";
import { unitsOfFiles } from "./sources/units.ts";

type Part = "spec" | "body";

/**
 * Looks in the tree's sources, then in the search folders (`-I`) and ADA_INCLUDE_PATH, then in the run-time library.
 * A folder is first asked for GNAT's name for the unit. Only if all that fails are the search folders' files read.
 */
export function unitFinder(
  tree: Partial<Pick<ProjectTree, "sources" | "runtimeSourceDirs">> | undefined,
  searchDirs: readonly string[] = [],
  env: Environment = process.env,
): UnitFinder {
  const folders = [...searchDirs, ...splitPath(env.ADA_INCLUDE_PATH)].map((folder) => resolve(folder));
  const inTree = once(() => byUnit(tree?.sources?.("all").sources ?? []));
  const runtime = (): readonly string[] =>
    tree?.runtimeSourceDirs?.() ?? new Toolchain({ env, cwd: "." }).runtimeSourceDirs(".");
  const files = once(() => folders.flatMap((folder) => list(folder).files.map((name) => join(folder, name))));
  const byContent = once(() => byUnit(unitsOfFiles(files(), new Diagnostics())));
  // Every main program lacks a spec. That is no reason to parse the files around it that have GNAT's names.
  const byOddContent = once(() => byUnit(unitsOfFiles(files().filter(isOddlyNamed), new Diagnostics())));
  const predefined = once(() => new PredefinedUnits(runtime()));
  return {
    find(name, kind) {
      const unit = foldName(name);
      return (
        partAmong(inTree(), unit, kind) ??
        byName(folders, unit, kind) ??
        predefined().find(unit, kind) ??
        partAmong(kind === "spec" && isLoneBody(folders, unit) ? byOddContent() : byContent(), unit, kind)
      );
    },
  };
}

function isLoneBody(folders: readonly string[], unit: string): boolean {
  const body = byName(folders, unit, "body");
  return body !== undefined && readHeading(body.file)?.isSubprogram === true;
}

function isOddlyNamed(file: string): boolean {
  const [, stem, suffix] = /^(.*)\.(ad[sb])$/.exec(basename(file)) ?? [];
  return stem === undefined || (suffix === "ads" && !stemsOf(readHeading(file)?.unit ?? "").includes(stem));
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

class PredefinedUnits {
  /** The files of each hierarchy, such as "a-" for Ada, by their units. */
  readonly #hierarchies = new Map<string, Map<string, SourceFile[]>>();

  constructor(readonly folders: readonly string[]) {}

  /** GNAT makes many exceptions to its crunching. Rather than list them, this reads the files where the rule fails. */
  find(unit: string, kind: Part): SourceFile | undefined {
    const prefix = isPredefined(unit) ? `${unit.charAt(0)}-` : undefined;
    const found = byName(this.folders, unit, kind);
    if (found || prefix === undefined || (kind === "body" && byName(this.folders, unit, "spec"))) return found;
    const hierarchy = this.#hierarchies.get(prefix) ?? this.#read(prefix);
    this.#hierarchies.set(prefix, hierarchy);
    return partAmong(hierarchy, unit, kind);
  }

  #read(prefix: string): Map<string, SourceFile[]> {
    const files = this.folders.flatMap((folder) =>
      list(folder).files.flatMap((name) =>
        name.startsWith(prefix) && /\.ad[sb]$/.test(name) ? join(folder, name) : [],
      ),
    );
    const sourceOf = (file: string): SourceFile => {
      const kind = file.endsWith(".ads") ? "spec" : "body";
      return claim(file, { language: "ada", unit: readHeading(file)?.unit, kind }, undefined).source;
    };
    return byUnit(files.map(sourceOf));
  }
}

function partAmong(
  units: ReadonlyMap<string, readonly SourceFile[]>,
  unit: string,
  kind: Part,
): SourceFile | undefined {
  const sources = units.get(unit) ?? [];
  // To ask a body for its kind reads its file. So where a spec is wanted, the other file is asked first.
  const likeliestFirst =
    kind === "spec" && sources[0]?.file.endsWith(".adb") && sources.length === 2 ? sources.toReversed() : sources;
  return likeliestFirst.find((source) => partOf(source) === partOf({ unit, kind }));
}
