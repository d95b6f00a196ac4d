// A stub and its Stub_Data share variables by their link names. A with clause would not do: a pure package cannot
// depend on a child with state, and one with Elaborate_Body cannot depend on a child at all.
import {
  bodyText,
  expandedPath,
  freshName,
  isNoReturn,
  type Language,
  type Parts,
  Site,
  spelled,
  stubParts,
  Unit,
  withedUnits,
} from "@adapipe/generation";
import { type Entity, privateScope, type Program, qualifiedName, specificationScope } from "@adapipe/semantics";
import type { Source } from "@adapipe/syntax";
import { subjectMark } from "../skeletons/markers.ts";
import { enclosed } from "../text.ts";
import { type Operation, operationsOf, type Value } from "./operations.ts";

export function stubTexts(
  program: Program,
  unit: Entity,
  { version, pragmas }: Language,
  previous: Source | undefined,
): { stub: string; spec: string; body: string } {
  const operations = operationsOf(unit, previous);
  const byEntity = new Map(operations.map((operation) => [operation.entity, operation]));
  const partsOf = (entity: Entity, site: Site): Parts => {
    const operation = byEntity.get(entity);
    const fallback = stubParts(entity, site, isNoReturn(entity));
    return operation ? stubbed(unit, operation, site, fallback) : fallback;
  };
  const target = new Unit(program, version);
  const style = { raises: false, localHeaders: false, alphabetical: false, partsOf };
  const body = bodyText(unit, new Site(target, privateScope(unit)), style);
  const lead = pragmas.map((pragma) => `${pragma}\n`).join("");
  return { stub: `${lead}${target.context}${body}\n`, ...stubData(program, unit, operations) };
}

/** Any letter beyond ASCII is spelled by its code. */
function linkName(unit: Entity, name: string): string {
  const plain = `stub__${qualifiedName(unit).replaceAll(".", "__")}__${name}`.toLowerCase();
  return `"${plain.replace(/\W/g, (letter) => `u${letter.charCodeAt(0).toString(16)}`)}"`;
}

/** The access type that holds a value: it is null until a test sets it. */
function holderOf({ subtype }: Value, entity: Entity, site: Site): string {
  if (subtype.kind === "subtype_indication") return `access ${site.copy(entity, subtype.subtypeMark)}`;
  if (subtype.kind !== "access_to_object_definition") return "";
  return `access ${subtype.modifier ?? "all"} ${site.copy(entity, subtype.designated)}`;
}

function stubbed(unit: Entity, { entity, stem, values }: Operation, site: Site, fallback: Parts): Parts {
  const local = (name: string): string => freshName(name, (key) => site.find(key).length > 0);
  const imported = (name: string, type: string, link: string): string =>
    `${name} : ${type};\npragma Import (Ada, ${name}, ${linkName(unit, link)});`;
  const calls = local("Stub_Calls");
  const declarations = [imported(calls, site.standard("Natural") ?? "Natural", `${stem}__calls`)];
  const statements = [`${calls} := ${calls} + 1;`];
  for (const [index, value] of values.entries()) {
    const [type, name] = [local(`Stub_Access_${index + 1}`), local(`Stub_Value_${index + 1}`)];
    declarations.push(`type ${type} is ${holderOf(value, entity, site)};`, imported(name, type, value.name));
    const copy = `${name}.all${value.subtype.kind === "subtype_indication" ? "" : "'Unchecked_Access"}`;
    const action = value.parameter ? `${spelled(value.parameter)} := ${copy};` : `return ${copy};`;
    statements.push(`if ${name} /= null then\n${action}\nend if;`);
  }
  return {
    declarations: [...declarations, ...fallback.declarations],
    statements: [...statements, ...fallback.statements.filter((statement) => statement !== "null;")],
  };
}

function stubData(program: Program, unit: Entity, operations: readonly Operation[]): { spec: string; body: string } {
  const name = `${qualifiedName(unit)}.Stub_Data`;
  const own = operations.flatMap(({ stem, values }) => [
    `${stem}_Calls`,
    ...values.map((value) => `Set_${value.name}`),
  ]);
  const site = new Site(new Unit(program, 2012), specificationScope(unit)).hiding(["Reset", "Value", ...own]);
  for (const { tree } of expandedPath(unit)) {
    for (const withed of tree.root.units.flatMap((one) => withedUnits(tree, one, true))) site.unit.withs.add(withed);
  }
  const natural = site.standard("Natural") ?? "Natural";
  const [declarations, bodies, resets]: [string[], string[], string[]] = [[], [], []];
  const exported = (type: string, link: string, start: string): string => {
    const variable = `Stub_${resets.length + 1}`;
    bodies.push(`${variable} : ${type} := ${start};\npragma Export (Ada, ${variable}, ${linkName(unit, link)});`);
    resets.push(`${variable} := ${start};`);
    return variable;
  };
  for (const operation of operations) {
    const { entity, stem, values } = operation;
    const counter = `function ${stem}_Calls return ${natural}`;
    const lines = [`${counter};`, subjectMark(operation)];
    bodies.push(`${counter} is\nbegin\nreturn ${exported(natural, `${stem}__calls`, "0")};\nend ${stem}_Calls;`);
    for (const value of values) {
      const type = `Stub_Access_${resets.length + 1}`;
      const holder = holderOf(value, entity, site);
      const isCopied = value.subtype.kind === "subtype_indication";
      const subtype = isCopied ? holder.replace("access ", "") : `not null ${holder.replace("access all", "access")}`;
      const setter = `procedure Set_${value.name} (Value : ${subtype})`;
      lines.push(`${setter};`);
      bodies.push(`type ${type} is ${holder};`);
      const assignment = `${exported(type, value.name, "null")} := ${isCopied ? `new ${subtype}'(Value)` : "Value.all'Unchecked_Access"};`;
      bodies.push(`${setter} is\nbegin\n${assignment}\nend Set_${value.name};`);
    }
    declarations.push(lines.join("\n"));
  }
  const reset = ["procedure Reset is", "begin", ...(resets.length > 0 ? resets : ["null;"]), "end Reset;"].join("\n");
  const resetDeclaration = "procedure Reset;\n--  Forgets all values and calls. It runs before each test.";
  return {
    spec: site.unit.context + enclosed(`package ${name} is`, [resetDeclaration, ...declarations], name),
    body: enclosed(`package body ${name} is`, [...bodies, reset], name),
  };
}
