import { foldName } from "@adapipe/syntax";
import type { Declared } from "../evaluation/declared.ts";
import { canonicalIndex, canonicalName } from "../evaluation/registry.ts";
import type { Scope, Setting } from "../evaluation/scope.ts";
import { placeOf, plain, type Spot } from "../evaluation/values.ts";
import { type Folders, realPath, resolveWritten } from "../files.ts";
import type { Attribute, External, Project, Qualifier, Value } from "../model.ts";
import { namingDefault } from "../sources/naming.ts";
import { findOwnSources, type OwnSources } from "../sources/own-sources.ts";
import { findSourceDirs, type SourceDirs } from "../sources/source-dirs.ts";

/** A `with` clause's project. That of a `limited with` is filled in last. */
export interface Import {
  project: LoadedProject | undefined;
  readonly limited: boolean;
  readonly spot: Spot;
}

/** What an extension takes from its base, outside packages, where it does not declare it. */
const INHERITED = new Set(["languages", "main", "library_name", "target", "runtime", "toolchain_name"]);

/** The public view of a project, with inheritance and defaults applied to what its file declares. */
export class LoadedProject implements Project {
  /** The same for every path that leads to the file. */
  readonly identity: string;
  readonly links: Import[] = [];
  extends: LoadedProject | undefined;
  extendsAll = false;
  /** Where it names its base. */
  extendsSpot: Spot;
  aggregates: readonly LoadedProject[] = [];
  #languages: readonly string[] | undefined;
  #dirs: SourceDirs | undefined;
  #sources: OwnSources | undefined;

  constructor(
    readonly declared: Declared,
    readonly folders: Folders,
  ) {
    this.identity = realPath(declared.file);
    this.extendsSpot = declared.spot;
  }

  get name(): string {
    return this.declared.name.text;
  }

  get file(): string {
    return this.declared.file;
  }

  get directory(): string {
    return this.declared.directory;
  }

  get qualifier(): Qualifier {
    return this.declared.qualifier ?? (this.hasLibraryAttributes ? "library" : "standard");
  }

  get hasLibraryAttributes(): boolean {
    return Boolean(this.attribute("", "library_name") && this.attribute("", "library_dir"));
  }

  get imports(): LoadedProject[] {
    return [...new Set(this.links.flatMap((link) => link.project ?? []))];
  }

  /** Itself, then the projects that it extends, nearest first. */
  lineage(): LoadedProject[] {
    const lineage: LoadedProject[] = [this];
    for (const project of lineage) if (project.extends) lineage.push(project.extends);
    return lineage;
  }

  get externallyBuilt(): boolean {
    return this.declared.own.text("externally_built")?.text.toLowerCase() === "true";
  }

  /** An extension has its base's languages besides those that it names. */
  get languages(): readonly string[] {
    return (this.#languages ??= this.#findLanguages());
  }

  #findLanguages(): string[] {
    if (this.declared.isAggregate) return [];
    if (this.declared.own.isEmptyList("languages")) return [];
    const named = this.declared.lineage().map(({ own }) => own.items("languages"));
    const own = named.find((items) => items !== undefined)?.map(({ text }) => text.toLowerCase());
    const fallback = this.declared.qualifier === "abstract" ? [] : ["ada"];
    return [...new Set([...(own ?? fallback), ...(this.extends?.languages ?? [])])];
  }

  get objectDir(): string | undefined {
    return this.#folder("object_dir");
  }

  get execDir(): string | undefined {
    return this.declared.isAggregate ? undefined : this.#folder("exec_dir");
  }

  #folder(name: string): string | undefined {
    if (this.qualifier === "abstract" && !this.declared.own.get(name)) return undefined;
    const written = this.attribute("", name);
    return typeof written === "string" ? resolveWritten(this.directory, written) : undefined;
  }

  get externals(): External[] {
    return [...this.declared.externals.values()];
  }

  get packages(): string[] {
    return [...new Set(this.declared.lineage().flatMap((project) => [...project.packages.keys()]))];
  }

  attribute(pkg: string, name: string, index?: string): Value | undefined {
    const scope = foldName(pkg);
    const key = canonicalName(scope, foldName(name));
    const at = index === undefined ? undefined : canonicalIndex(scope, key, index);
    const setting = this.#scopes(scope, key)
      .find((each) => each.get(key, at))
      ?.get(key, at);
    if (setting) return plain(setting.value);
    if (scope === "naming") return namingDefault(this, key, at);
    if (scope !== "" || at !== undefined) return undefined;
    if (key === "languages") return this.languages.map((language) => (language === "ada" ? "Ada" : language));
    const fallback = this.declared.defaultOf(key);
    return fallback && plain(fallback);
  }

  attributes(pkg: string): Attribute[] {
    const key = foldName(pkg);
    const applies = (scope: Scope, { name, index }: Setting): boolean => {
      const scopes = this.#scopes(key, name);
      return scope === (scopes.find((each) => each.get(name, index)) ?? scopes[0]);
    };
    return this.#scopes(key)
      .flatMap((scope) => scope.settings().filter((setting) => applies(scope, setting)))
      .flatMap(({ name, index, position, value: computed, spot }) => {
        const value = plain(computed);
        return value === undefined ? [] : [{ name, index, position, value, place: placeOf(spot) }];
      });
  }

  /** Where an attribute, or with no name any attribute, may be declared for this project, nearest first. */
  #scopes(pkg: string, name?: string): Scope[] {
    const { declared } = this;
    if (pkg === "") {
      return name === undefined || INHERITED.has(name) ? declared.lineage().map(({ own }) => own) : [declared.own];
    }
    const scope = pkg === "linker" && name === "linker_options" ? declared.packages.get(pkg) : declared.package(pkg);
    return scope ? [scope] : [];
  }

  variables(pkg: string): Map<string, Value> {
    const variables = new Map<string, Value>();
    for (const { name, value: computed } of this.#scopes(foldName(pkg))[0]?.variables.values() ?? []) {
      const value = plain(computed);
      if (value !== undefined) variables.set(name, value);
    }
    return variables;
  }

  sourceDirs(): string[] {
    return this.dirs().groups.flat();
  }

  dirs(): SourceDirs {
    return (this.#dirs ??= findSourceDirs(this));
  }

  ownSources(): OwnSources {
    return (this.#sources ??= findOwnSources(this));
  }

  /** Whether it is of a kind that has no sources, or says that it has none. */
  get isSourceless(): boolean {
    const { own, isAggregate, qualifier } = this.declared;
    if (isAggregate || qualifier === "abstract" || qualifier === "configuration") return true;
    return own.isEmptyList("source_dirs") || own.isEmptyList("source_files") || this.languages.length === 0;
  }
}
