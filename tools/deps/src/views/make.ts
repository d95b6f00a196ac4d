// A rule for each object, as `gnatmake -M` prints them.
import { existsSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { compilingProject, type ProjectTree } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import type { Unit } from "@adapipe/units";
import { inliningUnder, unitsReadFor } from "../graph/compilation.ts";
import { partsOf } from "../graph/parts.ts";

const WIDTH = 78;

export interface Rule {
  readonly target: string;
  readonly prerequisites: readonly string[];
}

export interface RuleOptions {
  readonly tree?: ProjectTree | undefined;
  /** The default is the object folder of the unit's project, or else the working folder. */
  readonly objectDir?: string | undefined;
}

/** The rule for the library unit that a unit is part of. */
export function makeRule(unit: Unit, { tree, objectDir }: RuleOptions = {}): Rule {
  const parts = partsOf(unit);
  const { file, source, switches } = parts.find(({ kind }) => kind === "body") ?? parts[0] ?? unit;
  const read = [...unitsReadFor(parts, inliningUnder(switches))].sort(inGnatOrder);
  const named = switches.flatMap((word) => /^-gnate[cp]=?(.+)/.exec(word)?.[1] ?? []);
  const settings = source.project ? named : ["gnat.adc", ...named].filter((name) => existsSync(name));
  const owner = source.project && tree ? compilingProject(tree, source.project) : source.project;
  const folder = objectDir ?? owner?.objectDir ?? ".";
  const object = `${parse(file).name}${source.index === undefined ? "" : `~${source.index}`}.o`;
  const files = [...read.map((each) => each.file), ...settings.map((name) => resolve(name))];
  return {
    target: recordPath(join(folder, object)),
    prerequisites: [...new Set(files)].map((path) => recordPath(path)),
  };
}

function inGnatOrder(a: Unit, b: Unit): number {
  if (a.key !== b.key) return a.key < b.key ? -1 : 1;
  return Number(a.kind !== "spec") - Number(b.kind !== "spec");
}

/** Make has no escape for these, and takes `a(b)` for a member of an archive. */
export function isWritable(name: string): boolean {
  // eslint-disable-next-line no-control-regex -- Control characters are among them.
  return !/[\x00-\x1f\\;]|\)$/.test(name);
}

export function ruleText({ target, prerequisites }: Rule): string {
  let text = "";
  let line = `${escaped(target, /[ #:*?[%]/g)} :`;
  for (const word of prerequisites.map((name) => escaped(name, /[ #:*?[|]/g))) {
    if (line.length + 1 + word.length > WIDTH) {
      text += `${line} \\\n`;
      line = "";
    }
    line += ` ${word}`;
  }
  return `${text}${line}\n`;
}

/** A bare `=` would make the line an assignment, and a leading `~` a home folder. */
function escaped(name: string, special: RegExp): string {
  const quoted = name.replaceAll("$", "$$$$").replace(special, "\\$&");
  return quoted.replaceAll("=", "$$(strip =)").replace(/^~/, "$$(CURDIR)/~");
}
