/** Naming schemes: what a file's name says about its language and its unit. */
import { foldName } from "@adapipe/syntax";
import { fileKey, namesIgnoreCase } from "../file-names.ts";
import type { Project, SourceKind } from "../model.ts";

/** The spec and body suffixes of the languages that gprbuild is configured for. */
const SUFFIXES = new Map<string, readonly [string | undefined, string | undefined]>([
  ["ada", [".ads", ".adb"]],
  ["c", [".h", ".c"]],
  ["c++", [".hh", ".cpp"]],
  ["fortran", [undefined, ".f"]],
  ["asm", [undefined, ".s"]],
  ["asm2", [undefined, ".asm"]],
  ["asm_cpp", [undefined, ".S"]],
  ["winres", [undefined, ".rc"]],
  ["project file", [".gpr", undefined]],
  ["matlab", [".m", undefined]],
  ["simulink", [".mdl", undefined]],
]);

/** The value of an attribute of Naming that a project does not declare. */
export function namingDefault(project: Project, name: string, language: string | undefined): string | undefined {
  if (name === "casing") return "lowercase";
  if (name === "dot_replacement") return "-";
  if (name === "separate_suffix") return namingText(project, "body_suffix", "ada");
  if (name !== "spec_suffix" && name !== "body_suffix") return undefined;
  return SUFFIXES.get(language ?? "")?.[name === "spec_suffix" ? 0 : 1];
}

/** Where an error hides a declared value, the default is the best that is known. */
export function namingText(project: Project, name: string, language?: string): string {
  const value = project.attribute("naming", name, language);
  return typeof value === "string" ? value : (namingDefault(project, name, language) ?? "");
}

export interface Suffix {
  readonly text: string;
  readonly language: string;
  readonly kind: SourceKind;
}

/** In the order in which they are tried: by language, then longest first. An empty suffix matches nothing. */
export function suffixesOf(project: Project): Suffix[] {
  return project.languages.flatMap((language) => {
    const suffixes = (["spec", "body"] as const).map((kind): Suffix => ({
      text: namingText(project, `${kind}_suffix`, language),
      language,
      kind,
    }));
    const separate = language === "ada" ? namingText(project, "separate_suffix") : "";
    if (separate !== suffixes[1]?.text) suffixes.push({ text: separate, language, kind: "separate" });
    return suffixes.filter(({ text }) => text !== "").sort((a, b) => b.text.length - a.text.length);
  });
}

export interface Classified {
  readonly language: string;
  readonly kind: SourceKind;
  readonly unit: string | undefined;
}

export class NamingScheme {
  readonly #suffixes: readonly Suffix[];
  readonly #casing: string;
  readonly #dot: string;
  /** Whether Ada files are named as GNAT names them by default. */
  readonly isGnats: boolean;

  constructor(project: Project) {
    this.#suffixes = suffixesOf(project).map((suffix) => ({ ...suffix, text: fileKey(suffix.text) }));
    this.#casing = namesIgnoreCase() ? "mixedcase" : namingText(project, "casing").toLowerCase();
    this.#dot = namingText(project, "dot_replacement") || "-";
    const ada = this.#suffixes.filter(({ language }) => language === "ada").map(({ text }) => text);
    this.isGnats = this.#dot === "-" && ada.join() === ".ads,.adb";
  }

  /** Takes a `fileKey`. Undefined for a file that is not a source. */
  classify(name: string): Classified | undefined {
    for (const { text, language, kind } of this.#suffixes) {
      if (!name.endsWith(text) || (name === text && text.startsWith("."))) continue;
      if (language !== "ada") return { language, kind, unit: undefined };
      const unit = this.#unitOf(name.slice(0, -text.length));
      if (unit !== undefined) return { language, kind, unit };
    }
    return undefined;
  }

  #unitOf(stem: string): string | undefined {
    if (this.#dot !== "." && stem.includes(".")) return undefined;
    if (this.#casing === "lowercase" && stem !== stem.toLowerCase()) return undefined;
    if (this.#casing === "uppercase" && stem !== stem.toUpperCase()) return undefined;
    const dotted = stem.replaceAll(this.#dot, ".");
    // GNAT keeps "a-", "g-", "i-" and "s-" for its own units, and names a user's children of A, G, I and S otherwise.
    const unit = foldName(this.isGnats ? dotted.replace(/^([agis])(?:~|__)/i, "$1.") : dotted);
    return isUnitName(unit) ? unit : undefined;
  }
}

/** The reserved words of Ada 95. Later ones may still name a unit. */
const RESERVED = new Set(
  `abort abs abstract accept access aliased all and array at begin body case constant declare delay delta digits do
  else elsif end entry exception exit for function generic goto if in is limited loop mod new not null of or others out
  package pragma private procedure protected raise range record rem renames requeue return reverse select separate
  subtype tagged task terminate then type until use when while with xor`.split(/\s+/),
);

export function isUnitName(folded: string): boolean {
  const isIdentifier = (part: string): boolean => /^\p{L}[\p{L}\p{M}\p{N}_]*$/u.test(part) && !/__|_$/.test(part);
  return folded.split(".").every((part) => isIdentifier(part) && !RESERVED.has(part));
}
