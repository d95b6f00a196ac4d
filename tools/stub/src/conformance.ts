// RM 6.3.1: how a body's profile differs from its declaration's.
import { lineageOf } from "@adapipe/generation";
import {
  type Entity,
  entityNamed,
  firstDeclaration,
  nameOf,
  profileOf,
  profileScope,
  typeConform,
} from "@adapipe/semantics";
import { type Node, Token } from "@adapipe/syntax";

/** Words such as "in the mode of X". Undefined where they agree, as far as can be told. */
export function differenceBetween(declaration: Entity, body: Entity): string | undefined {
  if (!isCallable(declaration) || !isCallable(body)) return undefined;
  const [wanted, given] = [profileOf(declaration), profileOf(body)];
  if (wanted.parameters.length !== given.parameters.length) return "in the number of parameters";
  for (const [index, { entity, mode }] of wanted.parameters.entries()) {
    const other = given.parameters[index];
    if (!entity || !other?.entity) continue;
    const what = mode === other.mode ? parameterDifference(entity, other.entity) : "mode";
    if (what !== undefined) return `in the ${what} of ${nameOf(entity)}`;
  }
  if (subtypesDiffer(declaration, resultOf(declaration), body, resultOf(body))) return "in its result";
  return typeConform(wanted, given) ? undefined : "in its types";
}

function isCallable({ declaration, kind }: Entity): boolean {
  return "specification" in declaration || kind === "entry";
}

function resultOf({ declaration }: Entity): Node | undefined {
  return "specification" in declaration ? declaration.specification.result : undefined;
}

function parameterDifference(one: Entity, other: Entity): string | undefined {
  const [wanted, given] = [one.declaration, other.declaration];
  if (one.key !== other.key) return "name";
  if (wanted.kind !== "parameter_specification" || given.kind !== "parameter_specification") return undefined;
  if (wanted.aliased !== given.aliased) return "mode";
  if (subtypesDiffer(one, wanted.subtype, other, given.subtype)) return "subtype";
  return gist(one, wanted.defaultExpression) === gist(other, given.defaultExpression) ? undefined : "default";
}

function subtypesDiffer(one: Entity, wanted: Node | undefined, other: Entity, given: Node | undefined): boolean {
  if (wanted?.kind !== given?.kind) return true;
  if (wanted?.kind === "access_to_object_definition" && given?.kind === wanted.kind) {
    return wanted.modifier !== given.modifier || subtypesDiffer(one, wanted.designated, other, given.designated);
  }
  if (wanted?.kind !== "subtype_indication" || given?.kind !== wanted.kind) return false;
  const [left, right] = [constraining(one, wanted.subtypeMark), constraining(other, given.subtypeMark)];
  return left !== undefined && right !== undefined && left !== right;
}

/** A subtype that adds nothing to another is the same subtype. */
function constraining(user: Entity, mark: Node): Entity | undefined {
  const scope = user.kind === "parameter" ? user.scope : profileScope(user);
  const found = lineageOf(entityNamed(mark, scope), scope).find(
    ({ declaration }) => declaration.kind !== "subtype_declaration" || declaration.subtype.constraint,
  );
  return found && !found.isOverloadable ? firstDeclaration(found) : undefined;
}

/** An expression without what conformance lets vary: prefixes, letter case, and how a number is written. */
function gist({ tree: { tokens } }: Entity, expression: Node | undefined): string {
  const words: string[] = [];
  for (let token = expression?.first ?? 0; expression && token <= expression.last; token++) {
    if (tokens.kind(token) === Token.Dot || tokens.kind(token + 1) === Token.Dot) continue;
    const text = tokens.text(token);
    words.push(tokens.key(token) || (/^\d/.test(text) ? String(valueOf(text)) : text));
  }
  return words.join(" ");
}

function valueOf(literal: string): number {
  const plain = literal.replaceAll("_", "");
  const [, base, whole = "", fraction = "", exponent = "0"] =
    /^(\d+)[#:](\w+)\.?(\w*)[#:](?:e(.+))?$/i.exec(plain) ?? [];
  if (base === undefined) return Number(plain);
  return parseInt(whole + fraction, Number(base)) * Number(base) ** (Number(exponent) - fraction.length);
}
