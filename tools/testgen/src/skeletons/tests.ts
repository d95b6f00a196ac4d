// The files of one group's tests.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { layOut } from "@adapipe/generation";
import { recordPath } from "@adapipe/records";
import { qualifiedName } from "@adapipe/semantics";
import { encodeBrackets, Source } from "@adapipe/syntax";
import { type Files, unitFile } from "../files.ts";
import type { Group } from "../model/groups.ts";
import type { Subject } from "../model/subjects.ts";
import { enclosed } from "../text.ts";
import { contractsPackage, hasWrappers } from "./contracts.ts";
import { writeFixture } from "./fixture.ts";
import { fileMarks } from "./markers.ts";
import { keyOf } from "./matching.ts";
import { merged } from "./merge.ts";
import { readStored, type Stored } from "./stored.ts";

const HEADER = `--  These tests are yours to edit. ada-testgen adds skeletons, and finds each
--  test's subprogram by its pragma Annotate, so leave those in place.\n\n`;

export interface Routine {
  readonly name: string;
  readonly subject: Subject | undefined;
  readonly path: string;
  readonly line: number;
}

/** Undefined where the tests cannot be used, which has been reported. */
export function writeTests(group: Group, files: Files): Routine[] | undefined {
  const path = unitFile(group.folder, group.tests, "body");
  const before = files.read(path);
  if (before === null) return undefined;
  const start = before ?? new Source(recordPath(path), layOut(path, emptyBody(group), files.formatOf(path)).text);
  const stored = update(path, before, start, group, files);
  if (!stored) return undefined;
  writeFixture(group, files);
  writeSpec(group.folder, group.tests, stored, files);
  const contracts = `${group.data}.Contracts`;
  if (hasWrappers(group) || existsSync(unitFile(group.folder, contracts, "spec"))) {
    const texts = contractsPackage(group);
    for (const part of ["spec", "body"] as const) files.sealed(unitFile(group.folder, contracts, part), texts[part]);
  }
  const subjects = new Map(group.subjects.map((subject) => [keyOf(subject), subject]));
  return stored.tests.map(({ routine, identity, body }) => {
    return {
      name: routine,
      subject: identity && subjects.get(keyOf(identity)),
      path,
      line: stored.tree.position(body).line,
    };
  });
}

function emptyBody({ tests, unit, host }: Group): string {
  const name = qualifiedName(unit);
  const own = host === unit ? "" : `with ${name};${unit.kind === "package" ? ` use ${name};` : ""}\n`;
  const context = `with AUnit.Assertions; use AUnit.Assertions;\nwith Testgen_Harness;\n${own}\n`;
  return HEADER + context + enclosed(`package body ${tests} is`, [fileMarks(name)], tests);
}

function update(
  path: string,
  before: Source | undefined,
  start: Source,
  group: Group | undefined,
  files: Files,
): Stored | undefined {
  const found = readStored(start);
  if (!("tree" in found)) return void files.say(found);
  const { text, remarks } = merged(found, group, files.formatOf(path));
  const result = readStored(new Source(start.file, text));
  if (!("tree" in result)) throw new Error(`${start.file} would no longer parse, and was left alone: ${result.text}`);
  if (!files.merge(path, before, before ? text : encodeBrackets(text))) return undefined;
  for (const { routine, message } of remarks) {
    const offset = Math.max(0, text.search(new RegExp(`(?<=procedure\\s+)${routine.replace(/\W/g, "\\$&")}\\b`, "i")));
    files.say({ ...message, file: start.file, ...result.tree.source.position(offset) });
  }
  return result;
}

/** It declares the tests as the body has them, whatever their parameters are called. */
function writeSpec(folder: string, name: string, { tree, tests }: Stored, files: Files): void {
  const declarations = tests.map(({ body }) => `${tree.text(body.specification)};`).join("\n");
  const blocks = ["pragma Elaborate_Body;", ...(declarations === "" ? [] : [declarations])];
  files.sealed(unitFile(folder, name, "spec"), enclosed(`package ${name} is`, blocks, name));
}

/** Marks the tests in the files that no group claims, where `isSettled` says that their unit needs them no more. */
export function orphanStrays(
  folder: string,
  claimed: ReadonlySet<string>,
  isSettled: (unit: string) => boolean,
  files: Files,
): void {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /test_data-.*tests\.adb$/.test(name)) : [];
  for (const path of names.sort().map((name) => join(folder, name))) {
    const source = claimed.has(path) ? undefined : files.read(path);
    const stored = source && readStored(source);
    if (!source || !stored || !("tree" in stored) || !isSettled(stored.tested)) continue;
    const result = update(path, source, source, undefined, files);
    if (result) writeSpec(folder, result.tree.text(result.body.name), result, files);
  }
}
