// Writes the suites, the drivers' main procedures, their projects and the list of drivers.
import { join } from "node:path";
import { defaultStem, freshName } from "@adapipe/generation";
import type { Project, ProjectTree } from "@adapipe/project";
import { type Entity, qualifiedName } from "@adapipe/semantics";
import { foldName } from "@adapipe/syntax";
import { type Files, unitFile } from "../files.ts";
import { sharedProject, stubbedProject } from "../stubs/project.ts";
import type { Stub } from "../stubs/stubs.ts";
import { identifierOf } from "../text.ts";
import { aggregateProject, driverProject } from "./projects.ts";
import { type Defaults, HARNESS, RUNNER_BODY, runnerSpec } from "./runner.ts";
import { type Suite, suitePackage } from "./suites.ts";

export interface Plan {
  readonly tree: ProjectTree;
  readonly folder: string;
  readonly suites: readonly Suite[];
  /** The stubs of each unit that is tested in isolation. Absent without stubbing. */
  readonly stubs: ReadonlyMap<Entity, readonly Stub[]> | undefined;
  readonly separate: "test" | "unit" | undefined;
  readonly imports: readonly Project[];
  readonly testFolders: readonly string[];
  readonly switches: readonly string[];
  readonly defaults: Defaults;
}

export interface Harness {
  /** The project that builds all drivers. */
  readonly project: string;
  readonly list: string;
}

interface Driver {
  readonly name: string;
  readonly suites: readonly Suite[];
  /** Which of the suite's tests, from 1. */
  readonly only?: number;
}

export function writeHarness(plan: Plan, files: Files): Harness {
  const { folder, suites } = plan;
  const taken = new Set([foldName(HARNESS), ...plan.tree.sources("all").sources.map(({ unit }) => unit ?? "")]);
  const fresh = (words: string): string => {
    // File names must be ASCII to be the same for the compiler and for the shell.
    const name = freshName(identifierOf(words.replace(/[^ -~]+/g, "X")), (key) => taken.has(key));
    taken.add(foldName(name));
    return name;
  };
  const write = (name: string, texts: { spec: string; body: string }): void => {
    for (const part of ["spec", "body"] as const) files.sealed(unitFile(folder, name, part), texts[part]);
  };
  write(HARNESS, { spec: runnerSpec(plan.defaults), body: RUNNER_BODY });
  const names = new Map(
    suites.map((suite) => [suite, fresh(`${suite.fixture.replace(/.Test_Data\.Test$/, "")} Suite`)]),
  );
  for (const [suite, name] of names) write(name, suitePackage(name, suite, folder));
  const drivers = driversOf(plan, fresh);
  for (const driver of drivers) {
    const stubs = driver.suites.flatMap(({ unit }) => plan.stubs?.get(unit) ?? []);
    const packages = driver.suites.flatMap((suite) => names.get(suite) ?? []);
    files.sealed(unitFile(folder, driver.name, "body"), mainOf(driver, packages, [...new Set(stubs)]));
  }
  const list = join(folder, "test_drivers.list");
  const executables = drivers.map(({ name }) => defaultStem(name) + (process.platform === "win32" ? ".exe" : ""));
  writeList(list, executables, files);
  return { project: writeProjects(plan, drivers, files), list };
}

function driversOf({ suites, separate, stubs }: Plan, fresh: (words: string) => string): Driver[] {
  if (separate === "test") {
    return suites.flatMap((suite) =>
      suite.tests.map((test, index) => ({ name: fresh(`${test.name} Runner`), suites: [suite], only: index + 1 })),
    );
  }
  if (separate === undefined && !stubs) return [{ name: fresh("Test_Runner"), suites }];
  return [...new Set(suites.map(({ unit }) => unit))].map((unit) => {
    return { name: fresh(`${qualifiedName(unit)} Runner`), suites: suites.filter((suite) => suite.unit === unit) };
  });
}

function mainOf({ name, only }: Driver, suites: readonly string[], stubs: readonly Stub[]): string {
  const hasStubs = stubs.length > 0;
  // A hook is a library-level access type, so the nested procedure needs GNAT's own attribute.
  const given = [
    ...(only ? [`Only => ${only}`] : []),
    ...(hasStubs ? ["Before_Each => Testgen_Reset'Unrestricted_Access"] : []),
  ];
  return [
    ...[HARNESS, ...suites, ...stubs.map(({ data }) => data)].map((unit) => `with ${unit};`),
    "",
    `procedure ${name} is`,
    ...(hasStubs
      ? ["procedure Testgen_Reset is", "begin", ...stubs.map(({ data }) => `${data}.Reset;`), "end Testgen_Reset;"]
      : []),
    "begin",
    ...suites.map((suite) => `${suite}.Testgen_Register;`),
    `${HARNESS}.Run${given.length > 0 ? ` (${given.join(", ")})` : ""};`,
    `end ${name};\n`,
  ].join("\n");
}

function writeProjects(plan: Plan, drivers: readonly Driver[], files: Files): string {
  const { folder, tree, stubs } = plan;
  const fileOf = (name: string): string => `${name.toLowerCase()}.gpr`;
  const write = (name: string, text: string): string => {
    files.sealed(join(folder, fileOf(name)), text);
    return fileOf(name);
  };
  const mainsFor = (wanted: (unit: Entity | undefined) => boolean): string[] =>
    drivers.filter(({ suites }) => wanted(suites[0]?.unit)).map(({ name }) => `${defaultStem(name)}.adb`);
  const plain = (name: string, mains: string[]): string => write(name, driverProject({ ...plan, name, mains }, tree));
  if (!stubs)
    return join(
      folder,
      plain(
        plan.separate ? "Test_Drivers" : "Test_Driver",
        mainsFor(() => true),
      ),
    );
  write("Testgen_Shared", sharedProject(plan, [...new Set([...stubs.values()].flat())]));
  const parts = [...stubs].flatMap(([unit, own]) => {
    const mains = mainsFor((one) => one === unit);
    const name = `${drivers.find(({ suites }) => suites[0]?.unit === unit)?.name}_Project`;
    return mains.length > 0 ? write(name, stubbedProject(name, mains, own, plan)) : [];
  });
  const others = mainsFor((unit) => !unit || !stubs.has(unit));
  if (others.length > 0) parts.push(plain("Test_Driver", others));
  return join(folder, write("Test_Drivers", aggregateProject("Test_Drivers", parts, tree)));
}

/** People may add and remove lines. A copy of what was generated last tells their changes from ours. */
function writeList(path: string, drivers: readonly string[], files: Files): void {
  const record = `${path}.generated`;
  const [current, last] = [files.read(path), files.read(record)];
  if (current === null || last === null) return;
  const [lines, known] = [current, last].map((source) => source?.text.split(/\r\n?|\n/).filter(Boolean) ?? []) as [
    string[],
    string[],
  ];
  const kept = lines.filter((line) => drivers.includes(line) || !known.includes(line));
  const added = drivers.filter((driver) => !lines.includes(driver) && !(current && known.includes(driver)));
  const textOf = (all: readonly string[]): string => all.map((line) => `${line}\n`).join("");
  if (files.merge(path, current, textOf([...kept, ...added]))) files.merge(record, last, textOf(drivers));
}
