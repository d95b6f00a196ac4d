// What a library unit offers its clients.
import type { Declaration, NodeOf, Pragma } from "@adapipe/syntax";

/** A declaration that clients can see, with the pragmas that follow it. A generic stands for the unit that it declares. */
export interface VisibleDeclaration {
  readonly node: Declaration;
  readonly pragmas: Pragma[];
}

export interface PublicTypeMetrics {
  public_types: number;
  abstract_types: number;
  tagged_types: number;
  private_types: number;
  task_types: number;
  protected_types: number;
}

/** The declarations of a list, and those in the visible parts of its packages and protected units, at any depth. */
export function visibleDeclarations(
  list: readonly Declaration[],
  found: VisibleDeclaration[] = [],
): VisibleDeclaration[] {
  let previous: VisibleDeclaration | undefined;
  for (const declaration of list) {
    const node = declaration.kind === "generic_declaration" ? declaration.unit : declaration;
    if (node.kind === "pragma") previous?.pragmas.push(node);
    else found.push((previous = { node, pragmas: [] }));
    if ("visibleDeclarations" in node) visibleDeclarations(node.visibleDeclarations, found);
  }
  return found;
}

/** As gnatmetric has it, this leaves out renamings, instances, null procedures and expression functions. */
export function isPublicSubprogram({ node }: VisibleDeclaration): boolean {
  return node.kind === "subprogram_declaration" || node.kind === "abstract_subprogram_declaration";
}

export function publicTypes(visible: readonly VisibleDeclaration[]): PublicTypeMetrics {
  const types = visible.map(({ node }) => node).filter(isType);
  const count = (test: (type: TypeDeclaration) => boolean): number => types.filter(test).length;
  return {
    public_types: types.length,
    abstract_types: count(isAbstract),
    tagged_types: count(isTaggedRoot),
    private_types: count(({ kind }) => kind === "private_type_declaration" || kind === "private_extension_declaration"),
    task_types: count(({ kind }) => kind === "task_type_declaration"),
    protected_types: count(({ kind }) => kind === "protected_type_declaration"),
  };
}

/** Whether a declaration is that of a tagged type, an extension or an interface. */
export function isTagged(node: Declaration): boolean {
  if (!isType(node)) return false;
  if (!("definition" in node)) return node.interfaces.length > 0;
  const { definition } = node;
  if (definition.kind === "derived_type_definition")
    return definition.withPrivate || definition.extension !== undefined;
  return definition.kind === "interface_type_definition" || isTaggedRoot(node);
}

type TypeDeclaration = NodeOf<
  | "full_type_declaration"
  | "private_type_declaration"
  | "private_extension_declaration"
  | "task_type_declaration"
  | "protected_type_declaration"
>;

function isType(node: Declaration): node is TypeDeclaration {
  switch (node.kind) {
    case "full_type_declaration":
    case "private_type_declaration":
    case "private_extension_declaration":
    case "task_type_declaration":
    case "protected_type_declaration":
      return true;
    default:
      return false;
  }
}

function isAbstract(type: TypeDeclaration): boolean {
  if (!("definition" in type)) return false;
  const { definition } = type;
  return definition.kind === "interface_type_definition" || ("abstract" in definition && definition.abstract);
}

function isTaggedRoot(type: TypeDeclaration): boolean {
  if (!("definition" in type)) return false;
  const { definition } = type;
  if (definition.kind === "interface_type_definition") return definition.interfaces.length === 0;
  return "tagged" in definition && definition.tagged;
}
