import type { SyntaxTree } from "@adapipe/syntax";
import { nameOf } from "./describe.ts";
import type { Entity } from "./model/entity.ts";

/** The heading of a subprogram, an entry or an instance, or an object with its subtype, on one line. */
export function signatureOf(entity: Entity): string | undefined {
  const { declaration, tree, name } = entity;
  if ("specification" in declaration) {
    const { isFunction, last } = declaration.specification;
    return `${isFunction ? "function" : "procedure"} ${oneLine(tree, name.first, last)}`;
  }
  switch (declaration.kind) {
    case "generic_instantiation":
      return `${declaration.keyword} ${oneLine(tree, name.first, declaration.generic.last)}`;
    case "entry_declaration": {
      const last = declaration.parameters.at(-1) ?? declaration.family;
      return `entry ${oneLine(tree, name.first, last ? last.last + 1 : name.last)}`;
    }
    case "object_declaration":
    case "formal_object_declaration":
    case "component_declaration":
    case "discriminant_specification":
    case "parameter_specification": {
      const colon = (declaration.names.at(-1) ?? name).last + 1;
      return `${nameOf(entity)} : ${oneLine(tree, colon + 1, declaration.subtype.last)}`;
    }
    case "object_renaming_declaration":
      return declaration.subtype && `${nameOf(entity)} : ${oneLine(tree, name.last + 2, declaration.subtype.last)}`;
    default:
      return undefined;
  }
}

/** Without any of these, text is on one line as it stands. */
const UNTIDY = /[^ -~]| {2}|\( | \)|--|[#$]/;

/** Tokens without the comments between them, and with one space for each gap. */
function oneLine({ tokens }: SyntaxTree, first: number, last: number): string {
  const written = tokens.source.text.slice(tokens.start(first), tokens.end(last));
  if (first <= last && tokens.substitutions.size === 0 && !UNTIDY.test(written)) return written;
  // Joined at once, the text is one string and not a chain of its words.
  const words: string[] = [];
  let previous = "(";
  for (let token = first; token <= last; token++) {
    const word = tokens.text(token);
    const hasGap = previous !== "(" && word !== ")" && tokens.start(token) > tokens.end(token - 1);
    if (hasGap) words.push(" ");
    words.push(word);
    previous = word;
  }
  return words.join("");
}
