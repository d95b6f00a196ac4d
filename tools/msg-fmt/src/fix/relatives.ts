// The units that see a file's with and use clauses without repeating them: its children and its subunits.
import { dirname, resolve } from "node:path";
import { recent, type Sources } from "@adapipe/logs";
import { discoverSources, type ProjectTree, type SourceFile } from "@adapipe/project";
import { foldName, type SyntaxTree, unitsOf } from "@adapipe/syntax";

export class Relatives {
  readonly #sources: Sources;
  readonly #project: () => ProjectTree | undefined;
  readonly #inFolder = recent(1000, (folder) => discoverSources(folder).sources);

  constructor(sources: Sources, project: () => ProjectTree | undefined) {
    this.#sources = sources;
    this.#project = project;
  }

  /** All the words of the units that depend on this one's clauses. A spec's body is among them only by its subunits. */
  dependents(tree: SyntaxTree): Set<string> {
    const words = new Set<string>();
    for (const { name, kind } of unitsOf(tree)) {
      for (const { file, unit, kind: part } of this.#units(tree)) {
        if (!unit?.startsWith(`${foldName(name)}.`) || (kind !== "spec" && part !== "separate")) continue;
        const tokens = this.#sources.tree(file)?.tokens;
        for (let token = 0; tokens && token < tokens.count; token++) words.add(tokens.key(token));
      }
    }
    return words;
  }

  /** The units that a body's spec names in with clauses. */
  specWiths(body: SyntaxTree): string[] {
    const name = foldName(unitsOf(body)[0]?.name ?? "");
    const file = this.#units(body).find(({ unit, kind }) => unit === name && kind === "spec")?.file;
    const spec = file === undefined ? undefined : this.#sources.tree(file);
    const clauses = spec?.root.units.flatMap(({ context }) => context) ?? [];
    return clauses.flatMap((clause) =>
      spec && clause.kind === "with_clause" ? clause.names.map((unit) => foldName(spec.nameText(unit))) : [],
    );
  }

  /** Those of the file's project tree, or else those in and below its folder. */
  #units({ source }: SyntaxTree): readonly SourceFile[] {
    const [tree, path] = [this.#project(), resolve(source.file)];
    return tree?.sourcesOfFile(path).length
      ? tree.memberOf(path).sources("all").sources
      : this.#inFolder(dirname(path));
  }
}
