// What the rules about names share.
import type { DefiningName, Node } from "@adapipe/syntax";
import type { CheckedFile } from "../rule.ts";
import { isWritten } from "./declarations.ts";
import { original, rootObject } from "./entities.ts";

/** An identifier as it is written, without a child unit's parents. Undefined for operators and characters. */
export function identifierOf({ tree }: CheckedFile, { key, last }: DefiningName): string | undefined {
  return /^(?:["']|$)/.test(key) ? undefined : tree.nameText({ kind: "identifier", first: last, last });
}

export function declarationOf(file: CheckedFile, name: DefiningName): Node {
  const parent = file.parent(name) ?? name;
  return parent.kind === "subprogram_specification" ? (file.parent(parent) ?? parent) : parent;
}

export type NameClass = "Type" | "Enum" | "Constant" | "Exception" | "Others";

/** The class of name that a declaration declares. Undefined for a renaming of something unknown. */
export function nameClassOf(file: CheckedFile, name: DefiningName): NameClass | undefined {
  const declaration = declarationOf(file, name);
  switch (declaration.kind) {
    case "enumeration_type_definition":
      return "Enum";
    case "number_declaration":
      return "Constant";
    case "object_declaration":
      return declaration.constant ? "Constant" : "Others";
    case "exception_declaration":
    case "exception_renaming_declaration":
      return "Exception";
    case "object_renaming_declaration":
      return renamesConstant(file, declaration.renamed)
        ? "Constant"
        : file.semantics.typeOf(declaration.renamed) && "Others";
    case "subprogram_renaming_declaration": {
      const entity = declaration.specification.parameters.length === 0 ? file.semantics.declaredBy(name) : undefined;
      return entity && original(entity).kind === "literal" ? "Enum" : "Others";
    }
    case "task_body":
    case "protected_body":
    case "task_body_stub":
    case "protected_body_stub":
      return file.semantics.declaredBy(name)?.first.kind === "type" ? "Type" : "Others";
    default:
      return /type_declaration$|^private_extension/.test(declaration.kind) ? "Type" : "Others";
  }
}

function renamesConstant(file: CheckedFile, renamed: Node): boolean {
  const root = rootObject(file, renamed);
  const { kind, declaration } = root ? original(root) : {};
  if (declaration?.kind === "parameter_specification") return !isWritten(declaration);
  return kind === "constant" || file.semantics.formOf(renamed) === "call";
}

const dictionaries = new WeakMap<readonly string[], Map<string, string>>();

/** The words of some dictionary files, by their lower-case form. */
export function dictionaryOf(texts: readonly string[]): ReadonlyMap<string, string> {
  let words = dictionaries.get(texts);
  if (!words) {
    const all = texts.flatMap((text) => text.replace(/--.*/g, "").match(/\S+/g) ?? []);
    dictionaries.set(texts, (words = new Map(all.map((word) => [word.toLowerCase(), word]))));
  }
  return words;
}
