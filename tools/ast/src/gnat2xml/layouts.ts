// The layouts of an input's program, for its target and under its switches and configuration pragmas.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Input } from "@adapipe/cli";
import { type ProgramSetting, projectTreeOf } from "@adapipe/cli/semantics";
import { recordPath } from "@adapipe/records";
import { type FileModel, switchesOfFile, type Target, targetFileOf } from "@adapipe/semantics";
import { alteringPragmaIn, alteringSwitchIn, Layouts, type Machine, machineOf } from "@adapipe/semantics/layout";
import { parse, Source, type SyntaxTree } from "@adapipe/syntax";

export interface Outlook {
  readonly layouts?: Layouts;
  /** Why types get no clauses, for the user. It grows as `layouts` is asked. */
  readonly obstacles?: ReadonlySet<string>;
}

export function layoutsFor(input: Input, setting: ProgramSetting, model: FileModel): Outlook {
  const target = model.entities.find(({ kind }) => kind === "type")?.scope.unit.library.target;
  if (!target) return {};
  const project = projectTreeOf(input, setting);
  const targetFile = targetFileOf(input.switches, project);
  const machine = machineFor(target, targetFile);
  if (!machine) {
    const name = targetFile === undefined ? target.name : recordPath(targetFile);
    return {
      obstacles: new Set([`no clauses are generated, since the layouts of the target ${name} are not modelled`]),
    };
  }
  const obstacles = new Set<string>();
  const folders = [".", dirname(input.path), project?.root?.directory ?? "."];
  const usual = folders.map((folder) => join(folder, "gnat.adc")).filter((file) => existsSync(file));
  const isAltered = (tree: SyntaxTree): boolean => {
    // A unit's own switches and those of its client must both be harmless, since each is laid out again in its clients.
    const switches = [...input.switches, ...switchesOfFile(resolve(tree.source.file), project)];
    const cause = causeIn(tree) ?? causeAmong(switches, usual);
    if (cause !== undefined) obstacles.add(`no clauses are generated for the types that depend on ${cause}`);
    return cause !== undefined;
  };
  return { layouts: new Layouts(machine, isAltered), obstacles };
}

function machineFor(target: Target, file: string | undefined): Machine | undefined {
  try {
    return machineOf(target, file && readFileSync(file, "latin1"));
  } catch {
    // The shell has reported that file.
    return undefined;
  }
}

function causeAmong(switches: readonly string[], usual: readonly string[]): string | undefined {
  const word = alteringSwitchIn(switches);
  if (word !== undefined) return `the switch ${word}`;
  const named = switches.flatMap((one) => /^-gnatec=?(.+)/s.exec(one)?.[1] ?? []);
  return [...usual, ...named].map((file) => causeInFile(recordPath(file))).find((cause) => cause !== undefined);
}

function causeIn(tree: SyntaxTree): string | undefined {
  const pragma = alteringPragmaIn(tree);
  return pragma && `pragma ${pragma} in ${tree.source.file}`;
}

const causesByFile = new Map<string, string | undefined>();

function causeInFile(file: string): string | undefined {
  if (!causesByFile.has(file)) causesByFile.set(file, readCause(file));
  return causesByFile.get(file);
}

function readCause(file: string): string | undefined {
  try {
    const tree = parse(Source.read(file));
    return tree.hasErrors ? `${file}, which has syntax errors` : causeIn(tree);
  } catch {
    return `${file}, which cannot be read`;
  }
}
