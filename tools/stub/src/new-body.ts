// Whole files: the body of a library unit, and the subunit of a body stub.
import type { FormatOptions } from "@adapipe/formatter";
import {
  awaitingBodies,
  type BodyStyle,
  bodyText,
  languageOf,
  layOut,
  ownParts,
  Site,
  spelled,
  styleLike,
  tokenText,
  Unit,
} from "@adapipe/generation";
import type { Version } from "@adapipe/patch";
import { type Entity, privateContext, type Program, type Scope } from "@adapipe/semantics";
import type { CompilationUnit } from "@adapipe/syntax";
import { type Header, headerText } from "./headers.ts";

/** All that decides what generated text looks like. */
export interface Writing {
  readonly program: Program;
  readonly switches: readonly string[];
  readonly style: BodyStyle;
  readonly format: FormatOptions;
  readonly header: Header;
}

export function needsBody(spec: Entity): boolean {
  return awaitingBodies([spec]).length > 0;
}

export function newBody(spec: Entity, unit: CompilationUnit, writing: Writing): Version {
  const scope = ownParts(spec).at(-1) ?? privateContext(spec) ?? spec.scope;
  return wholeFile(spec, unit, scope, tokenText(spec.tree, spec.name), "", writing);
}

/** `parent` is the full name of the body that holds the stub. */
export function newSubunit(stub: Entity, unit: CompilationUnit, parent: string, writing: Writing): Version {
  const scope = stub.scope.open(stub.declaration.last, undefined, "statement", []);
  return wholeFile(stub, unit, scope, `${parent}.${spelled(stub)}`, `separate (${parent})\n`, writing);
}

function wholeFile(
  entity: Entity,
  origin: CompilationUnit,
  scope: Scope,
  name: string,
  prefix: string,
  { program, switches, style, format, header }: Writing,
): Version {
  const { tree } = entity;
  const { version, pragmas } = languageOf(tree, origin, switches);
  const unit = new Unit(program, version);
  const body = bodyText(entity, new Site(unit, scope), style);
  const clauses = (pragmas.length > 0 ? `${pragmas.join("\n")}\n\n` : "") + unit.context;
  const text = `${headerText(header, name, tree, origin, format.width)}${clauses}${prefix}${body}\n`;
  return layOut("body.adb", text, styleLike(tree, format), tree.source.storage);
}
