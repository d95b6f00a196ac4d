/** Finds the sources in one project's own folders. */
import { join } from "node:path";
import { Diagnostics, type ProjectDiagnostic, type ProjectDiagnosticId } from "../diagnostics.ts";
import { displayName } from "../evaluation/registry.ts";
import { placeOf, type Spot } from "../evaluation/values.ts";
import { fileKey } from "../file-names.ts";
import { resolveWritten } from "../files.ts";
import type { LoadedProject } from "../loading/project.ts";
import { type Exception, exceptionsOf, excludedFiles, type FileList, includedFiles } from "./file-lists.ts";
import { readHeading } from "./heading.ts";
import { type Classified, NamingScheme } from "./naming.ts";
import { isPredefined, mayBeCrunched } from "./predefined.ts";
import { type Claim, claim, kindsInFile, partOf } from "./source-file.ts";

export interface OwnSources {
  readonly claims: readonly Claim[];
  /** The names that it excludes, from the projects that it extends too. */
  readonly excluded: FileList;
  /** Every name in its folders, source or not. */
  readonly names: ReadonlySet<string>;
  readonly diagnostics: readonly ProjectDiagnostic[];
}

export function findOwnSources(project: LoadedProject): OwnSources {
  if (!project.lineage().every(({ isSourceless }) => isSourceless)) return new Search(project).run();
  return { claims: [], excluded: new Map(), names: new Set(), diagnostics: project.dirs().diagnostics };
}

class Search {
  readonly #diagnostics = new Diagnostics();
  readonly #scheme: NamingScheme;
  readonly #included: FileList | undefined;
  readonly #excluded: FileList;
  readonly #exceptions: ReadonlyMap<string, readonly Exception[]>;
  /** The units that have an exception. The file that the scheme names for one of them is no source. */
  readonly #excepted: ReadonlySet<string | undefined>;
  readonly #names = new Set<string>();
  readonly #claims: Claim[] = [];
  /** The first file of each unit, and outside Ada of each name, with the entry of Source_Dirs that it came from. */
  readonly #firsts = new Map<string, { file: string; group: number }>();

  constructor(readonly project: LoadedProject) {
    this.#scheme = new NamingScheme(project);
    this.#included = includedFiles(project, this.#diagnostics);
    this.#excluded = excludedFiles(project, this.#diagnostics);
    this.#exceptions = exceptionsOf(project);
    this.#excepted = new Set([...this.#exceptions.values()].flat().flatMap((exception) => partOf(exception) ?? []));
  }

  run(): OwnSources {
    const { project } = this;
    const { groups, complete, diagnostics } = project.dirs();
    this.#diagnostics.add(diagnostics);
    if (!project.isSourceless) {
      groups.forEach((folders, group) => folders.forEach((folder) => this.#search(folder, group)));
    }
    // Where a folder is missing, so are its files, and saying that of each would only bury the cause.
    if (complete && !project.declared.lacksProject) this.#check();
    return {
      claims: this.#claims,
      excluded: this.#excluded,
      names: this.#names,
      diagnostics: this.#diagnostics.list(),
    };
  }

  #search(folder: string, group: number): void {
    const { files, problem } = this.project.folders.list(folder);
    if (problem) this.#report("project-unreadable", this.#spotOf("source_dirs"), `cannot read ${folder}: ${problem}`);
    for (const spelled of files) {
      const name = fileKey(spelled);
      this.#names.add(name);
      if (this.#excluded.has(name) || this.#included?.has(name) === false) continue;
      const file = join(folder, spelled);
      const kinds = kindsInFile(file);
      for (const named of this.#exceptions.get(name) ?? this.#classify(file, name)) {
        this.#take(claim(file, named, this.project, kinds), group);
      }
    }
  }

  #classify(file: string, name: string): Classified[] {
    let named = this.#scheme.classify(name);
    if (named?.unit !== undefined && this.#scheme.isGnats && mayBeCrunched(name.slice(0, -".ads".length))) {
      const declared = readHeading(file)?.unit;
      if (declared !== undefined && isPredefined(declared)) named = { ...named, unit: declared };
    }
    return named && !this.#excepted.has(partOf(named)) ? [named] : [];
  }

  #take(taken: Claim, group: number): void {
    const { file } = taken.source;
    const what = taken.part ?? taken.name;
    const first = this.#firsts.get(what);
    if (!first) {
      this.#firsts.set(what, { file, group });
      this.#claims.push(taken);
    } else if (first.group === group) {
      // Of two files that a naming exception names, gprbuild silently takes whichever it comes across last.
      const id = this.#exceptions.has(taken.name) ? "source-ambiguous" : "source-duplicate";
      this.#report(id, this.#spotOf("source_dirs"), `${what} is in both ${first.file} and ${file}`);
    }
  }

