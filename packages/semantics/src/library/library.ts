// RM 10.1: the library units, found and parsed when a name first leads to them.
import type { UnitFinder } from "@adapipe/project";
import { type CompilationUnit, foldName, parse, Source, type SyntaxTree, unitsOf } from "@adapipe/syntax";
import { tableOf } from "../declarations/declare.ts";
import { specificationScope } from "../declarations/scopes.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { Part, type Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { MissingUnits } from "./missing.ts";
import { Overloadables } from "./overloadables.ts";
import { standardText, systemText } from "./predefined.ts";
import type { Target } from "./target.ts";
import { declareUnit, IMPLICIT_WITHS } from "./units.ts";

export interface LibrarySources {
  readonly finder: UnitFinder;
  /** Parses a file that the finder named. Undefined where it cannot be read. */
  readonly load: (path: string) => SyntaxTree | undefined;
  readonly target: Target;
}

export class Library {
  readonly standard: Entity;
  readonly target: Target;
  readonly missing = new MissingUnits();
  /** The files that were needed and have syntax errors. */
  readonly broken = new Set<SyntaxTree>();
  /** The names that some part declares many times. */
  readonly crowdedNames = new Set<string>();
  /** Where subprograms and literals are declared, of the parts that have a table. */
  readonly overloadables = new Overloadables();
  /** While it is set, the other files are taken to be legal where that saves reading a unit. */
  focus: SyntaxTree | undefined = undefined;
  readonly #standardTypes = new Map<string, Type>();
  readonly #builtIn = new Set<SyntaxTree>();
  readonly #specs = new Map<string, Entity | undefined>();
  readonly #bodies = new Map<string, Entity | undefined>();
  /** Each unit has one entity, however it is reached. Those of bodies go when their trees do. */
  readonly #declared = new WeakMap<CompilationUnit, Entity | undefined>();
  readonly #trees = new Map<string, SyntaxTree | undefined>();

  constructor(private readonly sources: LibrarySources) {
    this.target = sources.target;
    const tree = this.#parseBuiltIn("standard.ads", standardText(this.target));
    const items = tree.root.units.flatMap(({ item }) => (item ? [item] : []));
    const root = new Part(undefined, "context", items, undefined, 0, { library: this, tree, withs: IMPLICIT_WITHS });
    const [standard] = tableOf(root).entities;
    if (!standard) throw new Error("package Standard does not parse");
    standard.unitName = "";
    this.standard = standard;
  }

  get standardScope(): Scope {
    return specificationScope(this.standard);
  }

  /** Whether a tree is that of Standard or of the built-in System, and so has no file. */
  isBuiltIn(tree: SyntaxTree): boolean {
    return this.#builtIn.has(tree);
  }

  /** A type of package Standard, by its name in lower case. */
  standardType(key: string): Type {
    let type = this.#standardTypes.get(key);
    if (!type) this.#standardTypes.set(key, (type = typeIn(this.standard, key)));
    return type;
  }

  /** A type of a predefined unit, whether or not the unit at hand names it. */
  predefinedType(unit: string, key: string): Type {
    return typeIn(this.declaration(unit), key);
  }

  /** The declaration of a library unit, which for a subprogram may be its body. `client` is the file that needs it. */
  declaration(name: string, client?: SyntaxTree): Entity | undefined {
    const entity = this.spec(name) ?? this.body(name);
    if (!entity || entity.declaration.kind === "package_body") this.missing.add(name, client);
    return entity?.declaration.kind === "package_body" ? undefined : entity;
  }

  spec(name: string): Entity | undefined {
    return this.#specs.get(name) ?? (this.#specs.has(name) ? undefined : this.#find(name, "spec", this.#specs));
  }

  hasReadSpec(name: string): boolean {
    return this.#specs.has(name);
  }

  /** A library unit's body, or a subunit. */
  body(name: string): Entity | undefined {
    return this.#bodies.has(name) ? this.#bodies.get(name) : this.#find(name, "body", this.#bodies);
  }

  /** The entity of a unit of any tree, even one that the finder does not know. */
  entityOf(unit: CompilationUnit, tree: SyntaxTree): Entity | undefined {
    if (!this.#declared.has(unit)) {
      this.#declared.set(unit, undefined);
      this.#declared.set(unit, declareUnit(this, tree, unit));
    }
    return this.#declared.get(unit);
  }

  /** The tree of a file. One that holds only bodies is not kept unless `keep` says so. */
  tree(path: string, keep: boolean): SyntaxTree | undefined {
    if (this.#trees.has(path)) return this.#trees.get(path);
    const tree = this.sources.load(path);
    if (keep || (tree && unitsOf(tree).some(({ kind }) => kind === "spec"))) this.#trees.set(path, tree);
    return tree;
  }

  release(tree: SyntaxTree, path: string): void {
    if (this.#trees.get(path) !== tree) for (const unit of tree.root.units) this.#declared.delete(unit);
  }

  #find(name: string, part: "spec" | "body", known: Map<string, Entity | undefined>): Entity | undefined {
    const path = this.sources.finder.find(name, part)?.file;
    const isSystem = path === undefined && name === "system" && part === "spec";
    const tree = isSystem
      ? this.#parseBuiltIn("system.ads", systemText(this.target))
      : path === undefined
        ? undefined
        : this.tree(path, true);
    if (tree?.hasErrors) this.broken.add(tree);
    const found =
      tree &&
      unitsOf(tree).find((unit) => foldName(unit.name) === name && (unit.kind === "spec") === (part === "spec"));
    const entity = tree && found && this.entityOf(found.unit, tree);
    known.set(name, entity);
    return entity;
  }

  #parseBuiltIn(name: string, text: string): SyntaxTree {
    const tree = parse(new Source(name, text));
    this.#builtIn.add(tree);
    return tree;
  }
}

function typeIn(unit: Entity | undefined, key: string): Type {
  const entity = unit && tableOf(specificationScope(unit).part).names.get(key)?.[0];
  return entity ? typeOf(entity) : UNKNOWN;
}
