import type { CompilationUnit, DefiningName, Node } from "./nodes.ts";
import type { SyntaxTree } from "./syntax-tree.ts";

export interface LibraryUnit {
  /** The full name as written; that of a subunit starts with its parent's. */
  readonly name: string;
  readonly kind: "spec" | "body" | "separate";
  readonly unit: CompilationUnit;
}

/** The library units and subunits of a file, in order. */
export function unitsOf(tree: SyntaxTree): LibraryUnit[] {
  return tree.root.units.flatMap((unit): LibraryUnit[] => {
    const { item } = unit;
    const name = item && unitNameOf(item);
    if (!item || !name || name.key === "") return [];
    if (item.kind === "subunit") {
      return [{ name: `${tree.nameText(item.parentUnit)}.${tree.nameText(name)}`, kind: "separate", unit }];
    }
    const isBody = item.kind === "package_body" || item.kind === "subprogram_body";
    return [{ name: tree.nameText(name), kind: isBody ? "body" : "spec", unit }];
  });
}

/** The name that a library item or a subunit declares. */
export function unitNameOf(item: Node): DefiningName | undefined {
  switch (item.kind) {
    case "subunit":
      return unitNameOf(item.body);
    case "generic_declaration":
      return unitNameOf(item.unit);
    case "subprogram_declaration":
    case "subprogram_body":
    case "subprogram_renaming_declaration":
      return item.specification.name;
    case "package_declaration":
    case "package_body":
    case "package_renaming_declaration":
    case "generic_renaming_declaration":
    case "generic_instantiation":
    case "task_body":
    case "protected_body":
      return item.name;
    default:
      return undefined;
  }
}