  #check(): void {
    if (!this.project.isSourceless) {
      this.#checkIncluded();
      this.#checkExceptions();
      this.#checkLibraryDir();
      this.#checkInterfaces();
      if (!this.project.extends && this.#diagnostics.list().length === 0) this.#checkLanguages();
    }
    const inherited = this.project.extends?.lineage().map((base) => base.ownSources().names) ?? [];
    for (const [name, spot] of this.#excluded) {
      if ([this.#names, ...inherited].some((names) => names.has(name))) continue;
      this.#report("source-not-found", spot, `excluded file "${name}" not found`);
    }
  }

  #checkIncluded(): void {
    const taken = new Set(this.#claims.map(({ name }) => name));
    for (const [name, spot] of this.#included ?? []) {
      if (taken.has(name) || this.#excluded.has(name)) continue;
      let problem = this.#names.has(name) ? "does not fit the naming scheme of any language" : "not found";
      if (/[/\\]/.test(name)) problem = "must be named without its folder";
      this.#report("source-not-found", spot, `source file "${name}" ${problem}`);
    }
  }

  #checkExceptions(): void {
    const isInherited = !this.project.declared.packages.has("naming");
    for (const [name, exceptions] of this.#exceptions) {
      const units = exceptions.filter(({ unit }) => unit !== undefined);
      const { spot, unit } = units.at(-1) ?? {};
      if (!spot || isInherited) continue;
      if (this.#excluded.has(name)) {
        this.#report("project-attribute", spot, `"${name}" is both excluded and the file of ${unit}`);
      } else if (new Set(units.map(({ index }) => index)).size < units.length) {
        this.#report(
          "source-duplicate",
          spot,
          `"${name}" is named for several units; give each its position with "at"`,
        );
      } else if (this.#included?.has(name) === false) {
        this.#report("project-ignored", spot, `"${name}" is not in the project's list of source files`);
      } else if (!this.#names.has(name) && !this.#included) {
        this.#report("source-not-found", spot, `source file "${name}" of unit ${unit} not found`);
      }
    }
  }

  #checkLibraryDir(): void {
    const { project } = this;
    const written = project.declared.own.text("library_dir");
    if (!written || !project.hasLibraryAttributes || project.externallyBuilt) return;
    const folder = resolveWritten(project.directory, written.text);
    if (folder !== project.objectDir && project.sourceDirs().includes(folder)) {
      this.#report("project-attribute", written.spot, "Library_Dir cannot be a source folder");
    }
  }

  #checkInterfaces(): void {
    const { own } = this.project.declared;
    const units = this.project.hasLibraryAttributes ? (own.items("library_interface") ?? []) : [];
    const files = own.items("interfaces") ?? [];
    if (units.length + files.length === 0) return;
    const inherited = this.project.extends?.lineage().flatMap((base) => base.ownSources().claims) ?? [];
    const known = new Set([...this.#claims, ...inherited].flatMap(({ name, source }) => [name, source.unit]));
    const strangers = [
      ...units.filter(({ text }) => !known.has(text.toLowerCase())),
      ...files.filter(({ text }) => !known.has(fileKey(text))),
    ];
    for (const { text, spot } of strangers) {
      this.#report("source-not-found", spot, `interface "${text}" is not among the project's sources`);
    }
  }

  #checkLanguages(): void {
    const { declared, languages } = this.project;
    if (this.#included || declared.own.incomplete) return;
    for (const language of languages) {
      if (this.#claims.some(({ source }) => source.language === language)) continue;
      const text = `project ${declared.name.text} has no ${displayName(language)} sources`;
      this.#report("project-no-sources", declared.spot, text);
    }
  }

  #spotOf(attribute: string): Spot {
    const { own, spot } = this.project.declared;
    return own.get(attribute)?.spot ?? spot;
  }

  #report(id: ProjectDiagnosticId, spot: Spot, text: string): void {
    this.#diagnostics.report(id, placeOf(spot), text);
  }
}
