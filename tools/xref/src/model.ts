// What is known about a file's names, from its source or from an .ali file. It is plain data, so workers can send it.
import type { Place, RefRecord } from "@adapipe/records";

/** Enough about an entity for a reference to it. Its place is that of its first declaration. */
export interface Named extends Place {
  readonly name: string;
  readonly qualifiedName: string;
  readonly kind: string;
  /** In package Standard, or in a System that no run-time library gave. Its place is then in no file. */
  readonly isBuiltIn: boolean;
}

/** All that an `entity` record says. */
export interface Described extends Named {
  readonly signature?: string | undefined;
  readonly parentType?: string | undefined;
  readonly interfaces?: readonly string[] | undefined;
  readonly overrides?: string | undefined;
  readonly linkName?: string | undefined;
}

/** An entity with its ties to others, which in illegal code may lead in a circle. */
export interface Declaration extends Described {
  /** The place as text. It tells the entity from all others; those of instances share their generic unit's. */
  readonly key: string;
  /** The types that a type derives from, or the subprograms that one overrides. */
  readonly parents: Declaration[];
  /** The subprogram whose body a call runs: what this one renames, or the generic that it is an instance of. */
  runs?: Declaration | undefined;
  /** The tagged type of a dispatching operation. */
  controlling?: Declaration | undefined;
  /** For a type, a task or a protected object: what runs for its interfaces' operations without overriding them. */
  implementations?: readonly { readonly operation: Declaration; readonly by: Declaration }[] | undefined;
  /** The subtype that its declaration names: an object's, a function's result, or a subtype's own. */
  subtype?: Declaration | undefined;
  /** Whether it serves its purpose without being named, as a main program or an exported variable does. */
  readonly needsNoUse: boolean;
  /** The case-folded names of the subprograms that an instance takes by default, without naming them. */
  readonly defaultActuals: readonly string[];
  /** Whether it is exported, or handles an interrupt. */
  readonly isCalledFromOutside: boolean;
  /** Whether it is a formal of a generic unit. */
  readonly isFormal: boolean;
  /** Whether other units could name it. */
  readonly isGlobal: boolean;
  /** Whether it is declared by its body. */
  readonly isOwnBody: boolean;
  /** What GNAT's tools call it, such as "integer object". */
  readonly label: string;
}

/** A name that gives the access value of a `call`, or one that hands a subprogram over for others to call. */
export type Indirection = "call" | "access" | "actual" | "aspect";

export interface Use<Target extends Named = Declaration> extends Place {
  /** As written. */
  readonly name: string;
  readonly kind: RefRecord["kind"];
  readonly within: Target | undefined;
  /** Undefined where it is unresolved. */
  readonly target: Target | undefined;
  /** The target's name through the instance that it belongs to. */
  readonly seenAs: string | undefined;
  /** For a dispatching call, the type at the root of its class. */
  readonly dispatchType: Target | undefined;
  /** For a body that is a renaming, what it renames. */
  readonly renamed?: Target | undefined;
  /** For an object that is renamed here, the renaming. A write to that, from any file, makes this one. */
  readonly alias?: Target | undefined;
  readonly indirection?: Indirection | undefined;
}

/** Both lists are in source order. */
export interface FileIndex<Own extends Described = Declaration, Target extends Named = Declaration> {
  readonly declarations: readonly Own[];
  readonly uses: readonly Use<Target>[];
  /** On request: what its instances of packages declare, under their names and symbols there. */
  readonly members?: readonly Own[];
}

export function keyOf({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

/** Whether a use is a part of the entity's own declaration or body. */
export function isOwnPart({ kind }: Pick<Use, "kind">): boolean {
  return kind === "body" || kind === "completion" || kind === "end";
}

export function isCallable({ kind }: Pick<Named, "kind">): boolean {
  return kind === "procedure" || kind === "function" || kind === "entry";
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
