// RM 10.2: the library packages that are elaborated before a main program.
import { type Entity, firstDeclaration, type Program } from "@adapipe/semantics";
import { foldName } from "@adapipe/syntax";
import { isPredefined } from "./subtypes/aspects.ts";

/** Beyond this, a chain of with clauses is not followed. */
const MAX_DEPTH = 500;

/** Declarations and bodies, each after what it depends on. Only `wanted` and the units that can reach one of them count. */
export function elaborationOrder(program: Program, main: Entity, wanted: ReadonlySet<string>): Entity[] {
  const order: Entity[] = [];
  const reaches = new Map<string, boolean>();
  const visitAll = (unit: Entity, depth: number): boolean =>
    dependenciesOf(unit)
      .map((name) => visit(name, depth + 1))
      .includes(true);
  const visit = (name: string, depth: number): boolean => {
    const known = reaches.get(name);
    if (known !== undefined || depth > MAX_DEPTH) return known ?? false;
    reaches.set(name, wanted.has(name));
    const declaration = program.unit(name);
    if (!declaration || isPredefined(declaration)) return false;
    for (const unit of new Set([declaration, program.body(name) ?? declaration])) {
      if (visitAll(unit, depth)) reaches.set(name, true);
      if (reaches.get(name) && !firstDeclaration(unit).generic) order.push(unit);
    }
    return reaches.get(name) ?? false;
  };
  visitAll(main, 0);
  return order;
}

function dependenciesOf({ tree, declaration, unitName = "" }: Entity): string[] {
  const context = tree.root.units.find(({ last }) => declaration.first <= last)?.context ?? [];
  const withed = context.flatMap((item) => (item.kind === "with_clause" && !item.limited ? item.names : []));
  const parent = unitName.includes(".") ? [unitName.replace(/\.[^.]*$/, "")] : [];
  return [...parent, ...withed.map((name) => foldName(tree.nameText(name)))];
}
