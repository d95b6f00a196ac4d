// RM 8.1: declarative regions. A region may lie in several places, such as a package's visible part, private part and
// body. Each is a `Part`. What can be seen from some place is a chain of `Scope`s, each showing one part.
import type { CompilationUnit, Node, SyntaxTree, UseClause } from "@adapipe/syntax";
import type { Library } from "../library/library.ts";
import type { Entity } from "./entity.ts";
import type { Names } from "./names.ts";
import type { Type } from "./type.ts";

export type PartRole =
  "context" | "formals" | "profile" | "discriminants" | "components" | "visible" | "private" | "body" | "statement";

/** What a compilation unit adds to all the scopes in it. */
export interface UnitContext {
  readonly library: Library;
  readonly tree: SyntaxTree;
  /** The library units that it can name: for each simple name, the full name under each parent's ("" for none). */
  readonly withs: ReadonlyMap<string, ReadonlyMap<string, string>>;
  /** The library unit that it is or belongs to. Its name denotes this entity even if another file has the same unit. */
  self?: Entity | undefined;
  origin?: UnitOrigin | undefined;
}

export interface UnitOrigin {
  readonly entity: Entity;
  readonly unit: CompilationUnit;
  /** The entity of the parent unit, or of the instance of it that this unit was reached through. */
  readonly parent: Entity | undefined;
  /** For a subunit, the stub that it is the body of. */
  readonly stub: Entity | undefined;
}

/** The declarations of a part, indexed. */
export interface Table {
  readonly entities: readonly Entity[];
  readonly names: Names;
  readonly uses: readonly UseClause[];
  /** The types that may inherit subprograms. */
  readonly derivations: readonly Entity[];
}

/** What the types of a part inherit. */
export interface Inheritance {
  readonly types: readonly Entity[];
  /** Where it can come from. Most names are in none of these, and cost nothing more. */
  readonly sources: readonly Part[];
  readonly sourceNumbers: ReadonlySet<number>;
  readonly isIncomplete: boolean;
  readonly byName: Map<string, readonly Entity[]>;
}

/** One name of a use clause. */
export interface Use {
  readonly clause: UseClause;
  readonly name: Node;
  /** Found on demand. With neither a package nor a type, the name denotes something unknown. */
  target: { readonly named?: Entity; readonly region?: Entity | undefined; readonly type?: Type } | undefined;
}

export interface Uses {
  readonly all: readonly Use[];
  /** The last token of the last name. */
  readonly last: number;
  /** Those that may make a name visible, as a subtype mark and as any name. */
  readonly forMarks: Map<string, readonly Use[]>;
  readonly forNames: Map<string, readonly Use[]>;
}

let partCount = 0;

export class Part {
  readonly number = partCount++;
  /** These are filled on demand, as names are looked up. */
  table: Table | undefined = undefined;
  inheritance: Inheritance | undefined = undefined;
  uses: Uses | undefined = undefined;
  /** Whether declarations that should be visible here are in a unit that was not found. */
  isIncomplete = false;
  /** The scope in which its own declarations are read. */
  readonly home: Scope;

  constructor(
    /** The entity whose region this is. Absent for a context clause and for a statement with no name. */
    readonly owner: Entity | undefined,
    readonly role: PartRole,
    /** Declarations, and the statements whose labels are declared here. */
    readonly items: readonly Node[],
    parent: Scope | undefined,
    limit: number,
    unit: UnitContext,
  ) {
    this.home = new Scope(this, parent, limit, unit);
  }
}

export class Scope {
  /** For each name, the scope from here outwards whose parent is the next that may declare it. Filled on demand. */
  shortcuts: Map<string, Scope> | undefined = undefined;

  constructor(
    readonly part: Part,
    readonly parent: Scope | undefined,
    /** The last token of the parent's part whose declarations are visible from here. */
    readonly limit: number,
    readonly unit: UnitContext,
  ) {}

  /** The scope of a new part inside this one. */
  open(limit: number, owner: Entity | undefined, role: PartRole, items: readonly Node[]): Scope {
    return new Part(owner, role, items, this, limit, this.unit).home;
  }

  /** Makes a part from elsewhere visible inside this scope, as a body does with its specification. */
  show(limit: number, part: Part): Scope {
    return new Scope(part, this, limit, this.unit);
  }

  sees(part: Part): boolean {
    if (this.part === part) return true;
    for (let scope = this.parent; scope; scope = scope.parent) if (scope.part === part) return true;
    return false;
  }
}
