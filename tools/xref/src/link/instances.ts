import {
  type Entity,
  firstDeclaration,
  instanceOf,
  privateScope,
  type Program,
  qualifiedName,
  specificationScope,
  tableOf,
} from "@adapipe/semantics";
import type { Declaration } from "../model.ts";
import { declarationOf } from "../source/declaration.ts";
import { linkNameOf } from "./names.ts";

/** What the specification of a package instance declares, each under its name and symbol in that instance. */
export function linkedMembers(instantiation: Entity, program: Program): Declaration[] {
  const instance = instantiation.kind === "package" && instantiation.declaration.kind === "generic_instantiation";
  return instance ? membersOf(instantiation, program) : [];
}

function membersOf(holder: Entity, program: Program): Declaration[] {
  const unit = holder.declaration.kind === "package_declaration" ? holder : instanceOf(holder);
  if (!unit) return [];
  const members = [specificationScope(unit), privateScope(unit)].flatMap(({ part }) => tableOf(part).entities);
  return members.flatMap((member) => {
    if (firstDeclaration(member) !== member) return [];
    if (member.kind === "package") return membersOf(member, program);
    const linkName = linkNameOf(member);
    return linkName === undefined
      ? []
      : { ...declarationOf(member, program), qualifiedName: qualifiedName(member), linkName };
  });
}
