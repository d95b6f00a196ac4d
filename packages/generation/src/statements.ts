// What the body of a subprogram, an entry or a task does until somebody writes it.
import {
  type Entity,
  entityNamed,
  firstDeclaration,
  nameOf,
  profileOf,
  profileScope,
  shapeOf,
} from "@adapipe/semantics";
import type { ObjectSubtype } from "@adapipe/syntax";
import { declaredIn, hasAspect, isNoReturn } from "./declarations.ts";
import { expandedPath, freshName, type Site, spelled } from "./site.ts";
import { isLimited, traitsOf } from "./traits.ts";

export interface Parts {
  readonly declarations: readonly string[];
  readonly statements: readonly string[];
}

/** `site` is inside the body. Without `raises`, it raises only where a function has no value to return. */
export function stubParts(entity: Entity, site: Site, raises: boolean): Parts {
  const { declaration } = entity;
  const result = "specification" in declaration ? declaration.specification.result : undefined;
  const neverReturns = isNoReturn(firstDeclaration(entity));
  if (!result) {
    if (raises) return doing(raising(entity, site));
    return doing(neverReturns ? "loop\nnull;\nend loop;" : "null;");
  }
  const harmless = raises || neverReturns ? undefined : harmlessReturn(entity, result, site);
  if (harmless) return harmless;
  const failure = raising(entity, site);
  const exception = site.standard("Program_Error");
  const mayRaise = site.unit.version >= 2012 && (neverReturns || !isLimitedInGeneric(entity, site));
  // GNAT does not warn of unused parameters in a body that starts with a raise statement.
  if (mayRaise && exception !== undefined) return doing(failure, `return raise ${exception};`);
  const { declarations, statements } = deadReturn(entity, result, site);
  return { declarations, statements: [failure, ...statements] };
}

/** GNAT 12 crashes on an instance that returns a raise expression as a limited result. */
function isLimitedInGeneric(entity: Entity, site: Site): boolean {
  const { result } = profileOf(entity);
  const isGeneric = expandedPath(entity).some((one) => firstDeclaration(one).generic);
  return isGeneric && result !== undefined && isLimited(result, site.scope);
}

function doing(...statements: string[]): Parts {
  return { declarations: [], statements };
}

/** Where Program_Error cannot be named, a function that runs off its end raises it (RM 6.4). */
const RAISE_WITHOUT_NAME = `declare
type Never is (Reached);
function Fail return Never is
begin
goto Done;
return Reached;
<<Done>>
null;
end Fail;
Program_Error : constant Never := Fail;
begin
null;
end;`;

function raising(entity: Entity, site: Site): string {
  const exception = site.standard("Program_Error");
  if (exception === undefined) return RAISE_WITHOUT_NAME;
  const name = nameOf(entity);
  const hasMessage = site.unit.version >= 2005 && /^[ -~]+$/.test(name) && !isLockFree(entity);
  return `raise ${exception}${hasMessage ? ` with "Unimplemented: ${name.replaceAll('"', '""')}"` : ""};`;
}

/** GNAT raises with a message through a call, which a lock-free protected unit may not make. */
function isLockFree({ scope: { part } }: Entity): boolean {
  const isPragma = part.items.some((item) => item.kind === "pragma" && item.name.key === "lock_free");
  return isPragma || (part.owner !== undefined && hasAspect(part.owner, "lock_free"));
}

/** A value that needs no object. */
function plainValue(entity: Entity, result: ObjectSubtype, site: Site): string | undefined {
  if (result.kind !== "subtype_indication") return result.notNull ? undefined : "null";
  const traits = traitsOf(entityNamed(result.subtypeMark, profileScope(entity)), site.scope);
  if (traits.hasFirst) return `${site.copy(entity, result.subtypeMark)}'First`;
  if (traits.allowsNull && !result.notNull) return "null";
  const type = profileOf(entity).result;
  const root = type && shapeOf(type, site.scope).root;
  const isString = root?.key.endsWith("string") && site.unit.program.isBuiltIn(root);
  return isString && !traits.isDefinite ? '""' : undefined;
}

function harmlessReturn(entity: Entity, result: ObjectSubtype, site: Site): Parts | undefined {
  const value = plainValue(entity, result, site);
  if (value !== undefined) return doing(`return ${value};`);
  if (result.kind !== "subtype_indication") return undefined;
  const type = profileOf(entity).result;
  const { isDefinite } = traitsOf(entityNamed(result.subtypeMark, profileScope(entity)), site.scope);
  if (!isDefinite || !type || shapeOf(type, site.scope).category.endsWith("access")) return undefined;
  const [name, mark] = [localName("Result", site), site.copy(entity, result)];
  if (site.unit.version >= 2005) return doing(`return ${name} : ${mark};`);
  return { declarations: [`${name} : ${mark};`], statements: [`return ${name};`] };
}

/** A function must have a return statement. Before Ada 2012, only a call is a legal value of every subtype. */
function deadReturn(entity: Entity, result: ObjectSubtype, site: Site): Parts {
  const value = result.kind === "subtype_indication" ? plainValue(entity, result, site) : "null";
  if (value !== undefined) return doing(`return ${value};`);
  if (canCallItself(entity, site)) {
    const parameters = declaredIn(profileScope(entity)).map(spelled);
    return doing(`return ${spelled(entity)}${parameters.length > 0 ? ` (${parameters.join(", ")})` : ""};`);
  }
  const name = localName("Never", site);
  const helper = [`function ${name} return ${site.copy(entity, result)} is`, "begin"];
  return {
    declarations: [[...helper, raising(entity, site), `return ${name};`, `end ${name};`].join("\n")],
    statements: [`return ${name};`],
  };
}

function canCallItself(entity: Entity, site: Site): boolean {
  const first = firstDeclaration(entity);
  const isAlone = site.find(entity.key).every((other) => firstDeclaration(other) === first && !other.inheritedFrom);
  return isAlone && !entity.key.startsWith('"') && !hasAspect(first, "inline_always");
}

function localName(name: string, site: Site): string {
  return freshName(name, (key) => site.find(key).length > 0);
}
