// Which packages are replaced when a unit is tested in isolation, and the files that replace them.
import { join, resolve } from "node:path";
import { awaitingBodies, declaredIn, defaultStem, expandedPath, languageOf, withedUnits } from "@adapipe/generation";
import { compilerSwitches, type ProjectTree, type SourceFile } from "@adapipe/project";
import { bodyScope, type Entity, type Program, qualifiedName } from "@adapipe/semantics";
import { foldName } from "@adapipe/syntax";
import { type Files, unitFile } from "../files.ts";
import { canHost } from "../model/groups.ts";
import type { Places } from "../places.ts";
import { stubTexts } from "./texts.ts";

export interface Stub {
  readonly name: string;
  /** The package through which tests set it. */
  readonly data: string;
  readonly folder: string;
  /** Its name is that of no unit, so that only the projects that ask for it get it. */
  readonly file: string;
  /** The spec, whose switches it is compiled with. */
  readonly spec: SourceFile;
}

export class Stubs {
  readonly #written = new Map<string, Stub | undefined>();

  constructor(
    private readonly tree: ProjectTree,
    private readonly places: Places,
    private readonly files: Files,
    private readonly excluded: ReadonlySet<string>,
  ) {}

  /** Those of the packages that a unit's spec, body and subunits name. Its own ancestors are part of it. */
  of(program: Program, unit: Entity): Stub[] {
    const family = new Set(expandedPath(unit).map(({ unitName }) => unitName));
    const withed = partsOf(unit, unit.unitName ?? "").flatMap(({ tree }) =>
      tree.root.units.flatMap((one) => withedUnits(tree, one, false).map(foldName)),
    );
    return [...new Set(withed)].sort().flatMap((name) => {
      if (family.has(name) || this.excluded.has(name)) return [];
      if (!this.#written.has(name)) this.#written.set(name, this.#write(program, name));
      return this.#written.get(name) ?? [];
    });
  }

  #write(program: Program, key: string): Stub | undefined {
    const unit = program.unit(key);
    const [spec] = unit ? this.tree.sourcesOfFile(resolve(unit.tree.source.file)) : [];
    const compilation = unit?.tree.root.units.find(({ item }) => item === unit.declaration);
    if (!unit || !compilation || !spec?.project || spec.project.externallyBuilt || unit.tree.hasErrors)
      return undefined;
    if (!canHost(unit) || awaitingBodies([unit]).length === 0) return undefined;
    const name = qualifiedName(unit);
    const [folder, data] = [this.places.stubs(spec.project), `${name}.Stub_Data`];
    const file = `${defaultStem(name)}.stub.adb`;
    const language = languageOf(unit.tree, compilation, compilerSwitches(this.tree, spec));
    const texts = stubTexts(program, unit, language, this.files.read(unitFile(folder, data, "spec")) ?? undefined);
    this.files.sealed(join(folder, file), texts.stub, "warning");
    for (const part of ["spec", "body"] as const)
      this.files.sealed(unitFile(folder, data, part), texts[part], "warning");
    return { name, data, folder, file, spec };
  }
}

/** A unit, its body and all its subunits. */
function partsOf(near: Entity, name: string): Entity[] {
  const body = near.scope.unit.library.body(name);
  const stubs = body ? declaredIn(bodyScope(body)).filter(({ declaration }) => declaration.kind.endsWith("_stub")) : [];
  return [near, ...(body ? [body] : []), ...stubs.flatMap((stub) => partsOf(near, `${name}.${stub.key}`))];
}
