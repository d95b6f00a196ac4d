// What coupling needs to know about a file. It travels in the file's record, so that shards can be merged.
import {
  type CompilationUnit,
  type Declaration,
  type GenericDeclaration,
  type Node,
  type SyntaxTree,
  unitsOf,
} from "@adapipe/syntax";
import { identify, isTagged, visibleDeclarations } from "@adapipe/metrics";

/** One compilation unit. */
export interface Dependencies {
  /** The full name, as written. */
  readonly name: string;
  readonly part: "spec" | "body" | "separate";
  /** As in the unit's own record. */
  readonly kind: string;
  readonly line: number;
  readonly column: number;
  readonly withs: readonly string[];
  readonly limitedWiths: readonly string[];
  /** Whether it is a subprogram, or a spec that declares one. */
  readonly hasSubprograms: boolean;
  /** Whether it is a package spec that declares a tagged or interface type. */
  readonly hasTaggedTypes: boolean;
  /** The generic that it is an instance of, unless that has been resolved and the two fields above are its own. */
  readonly generic?: string;
}

/** The declaration of the generic unit that the name in an instantiation denotes. */
export type GenericFinder = (name: Node) => GenericDeclaration | undefined;

export function dependenciesOf(tree: SyntaxTree, genericOf?: GenericFinder): Dependencies[] {
  return unitsOf(tree).flatMap(({ name, kind: part, unit }) => {
    const item = unit.item?.kind === "subunit" ? unit.item.body : unit.item;
    const identity = item && identify(item);
    if (!identity) return [];
    const generic = item.kind === "generic_instantiation" ? genericOf?.(item.generic) : undefined;
    const declared = declarationsOf(generic ?? item);
    return {
      name,
      part,
      kind: identity.kind,
      ...tree.position(item),
      withs: withedUnits(tree, unit, false),
      limitedWiths: withedUnits(tree, unit, true),
      hasSubprograms: declared.some(isSubprogram),
      hasTaggedTypes: declared.some(isTagged),
      ...(item.kind === "generic_instantiation" && !generic && { generic: tree.nameText(item.generic) }),
    };
  });
}

/** Whether a value from a pipe can stand as `Dependencies`. */
export function isDependencies(value: unknown): value is Dependencies {
  if (typeof value !== "object" || value === null) return false;
  const { name, part, kind, line, column, withs, limitedWiths, generic = "" } = value as Record<string, unknown>;
  const isString = (text: unknown): boolean => typeof text === "string";
  return (
    [name, part, kind, generic].every(isString) &&
    [line, column].every(Number.isInteger) &&
    [withs, limitedWiths].every((names) => Array.isArray(names) && names.every(isString))
  );
}

function withedUnits(tree: SyntaxTree, { context }: CompilationUnit, limited: boolean): string[] {
  const names = context.flatMap((item) => (item.kind === "with_clause" && item.limited === limited ? item.names : []));
  return names.map((name) => tree.nameText(name));
}

/** A library item and what it declares. A private part counts too: child units see it. */
function declarationsOf(item: Declaration): Declaration[] {
  const unit = item.kind === "generic_declaration" ? item.unit : item;
  const hidden = unit.kind === "package_declaration" ? (unit.privateDeclarations ?? []) : [];
  return visibleDeclarations([item, ...hidden]).map(({ node }) => node);
}

function isSubprogram(node: Declaration): boolean {
  return "keyword" in node ? node.keyword !== "package" : "specification" in node;
}
