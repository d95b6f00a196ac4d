// RM 6.3.1: conformance of profiles.
import type { Node } from "@adapipe/syntax";
import type { Entity, Profile } from "../model/entity.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { profileOf } from "./profiles.ts";

/** An unknown type is the same as any other. */
function isSameType(left: Type | undefined, right: Type | undefined): boolean {
  if (left === right) return true;
  if (!left || !right) return false;
  if (left === UNKNOWN || right === UNKNOWN) return true;
  if (!left.shape || left.shape.category !== right.shape?.category) return false;
  const { category, element, profile } = left.shape;
  if (category === "access") return isSameType(element, right.shape.element);
  return profile !== undefined && right.shape.profile !== undefined && typeConform(profile, right.shape.profile);
}

export function typeConform(left: Profile, right: Profile): boolean {
  if (left.parameters.length !== right.parameters.length || !isSameType(left.result, right.result)) return false;
  for (let index = 0; index < left.parameters.length; index++)
    if (!isSameType(left.parameters[index]?.type, right.parameters[index]?.type)) return false;
  return true;
}

export function hasUnknownType({ parameters, result }: Profile): boolean {
  const isUnknown = (type: Type | undefined): boolean => type === UNKNOWN || type?.shape?.element === UNKNOWN;
  return isUnknown(result) || parameters.some(({ type }) => isUnknown(type));
}

/** Whether a body has the profile of a declaration. Where a type is unknown, the way that it is written decides. */
export function fullyConform(declaration: Entity, body: Entity): boolean {
  const left = profileOf(declaration);
  const right = profileOf(body);
  if (!typeConform(left, right)) return false;
  if (!left.parameters.every(({ entity }, index) => entity?.key === right.parameters[index]?.entity?.key)) return false;
  return (
    !(hasUnknownType(left) || hasUnknownType(right)) || writtenMarks(declaration, left) === writtenMarks(body, right)
  );
}

function writtenMarks({ declaration }: Entity, { parameters }: Profile): string {
  const result = "specification" in declaration ? declaration.specification.result : undefined;
  return [...parameters.map(({ entity }) => entity?.declaration), result].map(simpleName).join();
}

function simpleName(node: Node | undefined): string {
  switch (node?.kind) {
    case "parameter_specification":
      return simpleName(node.subtype);
    case "access_to_object_definition":
      return `access ${simpleName(node.designated)}`;
    case "subtype_indication":
      return simpleName(node.subtypeMark);
    case "attribute_reference":
      return `${simpleName(node.prefix)}'${node.designator.key}`;
    case "selected_component":
      return node.selector.key;
    case "identifier":
      return node.key;
    default:
      return "";
  }
}
