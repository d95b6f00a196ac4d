// RM 4.1.4: attributes. The prefix is resolved with no context, except for 'Access and 'Old.
import type { Application, AttributeReference, Node } from "@adapipe/syntax";
import { profileOf } from "../declarations/profiles.ts";
import type { Parameter } from "../model/entity.ts";
import { NO_TYPE, Type, UNIVERSAL_INTEGER, UNIVERSAL_REAL, UNKNOWN } from "../model/type.ts";
import { discreteValue } from "../static/choices.ts";
import { dereferenced } from "../types/classes.ts";
import { referencedType } from "../types/containers.ts";
import { shapeOf } from "../types/views.ts";
import { encloses } from "../visibility/lookup.ts";
import { commitComponents } from "./aggregates.ts";
import { ATTRIBUTES, type AttributeSignature } from "./attribute-table.ts";
import { resolveWithoutContext } from "./calls.ts";
import { type Meaning, meaning, UNKNOWN_MEANING, withDoubt } from "./meaning.ts";
import { commitPrefix } from "./names.ts";
import { preferred } from "./preference.ts";
import { commitReduction, interpretReduction } from "./reductions.ts";
import type { Resolver } from "./resolver.ts";
import { isAccessToConstant, namesVariable } from "./variables.ts";

const BOUNDS = new Set(["first", "last", "length", "range"]);
const ACCESS = new Set(["access", "unchecked_access", "unrestricted_access"]);
/** These take a subprogram or an entry as it is. For the others, a function is called. */
const OF_CALLABLES = new Set([
  "address",
  "code_address",
  "count",
  "caller",
  "index",
  "elaborated",
  "mechanism_code",
  "version",
  "body_version",
]);
/** With an object for their prefix, these need no argument. */
const ALSO_OF_OBJECTS = new Set(["image", "wide_image", "wide_wide_image", "enum_rep"]);

export function interpretAttribute(r: Resolver, node: AttributeReference): Meaning[] {
  const { key } = node.designator;
  if (ACCESS.has(key)) return r.meanings(node.prefix).flatMap((prefix) => accessTo(prefix));
  if (key === "old" || key === "loop_entry")
    return r.values(node.prefix).map((prefix) => meaning("attribute", "value", prefix.type, prefix));
  if (key === "result") return resultOf(r, node.prefix);
  const prefix = prefixOf(r, node);
  if (BOUNDS.has(key)) return [bound(r, key, prefix, 0)];
  if (key === "class" || key === "base")
    return [meaning("attribute", "subtype", key === "class" ? prefix.type.classWide : prefix.type, prefix)];
  const signature = ATTRIBUTES.get(key) ?? irregular(key, prefix);
  if (!signature) return [meaning("attribute", "value", UNKNOWN, prefix)];
  const result = signature.result === undefined ? undefined : typeNamed(r, signature.result, prefix);
  const isValue = !signature.parameters || (ALSO_OF_OBJECTS.has(key) && prefix.role !== "subtype");
  if ((isValue && prefix.form !== "unknown") || !signature.parameters)
    return [meaning("attribute", "value", result ?? UNKNOWN, withDoubt(prefix, 0))];
  const parameters = signature.parameters.map((name): Parameter => {
    return {
      entity: undefined,
      type: typeNamed(r, name.replace("!", ""), prefix),
      mode: name.endsWith("!") ? "out" : "in",
      hasDefault: isValue,
    };
  });
  return [meaning("attribute", "callable", NO_TYPE, prefix, undefined, { parameters, result })];
}

function irregular(key: string, prefix: Meaning): AttributeSignature | undefined {
  if (key === "storage_pool") return { parameters: undefined, result: "pool" };
  if (key !== "identity") return undefined;
  return {
    parameters: undefined,
    result: prefix.entity?.kind === "exception" ? "ada.exceptions.exception_id" : "ada.task_identification.task_id",
  };
}

function typeNamed(r: Resolver, name: string, prefix: Meaning): Type {
  const { library } = r.scope.unit;
  const dot = name.lastIndexOf(".");
  if (dot > 0) return library.predefinedType(name.slice(0, dot), name.slice(dot + 1));
  if (name === "T") return prefix.type === NO_TYPE ? UNKNOWN : prefix.type;
  if (name === "I" || name === "R") return name === "I" ? UNIVERSAL_INTEGER : UNIVERSAL_REAL;
  if (name === "stream") return library.predefinedType("ada.streams", "root_stream_type").classWide.access;
  if (name === "pool") return library.predefinedType("system.storage_pools", "root_storage_pool").classWide;
  return name === "?" ? UNKNOWN : library.standardType(name);
}

