// The files that messages are about. One that cannot be read is simply not there: a log may be read far from its sources.
import { dirname, resolve, sep } from "node:path";
import { compilerSwitches, type ProjectTree } from "@adapipe/project";
import { isFile } from "@adapipe/project/files";
import type { Place } from "@adapipe/records";
import { optionsFromSwitches, parse, type ParseOptions, Source, type SyntaxTree } from "@adapipe/syntax";
import type { ColumnUnit } from "../read/reader.ts";
import { isForeign } from "../read/wording.ts";
import { fromRuler, isPlain, type Ruler, RULERS, toRuler } from "./columns.ts";
import { recent } from "./recent.ts";

export interface SourceSettings {
  readonly project: () => ProjectTree | undefined;
  /** Compiler switches from the command line. */
  readonly switches: readonly string[];
}

const NOT_ADA = /\.(?:[cg]pr|cgpr|mlx|mlapp|mdl|slx|py|[jt]sx?|java|rs|go|sh|xml|json|toml|ya?ml|md|txt)$/i;

export function isAda(file: string): boolean {
  return !isForeign(file) && !NOT_ADA.test(file);
}

export class Sources {
  readonly #settings: SourceSettings;

  constructor(settings: SourceSettings) {
    this.#settings = settings;
  }

  readonly source = recent(256, (file): Source | undefined => {
    try {
      return this.#exists(file) ? Source.read(file) : undefined;
    } catch {
      return undefined;
    }
  });

  /** Undefined for a file that is not Ada. Every branch of the preprocessor is read, so no switch moves anything. */
  readonly tree = recent(32, (file): SyntaxTree | undefined => {
    const source = isAda(file) ? this.source(file) : undefined;
    return source && parse(source, { branches: "all" });
  });

  readonly #exists = recent(50_000, isFile);
  readonly #isPlain = recent(50_000, (file) => {
    const source = this.source(file);
    return !source || (isPlain(source.text) && !source.storage.bom);
  });

  /** Whether GNAT was told that the file is in UTF-8. */
  readonly #isWide = recent(
    50_000,
    (file) => this.#switches(file).findLast((word) => word.startsWith("-gnatW")) === "-gnatW8",
  );

  lineText(file: string, line: number): string | undefined {
    const source = this.source(file);
    if (!source || line > source.lineCount) return undefined;
    return source.text.slice(source.lineStart(line), source.lineStart(line + 1)).replace(/\r?\n?$/, "");
  }

  /** Our column for one that a tool gave. */
  column({ file, line, column }: Place, unit: ColumnUnit): number {
    if (unit === "characters" || this.#isPlain(file)) return column;
    const mark = this.#markOf(file, line, unit);
    return Math.max(
      1,
      fromRuler(mark + (this.lineText(file, line) ?? ""), column, this.#ruler(file, unit)) - mark.length,
    );
  }

  /** The column as GNAT or gcc would print it. */
  compilerColumn({ file, line, column }: Place): number {
    if (this.#isPlain(file)) return column;
    const unit = isForeign(file) ? "display" : "gnat";
    const mark = this.#markOf(file, line, unit);
    return toRuler(mark + (this.lineText(file, line) ?? ""), column + mark.length, this.#ruler(file, unit));
  }

  /** How the compiler reads the file. */
  parseOptions(file: string): ParseOptions {
    const path = resolve(file);
    const root = this.#settings.project()?.root;
    const folders = [".", dirname(path), ...(root ? [root.directory, root.objectDir ?? root.directory] : [])];
    return optionsFromSwitches(path, this.#switches(file), folders).options;
  }

  /** Whether a file belongs to an installed library or to the compiler. */
  isInstalled(file: string): boolean {
    const [path, tree] = [resolve(file), this.#settings.project()];
    const isLibrary = tree?.sourcesOfFile(path).some(({ project }) => project?.externallyBuilt) ?? false;
    return isLibrary || (tree?.runtimeSourceDirs().some((folder) => path.startsWith(resolve(folder) + sep)) ?? false);
  }

  /** GNAT counts a byte-order mark as a column of the first line. */
  #markOf(file: string, line: number, unit: ColumnUnit): string {
    return unit === "gnat" && line === 1 && this.source(file)?.storage.bom ? " " : "";
  }

  #ruler(file: string, unit: Exclude<ColumnUnit, "characters">): Ruler {
    const { encoding, bom } = this.source(file)?.storage ?? {};
    if (unit !== "gnat") return unit === "bytes" && encoding === "latin1" ? () => 1 : RULERS[unit];
    return encoding !== "utf-8" || bom || this.#isWide(file) ? RULERS.wide : RULERS.narrow;
  }

  #switches(file: string): readonly string[] {
    const tree = this.#settings.project();
    const [source] = tree?.sourcesOfFile(resolve(file)) ?? [];
    return [...(tree && source ? compilerSwitches(tree, source) : []), ...this.#settings.switches];
  }
}
