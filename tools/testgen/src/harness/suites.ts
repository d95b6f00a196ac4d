// A suite is the tests that run with one fixture: a type's own, and those that it inherits.
import { resolve } from "node:path";
import { traitsOf } from "@adapipe/generation";
import { type Entity, overriddenBy, placeOf, qualifiedName } from "@adapipe/semantics";
import type { Group } from "../model/groups.ts";
import { pathFrom } from "../places.ts";
import type { Routine } from "../skeletons/tests.ts";
import { enclosed, stringExpression } from "../text.ts";
import { HARNESS } from "./runner.ts";

export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Test {
  /** Unique, and for people. */
  readonly name: string;
  /** The statement that runs it on `Self`. Absent where the suite's type is a whole AUnit test case. */
  readonly call: string | undefined;
  readonly subject: Position;
  readonly place: Position;
}

export interface Suite {
  /** The unit under test, or the unit that holds hand-written tests. */
  readonly unit: Entity;
  readonly fixture: string;
  readonly withs: readonly string[];
  readonly tests: readonly Test[];
}

export interface Inheritance {
  /** The groups whose tests can be handed this one's fixture, nearest first. */
  readonly ancestors: readonly Group[];
  readonly includesOverridden: boolean;
}

/** Undefined where there is nothing to run. The tests of an abstract type run on its descendants. */
export function suiteOf(
  group: Group,
  routinesOf: (group: Group) => readonly Routine[],
  inheritance: Inheritance,
): Suite | undefined {
  const { type, unit } = group;
  if (type && traitsOf(type, type.scope).isAbstract) return undefined;
  const overridden = new Set<string>();
  const tests: Test[] = [];
  for (const owner of [group, ...inheritance.ancestors]) {
    for (const { name, subject, path, line } of routinesOf(owner)) {
      const isOverridden = subject !== undefined && overridden.has(keyOf(subject.entity));
      if (isOverridden && !inheritance.includesOverridden) continue;
      const place = { file: path, line, column: 1 };
      const title = `${qualifiedName(owner.type ?? owner.unit)}.${name}`;
      const suffix = owner === group || !type ? "" : ` on ${qualifiedName(type)}`;
      tests.push({
        name: title + suffix,
        call: `${owner.tests}.${name} (Self);`,
        subject: subject ? placeOf(subject.entity) : place,
        place,
      });
    }
    for (const one of owner.subjects.flatMap(({ entity }) => overriddenBy(entity))) overridden.add(keyOf(one));
  }
  const withs = [group, ...inheritance.ancestors].map((owner) => owner.tests);
  return tests.length > 0 ? { unit, fixture: `${group.data}.Test`, withs, tests } : undefined;
}

function keyOf(entity: Entity): string {
  return JSON.stringify([qualifiedName(entity), placeOf(entity)]);
}

/** A package whose `Register` adds a suite's tests. Its own names have a prefix, so that they hide no unit. */
export function suitePackage(
  name: string,
  { fixture, withs, tests }: Suite,
  folder: string,
): { spec: string; body: string } {
  const place = ({ file, line, column }: Position): string =>
    stringExpression(`${pathFrom(folder, resolve(file))}:${line}:${column}`);
  const routines = tests.flatMap(({ call }, index) => {
    const routine = `Testgen_${index + 1}`;
    return call === undefined
      ? []
      : `procedure ${routine} (Self : in out ${fixture}) is\nbegin\nStandard.${call}\nend ${routine};`;
  });
  const additions = tests.map((test, index) => {
    const object =
      test.call === undefined
        ? `Testgen_Access'(new ${fixture})`
        : `Testgen_Caller.Create ("", Testgen_${index + 1}'Access)`;
    return `${HARNESS}.Add (${object}, ${stringExpression(test.name)}, ${place(test.subject)}, ${place(test.place)});`;
  });
  const units = [...(routines.length > 0 ? ["AUnit.Test_Caller"] : []), HARNESS, ...withs];
  const blocks = [
    routines.length > 0
      ? `package Testgen_Caller is new AUnit.Test_Caller (${fixture});`
      : `type Testgen_Access is access ${fixture};`,
    ...routines,
    ["procedure Testgen_Register is", "begin", ...additions, "end Testgen_Register;"].join("\n"),
  ];
  return {
    spec: enclosed(`package ${name} is`, ["procedure Testgen_Register;"], name),
    body: `${[...new Set(units)].map((unit) => `with ${unit};\n`).join("")}\n${enclosed(`package body ${name} is`, blocks, name)}`,
  };
}
