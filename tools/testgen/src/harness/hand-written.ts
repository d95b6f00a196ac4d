// Finds the AUnit tests in packages that people wrote without skeletons.
import { declaredIn, expandedPath, spelled, traitsOf } from "@adapipe/generation";
import {
  ancestorsOf,
  type Entity,
  nameOf,
  placeOf,
  profileOf,
  qualifiedName,
  type Type,
  typeOf,
} from "@adapipe/semantics";
import { foldName } from "@adapipe/syntax";
import { isPrivateUnit } from "../model/groups.ts";
import { visibleFrom } from "../model/subjects.ts";
import type { Suite, Test } from "./suites.ts";

function nameIn({ entity }: Type): string {
  return entity ? foldName(qualifiedName(entity)) : "";
}

function fullName(entity: Entity): string {
  return expandedPath(entity).map(spelled).join(".");
}

/** Each visible type that extends AUnit's Test_Fixture or Test_Case gives a suite. */
export function handWrittenSuites(unit: Entity): Suite[] {
  if (expandedPath(unit).some(isPrivateUnit)) return [];
  return visibleFrom(unit).flatMap((type) => {
    if (type.kind !== "type" || type.declaration.kind === "incomplete_type_declaration") return [];
    const { isAbstract, isDefinite } = traitsOf(type, type.scope);
    const ancestors = ancestorsOf(typeOf(type)).map(nameIn);
    if (isAbstract || !isDefinite) return [];
    const whole = { name: qualifiedName(type), call: undefined, subject: placeOf(type), place: placeOf(type) };
    const isCase = ancestors.includes("aunit.simple_test_cases.test_case");
    const tests = isCase ? [whole] : ancestors.includes("aunit.test_fixtures.test_fixture") ? routinesOf(type) : [];
    return tests.length > 0 ? { unit, fixture: fullName(type), withs: [fullName(unit)], tests } : [];
  });
}

/** The procedures that take only the fixture, the inherited ones too. */
function routinesOf(type: Entity): Test[] {
  const own = typeOf(type);
  const family = [own, ...ancestorsOf(own)].filter((one) => !nameIn(one).startsWith("aunit."));
  const prefix = expandedPath(type).slice(0, -1).map(spelled).join(".");
  const seen = new Set(["set_up", "tear_down"]);
  return family.flatMap((member) =>
    (member.entity ? declaredIn(member.entity.scope) : []).flatMap((routine): Test[] => {
      if (routine.kind !== "procedure" || seen.has(routine.key)) return [];
      const [parameter, other] = profileOf(routine).parameters;
      const isOwnClass = member === own && parameter?.type.specific === own;
      if (other || parameter?.mode !== "in out" || (parameter.type !== member && !isOwnClass)) return [];
      seen.add(routine.key);
      const place = placeOf(routine);
      return [
        {
          name: `${qualifiedName(type)}.${nameOf(routine)}`,
          call: `${prefix}.${spelled(routine)} (Self);`,
          subject: place,
          place,
        },
      ];
    }),
  );
}
