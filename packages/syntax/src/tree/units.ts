// RM 10: compilation units.
import type { Pragma, Syntax } from "./base.ts";
import type { Declaration } from "./declarations.ts";
import type { Name } from "./expressions.ts";

/** A whole file. */
export interface Compilation extends Syntax<"compilation"> {
  readonly units: readonly CompilationUnit[];
}

export interface CompilationUnit extends Syntax<"compilation_unit"> {
  /** With clauses, use clauses and pragmas. */
  readonly context: readonly (WithClause | Declaration)[];
  readonly private: boolean;
  /** Absent in a file of pragmas alone. */
  readonly item: Declaration | Subunit | undefined;
  /** Those that follow the item. */
  readonly pragmas: readonly Pragma[];
}

export interface WithClause extends Syntax<"with_clause"> {
  readonly limited: boolean;
  readonly private: boolean;
  readonly names: readonly Name[];
}

export interface Subunit extends Syntax<"subunit"> {
  readonly parentUnit: Name;
  readonly body: Declaration;
}

export type UnitNode = Compilation | CompilationUnit | WithClause | Subunit;
