/** What an .ali file says. Files are named as it names them, which is without their folder. */

export interface Ali {
  /** Such as "GNAT Lib v12". */
  readonly version: string;
  /** Set where the unit can be a main program. */
  readonly main: "procedure" | "function" | undefined;
  /** The compiler's switches. */
  readonly switches: readonly string[];
  /** The codes that apply to the whole compilation, such as "CE" for one that had errors. */
  readonly parameters: readonly string[];
  /** The restrictions that its pragmas set, and those that it would violate, such as "NO_ALLOCATORS" or "MAX_TASKS=2". */
  readonly restrictions: { readonly set: readonly string[]; readonly violated: readonly string[] };
  /** A body comes before its spec. */
  readonly units: readonly [AliUnit, ...AliUnit[]];
  /** Every file that the compiler read. */
  readonly sources: readonly AliSource[];
  /** Reads the cross-reference sections, which are most of the file. Throws an `AliError` where they are damaged. */
  entities(): AliEntity[];
}

export interface AliUnit {
  /** In lower case. */
  readonly name: string;
  readonly kind: "spec" | "body";
  readonly file: string;
  /** Codes of two letters, such as "PK" for a package and "PU" for a pure unit. */
  readonly flags: readonly string[];
  readonly withs: readonly AliWith[];
}

export interface AliWith {
  readonly name: string;
  /** The compiler adds the "implicit" ones. */
  readonly kind: "with" | "limited" | "implicit";
  /** Both are undefined for a generic unit that needs no object. */
  readonly file: string | undefined;
  readonly aliFile: string | undefined;
  /** "E" and "EA" for Elaborate and Elaborate_All; "ED" and "AD" where the compiler finds them desirable. */
  readonly flags: readonly string[];
}

export interface AliSource {
  readonly file: string;
  /** When it had last been changed, in UTC: YYYYMMDDhhmmss. */
  readonly stamp: string;
  /** Eight hexadecimal digits. */
  readonly checksum: string;
  /** Both are undefined for a file that holds no unit, such as one of configuration pragmas. */
  readonly unit: string | undefined;
  readonly kind: "spec" | "body" | "separate" | undefined;
}

export interface AliLine {
  readonly file: string;
  readonly line: number;
}

/** The column is GNAT's: it starts at 1, and a tab moves it on to the next of 9, 17, 25... */
export interface AliPlace extends AliLine {
  readonly column: number;
}

export interface AliEntity extends AliPlace {
  /** As declared. An operator keeps its quotes, and a character literal its apostrophes. */
  readonly name: string;
  /** GNAT's letter, such as "U" for a procedure, "R" for a record type and "r" for an object of one. */
  readonly kind: string;
  /** "global" is visible outside its unit; "static" is at library level but not visible. */
  readonly level: "global" | "static" | "local";
  /** Where the renamed entity's name stands in the renaming declaration. */
  readonly renames: AliPlace | undefined;
  /** For an instance, where its generic unit is declared. */
  readonly instanceOf: AliLine | undefined;
  /** In the order of the file. */
  readonly links: readonly AliLink[];
  readonly references: readonly AliReference[];
}

/** Another entity that the declaration names. */
export interface AliLink {
  /**
   * - "type", written `{}`: the type of an object, the result of a function, or what a subtype is a subtype of.
   * - "element", written `()`: the component of an array, or what an access type designates.
   * - "parent", written `<>`: a type's parent or progenitor, or the operation that a subprogram overrides. For an
   *   array type, those after its "element" are its index types.
   */
  readonly role: "type" | "element" | "parent";
  /** An entity of package Standard is given by its name, in lower case. */
  readonly target: string | AliMention;
}

export interface AliMention extends AliPlace {
  readonly kind: string;
  /** For an entity of a generic unit, the instantiations that it is seen through, the innermost first. */
  readonly instances: readonly AliLine[];
}

/**
 * The commonest kinds are "r" (reference), "m" (modification), "s" (static call), "R" (dispatching call), "w" (with
 * clause), "b" (body), "c" (completion), "i" (implicit), "l" (name after `end`), and "e" and "t" (end of spec and body).
 * Some give the place of another entity: ">", "<", "=" and "^" of a subprogram's in, out, in out and access parameters,
 * "p" and "P" of a type's primitive and overriding operations, "d" of its discriminants, "z" of a generic's formals,
 * and "k" of a child unit's parent.
 */
export interface AliReference extends AliMention {
  /** For an entity that is imported or exported. */
  readonly external?: { readonly language: string; readonly name: string };
}

/** The spec, the body and the subunits that were compiled together. */
export function ownFiles({ units, sources }: Ali): string[] {
  const subunits = sources.filter(({ kind, unit }) => kind === "separate" && unit?.startsWith(`${units[0].name}.`));
  return [...new Set([...units, ...subunits].map(({ file }) => file))];
}

/** The text is not an .ali file, or a damaged one. */
export class AliError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}
