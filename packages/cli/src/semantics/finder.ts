import { basename, dirname } from "node:path";
import { type ProjectTree, type SourceFile, type UnitFinder, unitFinder, unitsOfFile } from "@adapipe/project";
import { foldName } from "@adapipe/syntax";
import { noteGap } from "./gaps.ts";

export interface Whereabouts {
  readonly tree: ProjectTree | undefined;
  /** Of the inputs outside the tree. */
  readonly files: readonly string[];
  /** A folder whose units come before those of the same name in `files`. */
  readonly home: string | undefined;
  readonly searchDirs: readonly string[];
  readonly runtimeSourceDirs: () => readonly string[];
}

const NOWHERE = { runtimeSourceDirs: () => [] };

/** Looks in the project tree, among the inputs, beside them, in the `-I` folders, and in the run-time library. */
export function finderOf({ tree, files, home, searchDirs, runtimeSourceDirs }: Whereabouts): UnitFinder {
  const beside = [...new Set([...(home === undefined ? [] : [home]), ...files.map((file) => dirname(file))])];
  const inTree = unitFinder(tree && { ...NOWHERE, sources: (scope) => tree.sources(scope) }, [], {});
  const inputs = new LooseInputs(files, home);
  const elsewhere = unitFinder({ runtimeSourceDirs }, [...beside, ...searchDirs]);
  return {
    find: (unit, part) =>
      (tree && inTree.find(unit, part)) ?? inputs.find(foldName(unit), part) ?? elsewhere.find(unit, part),
  };
}

class LooseInputs {
  readonly #byName = new Map<string, string[]>();
  readonly #folders = new Map<string, UnitFinder>();
  /** The units in the files whose suffixes are not GNAT's, and whose names therefore tell nothing. */
  #byContent: Map<string, SourceFile[]> | undefined;

  constructor(
    private readonly files: readonly string[],
    private readonly home: string | undefined,
  ) {
    for (const file of files) add(this.#byName, basename(file), file);
  }

  find(unit: string, part: "spec" | "body"): SourceFile | undefined {
    const named = this.#byName.get(`${unit.replaceAll(".", "-")}.${part === "spec" ? "ads" : "adb"}`) ?? [];
    const found = [
      ...named.flatMap((file) => this.#finderIn(dirname(file)).find(unit, part) ?? []),
      ...((this.#byContent ??= this.#read()).get(unit) ?? []).filter(
        ({ kind }) => (kind === "spec") === (part === "spec"),
      ),
    ];
    const own = found.filter(({ file }) => dirname(file) === this.home);
    const [first, second] = own.length > 0 ? own : found;
    if (first && second && second.file !== first.file) {
      noteGap({ kind: "ambiguous", unit, file: first.file, other: second.file });
    }
    return first;
  }

  #finderIn(folder: string): UnitFinder {
    const finder = this.#folders.get(folder) ?? unitFinder(NOWHERE, [folder], {});
    this.#folders.set(folder, finder);
    return finder;
  }

  #read(): Map<string, SourceFile[]> {
    const units = new Map<string, SourceFile[]>();
    for (const file of this.files.filter((name) => !/\.ad[sb]$/.test(name))) {
      for (const source of unitsOfFile(file).sources) add(units, source.unit ?? "", source);
    }
    return units;
  }
}

function add<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}
