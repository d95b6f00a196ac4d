// The work on one input. It may run on another thread, and writes nothing.
import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type Input, readFailure, startOf } from "@adapipe/cli";
import { programInput, type ProgramSetting, projectTreeOf } from "@adapipe/cli/semantics";
import type { FormatOptions } from "@adapipe/formatter";
import { type Change, declaredIn, fileNameFor, tokenText, unitEntity } from "@adapipe/generation";
import { type Version, versionOf } from "@adapipe/patch";
import type { Project, ProjectTree } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import { bodyScope, type Entity, nameOf, type Program, qualifiedName } from "@adapipe/semantics";
import { foldName, type LibraryUnit, Source, type SyntaxTree, unitsOf } from "@adapipe/syntax";
import type { Header } from "./headers.ts";
import { at, messages } from "./messages.ts";
import { needsBody, newBody, newSubunit, type Writing } from "./new-body.ts";
import { update, usesLocalHeaders } from "./update.ts";

export interface Settings {
  readonly setting: ProgramSetting;
  readonly mode: "create" | "update" | "subunits";
  readonly force: boolean;
  readonly outputDir: string | undefined;
  readonly outputFile: string | undefined;
  /** Whether a stub that has a subunit anywhere is skipped, even with `outputDir`. */
  readonly skipsSubunits: boolean;
  /** For GNAT's methods h, u, s and e. A source in one of them is read as Latin-1, and so keeps its bytes. */
  readonly avoidsUnicode: boolean;
  readonly raises: boolean;
  readonly localHeaders: boolean | undefined;
  readonly alphabetical: boolean | undefined;
  readonly header: Header;
  /** By the path of the input. One that has none has unusable settings. */
  readonly formats: ReadonlyMap<string, FormatOptions>;
  /** The paths that the command line names one by one. */
  readonly named: ReadonlySet<string>;
}

/** What is to happen to one file. */
export interface Proposal {
  readonly change?: Change;
  /** The existing file that it was worked out from. Several inputs can lead to one. */
  readonly subject?: string;
  readonly messages: readonly Message[];
  /** What --check says. */
  readonly findings?: readonly Message[];
}

export function propose(input: Input, settings: Settings): Proposal[] {
  const { program, tree, messages: problems } = programInput(input, settings.setting);
  const format = settings.formats.get(input.path);
  if (!tree || tree.hasErrors || !format) return [{ messages: problems }];
  // The compiler reads brackets notation under every method.
  const needsBrackets = settings.avoidsUnicode && tree.source.storage.encoding !== "latin1";
  const task = new Task(input, settings, program, needsBrackets ? { ...format, encoding: "brackets" } : format);
  return [{ messages: problems }, ...task.proposals(tree)];
}

class Task {
  readonly #projects: ProjectTree | undefined;
  readonly #project: Project | undefined;
  readonly #updated = new Set<string>();

  constructor(
    private readonly input: Input,
    private readonly settings: Settings,
    private readonly program: Program,
    private readonly format: FormatOptions,
  ) {
    this.#projects = projectTreeOf(input, settings.setting);
    this.#project = this.#projects?.sourcesOfFile(input.path)[0]?.project ?? this.#projects?.root;
  }

  proposals(tree: SyntaxTree): Proposal[] {
    const { mode, named } = this.settings;
    const units = unitsOf(tree).filter(({ kind }) => mode === "update" || (kind === "spec") === (mode === "create"));
    if (units.length === 0 && named.has(this.input.path)) {
      const text =
        mode === "subunits"
          ? "this is no body, so it has no body stubs"
          : "this is no spec; for a body, give --update or --subunits";
      return [{ messages: [messages.create("wrong-unit", text, startOf(this.input.file))] }];
    }
    return units.flatMap((unit) => {
      const entity = unitEntity(this.program, tree, unit.unit);
      if (!entity) return [];
      if (mode === "subunits") return this.#subunits(entity, unit);
      return unit.kind === "spec" ? this.#body(entity, unit) : this.#update(entity, tree);
    });
  }

