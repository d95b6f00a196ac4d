// From a syntax tree to the elements of ASIS.
import { basename } from "node:path";
import { type CompilationUnit, foldName, forEachChild, type Node, unitsOf } from "@adapipe/syntax";
import type { Names } from "../resolved/names.ts";
import { capitalized } from "./classes.ts";
import { clause } from "./clauses.ts";
import { declaration } from "./declarations.ts";
import { definition } from "./definitions.ts";
import { type Converter, type Element, element, extension } from "./element.ts";
import { expression } from "./expressions.ts";
import { statement } from "./statements.ts";

const ADA_83_UNITS =
  "calendar direct_io io_exceptions machine_code sequential_io text_io unchecked_conversion unchecked_deallocation";
const PREDEFINED_ROOTS = new Set(["ada", "interfaces", "system", ...ADA_83_UNITS.split(" ")]);

/** The elements that are generated to follow a declaration. */
export type Additions = (declaration: Node) => readonly Element[];

/** One for each compilation unit of the file. */
export function unitElements(names: Names, additions?: Additions): Element[] {
  const c = new TreeConverter(names, additions);
  const fullNames = new Map(unitsOf(c.tree).map(({ unit, name }) => [unit, name]));
  return c.tree.root.units.map((unit) => unitElement(c, unit, fullNames.get(unit) ?? ""));
}

class TreeConverter implements Converter {
  readonly tree: Converter["tree"];

  constructor(
    readonly names: Names,
    private readonly additions: Additions | undefined,
  ) {
    this.tree = names.model.tree;
  }

  of(node: Node): Element;
  of(node: Node | undefined): Element | undefined;
  of(node: Node | undefined): Element | undefined {
    if (!node) return undefined;
    const known =
      expression(this, node) ??
      definition(this, node) ??
      declaration(this, node) ??
      clause(this, node) ??
      statement(this, node, []);
    if (known) return known;
    const parts: Element[] = [];
    forEachChild(node, (child) => parts.push(this.of(child)));
    return extension(node.kind, node, parts);
  }

  all(nodes: readonly Node[] | undefined): Element[] {
    const { additions } = this;
    if (!additions) return nodes?.map((node) => this.of(node)) ?? [];
    return nodes?.flatMap((node) => [this.of(node), ...additions(node)]) ?? [];
  }
}

function unitElement(c: Converter, unit: CompilationUnit, name: string): Element {
  const isSubunit = unit.item?.kind === "subunit";
  const item = c.of(unit.item?.kind === "subunit" ? unit.item.body : unit.item);
  const root = foldName(name.split(".")[0] ?? "");
  const attributes = {
    unit_kind: unitKind(item?.kind, isSubunit),
    unit_class: unitClass(c, unit),
    unit_origin: PREDEFINED_ROOTS.has(root)
      ? "A_Predefined_Unit"
      : root === "gnat"
        ? "An_Implementation_Unit"
        : "An_Application_Unit",
    unit_full_name: name,
    def_name: isSubunit ? name.slice(name.lastIndexOf(".") + 1) : name,
    source_file: basename(c.tree.source.file),
  };
  return { ...element("compilation_unit", unit, c.all(unit.context), item, c.all(unit.pragmas)), attributes };
}

function unitKind(kind: string | undefined, isSubunit: boolean): string {
  if (kind === undefined) return "A_Configuration_Compilation";
  const name = kind.replace(/_declaration$/, "").replace("instantiation", "instance");
  const isUnit = /^(?:generic_)?(?:package|procedure|function|task|protected)(?:_body|_instance|_renaming)?$/.test(
    name,
  );
  return isUnit ? `A_${capitalized(name)}${isSubunit ? "_Subunit" : ""}` : "An_Unknown_Unit";
}

function unitClass(c: Converter, { item, private: isPrivate }: CompilationUnit): string {
  if (!item) return "Not_A_Class";
  if (item.kind === "subunit") return "A_Separate_Body";
  if (item.kind !== "package_body" && item.kind !== "subprogram_body")
    return isPrivate ? "A_Private_Declaration" : "A_Public_Declaration";
  const name = item.kind === "package_body" ? item.name : item.specification.name;
  const first = c.names.denotation(name);
  if (item.kind === "subprogram_body" && (!first || first.name === name)) return "A_Public_Declaration_And_Body";
  const spec = first?.tree.root.units.find(({ last }) => first.name.last <= last);
  return spec?.private ? "A_Private_Body" : "A_Public_Body";
}
