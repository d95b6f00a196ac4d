// How each token is to be written. By default, as it was.
import { isReservedWord, type Node, type SyntaxTree, Token, type Tokens, walk } from "@adapipe/syntax";
import type { Casing, FormatOptions, NameCasing, NameDeclaration } from "../options.ts";
import { Dictionary, recase, recaseLike } from "./casing.ts";
import { groupDigits } from "./numerals.ts";
import { IRREGULAR_WORDS, PREDEFINED_NAMES } from "./predefined-names.ts";

export type DeclarationOf = (token: number) => NameDeclaration | undefined;

/** The options under which no identifier changes. */
export const KEPT_NAMES = {
  attributeCase: "keep",
  pragmaCase: "keep",
  nameCase: "keep",
  typeCase: undefined,
  literalCase: undefined,
  numberCase: undefined,
  dictionary: [],
} as const satisfies Partial<FormatOptions>;

/** `tree` is absent for a project file, whose names and numbers are left alone. */
export function spell(
  tokens: Tokens,
  tree: SyntaxTree | undefined,
  options: FormatOptions,
  declarationOf?: DeclarationOf,
): string[] {
  const { keywordCase, decimalGrouping, basedGrouping } = options;
  const groups = tree !== undefined && decimalGrouping + basedGrouping > 0;
  const texts: string[] = [];
  for (let token = 0; token < tokens.count; token++) {
    const text = tokens.text(token);
    if (keywordCase !== "keep" && isReservedWord(tokens.kind(token))) texts.push(recase(text, keywordCase));
    else if (groups && tokens.kind(token) === Token.NumericLiteral)
      texts.push(groupDigits(text, decimalGrouping, basedGrouping));
    else texts.push(text);
  }
  if (tree && changesNames(options)) spellNames(texts, tree, options, declarationOf);
  if (tree && options.endNames) addEndNames(texts, tree);
  return texts;
}

function changesNames(options: FormatOptions): boolean {
  const { attributeCase, pragmaCase, nameCase, typeCase, literalCase, numberCase, dictionary } = options;
  return (
    dictionary.length > 0 ||
    [attributeCase, pragmaCase, nameCase, typeCase, literalCase, numberCase].some(
      (casing) => (casing ?? "keep") !== "keep",
    )
  );
}

function spellNames(
  texts: string[],
  { tokens, root }: SyntaxTree,
  options: FormatOptions,
  declarationOf: DeclarationOf | undefined,
): void {
  const words = new Map<number, Casing>();
  const sameFile = new Map<string, NameCasing>();
  // Where names go by their declarations, one that has none is not guessed at.
  const guesses = !declarationOf || options.nameCase !== "declared";
  walk(root, (node) => {
    if (node.kind === "attribute_reference") words.set(node.last, options.attributeCase);
    if (node.kind === "pragma") words.set(node.name.first, options.pragmaCase);
    if (node.kind === "aspect") words.set(node.first, options.pragmaCase);
    if (guesses) for (const [key, casing] of declaredCasings(node, options)) if (casing) sameFile.set(key, casing);
  });
  const own = new Dictionary(options.dictionary);
  const predefined = new Dictionary(options.predefinedCasing ? PREDEFINED_NAMES : []);
  const irregular = new Dictionary(IRREGULAR_WORDS);
  const unresolved = (text: string, key: string): string => {
    const casing = sameFile.get(key) ?? options.nameCase;
    return casing === "keep" || casing === "declared" ? text : (predefined.name(key) ?? recase(text, casing));
  };
  for (const [token, text] of texts.entries()) {
    if (tokens.kind(token) !== Token.Identifier) continue;
    const key = tokens.key(token);
    const casing = words.get(token);
    if (casing) texts[token] = (casing === "mixed" ? irregular.name(key) : undefined) ?? recase(text, casing);
    else {
      const declaration = declarationOf?.(token);
      texts[token] =
        own.name(key) ?? own.withParts(declaration ? resolved(text, declaration, options) : unresolved(text, key));
    }
  }
}

function resolved(text: string, { spelling, kind, isPredefined }: NameDeclaration, options: FormatOptions): string {
  const casing = options[`${kind}Case`] ?? options.nameCase;
  if (casing === "keep") return text;
  return casing === "declared" || (isPredefined && options.predefinedCasing)
    ? recaseLike(text, spelling)
    : recase(text, casing);
}

/** The names that a node declares and that have a casing option of their own. */
function declaredCasings(node: Node, options: FormatOptions): [string, NameCasing | undefined][] {
  switch (node.kind) {
    case "enumeration_type_definition":
      return node.literals.map(({ key }) => [key, options.literalCase]);
    case "number_declaration":
      return node.names.map(({ key }) => [key, options.numberCase]);
    case "full_type_declaration":
    case "private_type_declaration":
    case "private_extension_declaration":
    case "incomplete_type_declaration":
    case "formal_type_declaration":
    case "subtype_declaration":
    case "task_type_declaration":
    case "protected_type_declaration":
    case "task_body":
    case "protected_body":
      return [[node.name.key, options.typeCase]];
    default:
      return [];
  }
}

/** The name becomes part of its `end`, so the tokens keep their numbers. */
function addEndNames(texts: string[], { tokens, root }: SyntaxTree): void {
  walk(root, (node) => {
    if (!("endName" in node) || node.endName || tokens.kind(node.last - 1) !== Token.End) return;
    const name =
      "specification" in node
        ? node.specification.name
        : "entry" in node
          ? node.entry
          : "name" in node
            ? node.name
            : undefined;
    if (name) texts[node.last - 1] += ` ${texts.slice(name.first, name.last + 1).join("")}`;
  });
}
