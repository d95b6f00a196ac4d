// The package with a group's fixture. It is written once, and is the user's from then on.
import { startOf } from "@adapipe/cli";
import { traitsOf } from "@adapipe/generation";
import { recordPath } from "@adapipe/records";
import { qualifiedName } from "@adapipe/semantics";
import { foldName } from "@adapipe/syntax";
import { type Files, unitFile } from "../files.ts";
import { messages } from "../messages.ts";
import { type Group, siteIn } from "../model/groups.ts";
import { enclosed } from "../text.ts";

const HEADER = "--  What the tests share. ada-testgen never changes this file.\n\n";

export function writeFixture(group: Group, files: Files): void {
  files.once(unitFile(group.folder, group.data, "spec"), () => specOf(group));
  files.once(unitFile(group.folder, group.data, "body"), () => bodyOf(group));
}

/** A fixture that was written before the type got its parent cannot be handed to the parent's tests. */
export function extendsParent(group: Group, files: Files): boolean {
  const { parent, type } = group;
  if (!parent || !type) return false;
  const path = unitFile(group.folder, group.data, "spec");
  const text = foldName(files.read(path)?.text ?? "").replace(/--.*|\s+/g, "");
  if (text.includes(`${foldName(parent.data.split(".").at(-1) ?? "")}.testwith`)) return true;
  const remark = `derive Test from ${parent.data}.Test, so that the inherited tests run on ${qualifiedName(type)}`;
  files.say(messages.create("fixture-mismatch", remark, startOf(recordPath(path))));
  return false;
}

function specOf(group: Group): string {
  const { data, parent, type } = group;
  const site = siteIn(group);
  const base = parent ? `${site.withed(parent.data)}.Test` : `${site.withed("AUnit.Test_Fixtures")}.Test_Fixture`;
  const types =
    type && !parent
      ? [
          `type Fixture_Access is access all ${site.expandedName(type)}'Class;`,
          `type Test is new ${base} with record\nFixture : Fixture_Access;\nend record;`,
        ]
      : [`type Test is new ${base} with null record;`];
  const routines =
    "overriding procedure Set_Up (Self : in out Test);\noverriding procedure Tear_Down (Self : in out Test);";
  return HEADER + site.unit.context + enclosed(`package ${data} is`, [...types, routines], data);
}

function bodyOf(group: Group): string {
  const { data, parent, type } = group;
  const site = siteIn(group);
  const inherited = (name: string): string[] => {
    const base = parent && site.withed(parent.data);
    return base === undefined ? [] : [`${base}.${name} (${base}.Test (Self));`];
  };
  const routine = (name: string, lines: readonly string[]): string => {
    const statements = lines.some((line) => !line.startsWith("--")) ? lines : [...lines, "null;"];
    return [`overriding procedure ${name} (Self : in out Test) is`, "begin", ...statements, `end ${name};`].join("\n");
  };
  const traits = type && traitsOf(type, type.scope);
  const creation =
    !type || !traits || traits.isAbstract
      ? []
      : traits.isDefinite
        ? [`Self.Fixture := new ${site.expandedName(type)};`]
        : ["--  Let Self.Fixture designate an object of the type.", "Self.Fixture := null;"];
  const routines = [
    routine("Set_Up", [...inherited("Set_Up"), ...creation]),
    routine("Tear_Down", inherited("Tear_Down")),
  ];
  // The spec has that one.
  if (parent) site.unit.withs.delete(parent.data);
  return HEADER + site.unit.context + enclosed(`package body ${data} is`, routines, data);
}
