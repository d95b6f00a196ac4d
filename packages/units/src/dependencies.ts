/** The edges that leave one unit (RM 10.1.1). */
import { foldName } from "@adapipe/syntax";
import type { Dependency, Mention, Unit, WithClause } from "./model.ts";

/** A subunit counts as a body. */
export type Part = "spec" | "body";
export type Lookup = Pick<Dependency, "to" | "status">;
type LookUp = (name: string, part: Part) => Lookup;

export function dependenciesOf(from: Unit, lookUp: LookUp): Dependency[] {
  const edge = (kind: Dependency["kind"], { name, line, column }: Mention, found: Lookup): Dependency => {
    return { from, kind, name, line, column, isLimited: false, isPrivate: false, elaborate: undefined, ...found };
  };
  const edges: Dependency[] = [];
  const spec = from.kind === "body" ? lookUp(from.name, "spec") : undefined;
  // A subprogram needs no spec. One that is called Calendar, say, is not the body of the predefined package.
  const hasSpec = spec !== undefined && (!from.isSubprogram || spec.to?.isSubprogram === true);
  if (hasSpec) edges.push(edge("spec", from, spec));
  const parent = parentOf(from.name);
  if (parent !== undefined && !spec?.to) {
    edges.push(edge("parent", { ...from, name: parent }, lookUp(parent, from.kind === "separate" ? "body" : "spec")));
  }
  for (const clause of from.withs) edges.push(...withed(clause, lookUp).map((found) => ({ from, ...found })));
  const body = from.kind === "spec" ? lookUp(from.name, "body") : undefined;
  if (body?.to?.kind === "body" && body.to.isPredefined === from.isPredefined) edges.push(edge("body", from, body));
  for (const stub of from.stubs) edges.push(edge("subunit", stub, lookUp(stub.name, "body")));
  return edges;
}

function parentOf(name: string): string | undefined {
  return name.includes(".") ? name.slice(0, name.lastIndexOf(".")) : undefined;
}

/** `with Short.Child` may go through a renaming of the parent, and then needs both. */
function withed(clause: WithClause, lookUp: LookUp, tried = new Set<string>()): Omit<Dependency, "from">[] {
  const found = declarationOf(clause.name, lookUp);
  const direct = [{ ...clause, kind: "with", ...found } as const];
  if (found.status !== "missing") return direct;
  for (let prefix = parentOf(clause.name); prefix !== undefined; prefix = parentOf(prefix)) {
    const renaming = lookUp(prefix, "spec");
    const renamed = renaming.to?.renames;
    if (renamed === undefined || tried.has(foldName(prefix))) continue;
    const name = renamed + clause.name.slice(prefix.length);
    const through = { ...clause, kind: "with", name: prefix, elaborate: undefined, ...renaming } as const;
    return [through, ...withed({ ...clause, name }, lookUp, tried.add(foldName(prefix)))];
  }
  return direct;
}

function declarationOf(name: string, lookUp: LookUp): Lookup {
  const spec = lookUp(name, "spec");
  if (spec.status === "found") return spec;
  const body = spec.status === "missing" || !name.includes(".") ? lookUp(name, "body") : undefined;
  return body?.status === "found" && body.to?.kind === "body" && body.to.isSubprogram ? body : spec;
}