function prefixOf(r: Resolver, { prefix, designator }: AttributeReference): Meaning {
  const meanings = r.meanings(prefix);
  const isLiteral = meanings.every(({ entity }) => entity?.kind === "literal");
  const staysAsItIs = meanings[0]?.role !== "callable" && meanings[0]?.role !== "value";
  if (staysAsItIs || (OF_CALLABLES.has(designator.key) && meanings[0]?.role === "callable" && !isLiteral))
    return preferred(meanings, UNKNOWN);
  const values = r.values(prefix);
  const hasBounds = ({ type }: Meaning): boolean =>
    type === UNKNOWN || shapeOf(dereferenced(type, r.scope), r.scope).category === "array";
  const fitting = values.length > 1 && BOUNDS.has(designator.key) ? values.filter(hasBounds) : values;
  return preferred(fitting, UNKNOWN);
}

function accessTo(prefix: Meaning): Meaning[] {
  const { role, profile, type } = prefix;
  if (prefix.form === "unknown") return [UNKNOWN_MEANING];
  if (role === "callable" && profile)
    return [meaning("attribute", "value", Type.anonymous({ category: "subprogram_access", profile }), prefix)];
  const referenced = referencedType(type);
  const own = meaning("attribute", "value", type.access, prefix);
  return referenced
    ? [
        own,
        meaning("attribute", "value", referenced.access, meaning("implicit_dereference", "value", referenced, prefix)),
      ]
    : [own];
}

/** RM 6.1.1: the prefix denotes the function, or the access type, that the postcondition belongs to. */
function resultOf(r: Resolver, prefix: Node): Meaning[] {
  const own = r.meanings(prefix).find(({ entity }) => entity && encloses(entity, r.scope));
  const { entity, type } = own ?? UNKNOWN_MEANING;
  const profile = entity && (entity.kind === "type" ? shapeOf(type, r.scope).profile : profileOf(entity));
  return own ? [meaning("attribute", "value", profile?.result ?? UNKNOWN, own)] : [];
}

function bound(r: Resolver, key: string, prefix: Meaning, dimension: number): Meaning {
  const { category, indexes } = shapeOf(dereferenced(prefix.type, r.scope), r.scope);
  const type = indexes
    ? (indexes[dimension] ?? UNKNOWN)
    : category === "unknown" || category === "none"
      ? UNKNOWN
      : prefix.type;
  return meaning(
    "attribute",
    key === "range" ? "range" : "value",
    key === "length" ? UNIVERSAL_INTEGER : type,
    withDoubt(prefix, 0),
  );
}

/** Taking the address of a variable, or an access value that can change it, counts as a write, as it does for GNAT. */
export function commitAttribute(r: Resolver, node: AttributeReference, chosen: Meaning, type: Type): void {
  const { key } = node.designator;
  const exposes = key === "address" || (ACCESS.has(key) && !isAccessToConstant(type, r.scope));
  const isWrite =
    exposes && chosen.prefix && (namesVariable(r, node.prefix, chosen.prefix) || key === "unrestricted_access");
  commitPrefix(r, node.prefix, chosen, isWrite ? "write" : "read");
}

/** For the attributes whose parentheses hold no ordinary arguments. Undefined for the others. */
export function interpretAttributeArguments(
  r: Resolver,
  node: Application,
  attribute: AttributeReference,
): readonly Meaning[] | undefined {
  const { key } = attribute.designator;
  const argument = node.arguments[0]?.value;
  if (BOUNDS.has(key) && argument) {
    const dimension = Number(discreteValue(argument, r.scope, UNIVERSAL_INTEGER) ?? 0n) - 1;
    return [bound(r, key, prefixOf(r, attribute), dimension)];
  }
  if (key === "reduce") return interpretReduction(r, node);
  const namesLoop = key === "loop_entry" && argument && r.meanings(argument)[0]?.entity?.kind === "loop";
  return namesLoop || key === "update"
    ? r.values(attribute.prefix).map((prefix) => meaning("attribute", "value", prefix.type, prefix))
    : undefined;
}

export function commitAttributeArguments(r: Resolver, node: Application, chosen: Meaning, type: Type): void {
  const { prefix, arguments: associations } = node;
  if (prefix.kind !== "attribute_reference") return;
  if (prefix.designator.key === "reduce") return commitReduction(r, node, prefix.prefix, type);
  commitAttribute(r, prefix, chosen, type);
  if (prefix.designator.key === "update") commitComponents(r, associations, chosen.type);
  else for (const { value } of associations) resolveWithoutContext(r, value);
}