  #writing(existing?: SyntaxTree): Writing {
    const { program, format, input, settings } = this;
    const style = {
      raises: settings.raises,
      localHeaders: settings.localHeaders ?? (!existing || usesLocalHeaders(existing)),
      alphabetical: settings.alphabetical ?? input.switches.some((word) => /^-gnaty[^-]*o/.test(word)),
    };
    return { program, switches: input.switches, style, format, header: settings.header };
  }

  /** The body or subunit that the compiler would take. That of a library with the same unit is not the user's. */
  #existing(near: Entity, name: string): SyntaxTree | undefined {
    const tree = near.scope.unit.library.body(foldName(name))?.tree;
    if (!tree) return undefined;
    const path = resolve(tree.source.file);
    const owner = this.#projects?.sourcesOfFile(path)[0]?.project;
    const isForeign = owner ? owner.externallyBuilt && owner !== this.#project : /[\\/]adainclude$/.test(dirname(path));
    return isForeign && dirname(path) !== dirname(this.input.path) ? undefined : tree;
  }

  #destination(name: string, folder = dirname(this.input.path)): string {
    const { outputDir, outputFile } = this.settings;
    if (outputFile !== undefined) return resolve(outputDir ?? ".", outputFile);
    return resolve(outputDir ?? folder, name);
  }

  #body(spec: Entity, { name, unit }: LibraryUnit): Proposal[] {
    const { mode, force, outputDir, outputFile, named } = this.settings;
    const isRedirected = outputDir !== undefined || outputFile !== undefined;
    const existing = isRedirected && mode === "create" ? undefined : this.#existing(spec, name);
    const path = this.#destination(fileNameFor(name, "body", this.input.path, this.#project));
    if (mode === "update" && (existing || existsSync(path))) {
      const tree = existing ?? this.program.tree(path);
      if (tree && (tree.hasErrors || holdsBody(tree, name))) return this.#update(spec, tree);
    }
    if (!needsBody(spec)) {
      const info = messages.create("no-body-needed", `${name} needs no body`, at(spec));
      return named.has(this.input.path) ? [{ messages: [info] }] : [];
    }
    const existingPath = existing && resolve(existing.source.file);
    if (existingPath !== undefined && existingPath !== path && !force) return [refusal(spec, existingPath)];
    // A body that is inherited from an extended project is overridden, and stays as it is.
    const isOwn = existingPath !== undefined && this.#ownerOf(existingPath) === this.#ownerOf(this.input.path);
    return [this.#created(spec, name, isOwn ? existingPath : path, newBody(spec, unit, this.#writing()))];
  }

  #ownerOf(path: string): Project | undefined {
    return this.#projects?.sourcesOfFile(path)[0]?.project;
  }

  #created(entity: Entity, name: string, path: string, after: Version): Proposal {
    const change = { path, after, from: this.input.file };
    if (!existsSync(path)) return { change, messages: [], findings: [missing(entity)] };
    let before: Version;
    try {
      before = versionOf(Source.read(path));
    } catch (error) {
      return { messages: [readFailure(recordPath(path), error)] };
    }
    if (before.text === after.text) return { change: { ...change, before, after: before }, messages: [] };
    if (!this.settings.force) return refusal(entity, path);
    const tree = this.program.tree(path);
    const other = tree && unitsOf(tree).find((unit) => unit.kind === "spec" || foldName(unit.name) !== foldName(name));
    if (!other) return { change: { ...change, before }, messages: [] };
    const text = `${recordPath(path)} holds ${other.kind === "spec" ? "the spec of " : ""}${other.name}, and is not replaced`;
    return { messages: [messages.create("body-exists", text, at(entity))] };
  }

  #subunits(parent: Entity, { unit, name: fullName }: LibraryUnit): Proposal[] {
    const { outputDir, skipsSubunits } = this.settings;
    const { item } = unit;
    const prefix = item?.kind === "subunit" ? `${tokenText(parent.tree, item.parentUnit)}.` : "";
    const parentName = prefix + tokenText(parent.tree, parent.name);
    const stubs = declaredIn(bodyScope(parent)).filter(({ declaration }) => declaration.kind.endsWith("_stub"));
    return stubs.flatMap((stub): Proposal[] => {
      const name = `${fullName}.${nameOf(stub)}`;
      if ((outputDir === undefined || skipsSubunits) && this.#existing(parent, name)) return [];
      const path = this.#destination(fileNameFor(name, "separate", this.input.path, this.#project));
      return [this.#created(stub, name, path, newSubunit(stub, unit, parentName, this.#writing()))];
    });
  }

  /** The file of a body, then those of its subunits. */
  #update(near: Entity, found: SyntaxTree): Proposal[] {
    const path = this.#destination(basename(found.source.file), dirname(resolve(found.source.file)));
    // A body that is already in the output folder may have been edited there.
    const tree = path !== resolve(found.source.file) && existsSync(path) ? this.program.tree(path) : found;
    const subject = resolve(found.source.file);
    if (this.#updated.has(subject)) return [];
    this.#updated.add(subject);
    if (!tree || tree.hasErrors)
      return [{ subject, messages: [unreadable(tree?.source.file ?? recordPath(path), tree)] }];
    const { after, added, subunits, messages: remarks } = update(tree, this.#writing(tree));
    const before = existsSync(path) ? versionOf(tree.source) : undefined;
    const change = after && { path, before, after, from: path === subject ? undefined : recordPath(subject) };
    const inner =
      this.settings.outputFile === undefined ? subunits.flatMap((name) => this.#existing(near, name) ?? []) : [];
    return [
      { subject, ...(change && { change }), messages: remarks, findings: added.map(missing) },
      ...inner.flatMap((subunit) => this.#update(near, subunit)),
    ];
  }
}

function holdsBody(tree: SyntaxTree, name: string): boolean {
  return unitsOf(tree).some((unit) => unit.kind === "body" && foldName(unit.name) === foldName(name));
}

function missing(entity: Entity): Message {
  const lacks = entity.declaration.kind === "incomplete_type_declaration" ? "completion" : "body";
  return messages.create("missing-body", `${qualifiedName(entity)} has no ${lacks}`, at(entity));
}

function refusal(entity: Entity, path: string): Proposal {
  const advice = entity.declaration.kind.endsWith("_stub")
    ? ""
    : "; --update adds what it lacks, and --force replaces it";
  return { messages: [messages.create("body-exists", `${recordPath(path)} exists${advice}`, at(entity))] };
}

function unreadable(file: string, tree: SyntaxTree | undefined): Message {
  const error = tree?.diagnostics.find(({ severity }) => severity === "error");
  const place = tree && error ? tree.source.position(error.offset) : { line: 1, column: 1 };
  return messages.create("wrong-unit", `the body is left alone: ${error?.text ?? "it cannot be read"}`, {
    file,
    ...place,
  });
}
