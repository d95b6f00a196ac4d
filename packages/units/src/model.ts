/** Compilation units and what ties them together. Every path is absolute. */
import type { SourceFile, SourceKind } from "@adapipe/project";
import type { Diagnostic, Position } from "@adapipe/syntax";

/** A unit's full name as it is written somewhere, with its place. */
export interface Mention extends Position {
  readonly name: string;
}

export interface WithClause extends Mention {
  readonly isLimited: boolean;
  readonly isPrivate: boolean;
  /** The pragma in the same context clause that names the unit. */
  readonly elaborate: "elaborate" | "elaborate_all" | undefined;
}

/** What a compilation unit says about other units. Its place is that of its name. */
export interface Outline extends Mention {
  /** The name, case-folded. */
  readonly key: string;
  readonly kind: SourceKind;
  readonly isSubprogram: boolean;
  readonly isGeneric: boolean;
  readonly hasElaborateBody: boolean;
  /** The package that it renames. */
  readonly renames: string | undefined;
  readonly withs: readonly WithClause[];
  readonly stubs: readonly Mention[];
  /** The first call may read the file again. */
  readonly expansions: () => Expansions;
}

/** What makes the compiler read the body of one unit for the sake of another. */
export interface Expansions {
  /** The simple names of the generic units that it is or declares, each with the simple name of any that it renames. */
  readonly generics: readonly { readonly key: string; readonly renames: string | undefined }[];
  /** The simple names of the generic units that it instantiates. */
  readonly instantiated: readonly string[];
  /** Whether it has an Inline_Always, or else an Inline, as a pragma or an aspect. */
  readonly inlining: "always" | "requested" | undefined;
}

/** A spec, a body or a subunit. One that a library gives is the same object each time. */
export interface Unit extends Outline {
  readonly file: string;
  readonly source: SourceFile;
  readonly isPredefined: boolean;
  /** The compiler switches that apply to it. */
  readonly switches: readonly string[];
  /** The first call reads the units that they lead to. */
  dependencies(): readonly Dependency[];
}

/** Its name is that of the unit depended on. Its place is in the file of `from`. */
export interface Dependency extends WithClause {
  readonly from: Unit;
  /**
   * - "with": a with clause.
   * - "parent": of a child unit on its parent's spec, or of a subunit on the body that has its stub.
   * - "spec": of a body on its spec.
   * - "body", "subunit": of a spec on its body, or of a stub on its subunit. A program needs these; a client does not.
   */
  readonly kind: "with" | "parent" | "spec" | "body" | "subunit";
  /** Undefined where it is missing, or predefined and not followed. */
  readonly to: Unit | undefined;
  readonly status: "found" | "predefined" | "missing";
}

/** Why some of a file's dependencies may be unknown or wrong. */
export type Problem = { readonly file: string } & (
  | { readonly kind: "unreadable"; readonly error: unknown }
  | ({ readonly kind: "syntax"; readonly id: Diagnostic["id"]; readonly text: string } & Position)
  | { readonly kind: "ambiguous"; readonly unit: Unit; readonly other: string }
);
