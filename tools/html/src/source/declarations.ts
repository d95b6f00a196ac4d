// What a file's tree tells without any record: its units, what they need, its outline, and the comment of each name.
import { type Node, type SyntaxTree, Token, unitNameOf, unitsOf, walk } from "@adapipe/syntax";
import type { Need } from "../facts/facts.ts";
import { placeKey } from "../facts/fields.ts";
import { Comments } from "./comments.ts";

export interface Declarations {
  readonly units: readonly FileUnit[];
  readonly needs: readonly Need[];
  readonly outline: readonly Heading[];
  /** These three go by the place of the name. A type's record has no signature, so its declaration stands in. */
  readonly definitions: ReadonlyMap<string, string>;
  readonly comments: ReadonlyMap<string, string>;
  readonly globals: ReadonlySet<string>;
}

export interface FileUnit {
  readonly name: string;
  readonly part: "spec" | "body" | "separate";
  readonly word: string;
  readonly isGeneric: boolean;
  readonly comment: string | undefined;
}

export interface Heading {
  readonly name: string;
  /** Its reserved word, such as "procedure". */
  readonly word: string;
  readonly line: number;
  readonly depth: number;
}

export const NO_DECLARATIONS: Declarations = {
  units: [],
  needs: [],
  outline: [],
  definitions: new Map(),
  comments: new Map(),
  globals: new Set(),
};

const WORDS = new Set(["package", "procedure", "function", "task", "protected", "entry", "type", "subtype"]);
/** The kinds of node that no other unit can see into. */
const LOCAL = /^(subprogram|entry|task)_body$|statement|expression|parameter|iterator|label/;
const DEFINITION = /^(full_type|private_type|private_extension|subtype|number|formal_type)_declaration$/;
const LONGEST_DEFINITION = 200;
const HOLDS_DECLARATIONS = /_body$|^(package|task_type|single_task|protected_type|single_protected)_declaration$/;

export function declarationsOf(tree: SyntaxTree): Declarations {
  const { tokens } = tree;
  const finder = new Comments(tokens);
  const [comments, definitions, globals] = [new Map<string, string>(), new Map<string, string>(), new Set<string>()];
  const outline: Heading[] = [];
  const around: Node[] = [];
  const [listed, forward] = [new Set<Node>(), new Set<Heading>()];

  const declare = (name: Node): void => {
    const at = around.length - (around.at(-1)?.kind === "subprogram_specification" ? 2 : 1);
    const [declaration = name, outer] = [around[at], around.slice(0, at)];
    const position = tokens.position(name.last);
    const comment = commentOf(finder, name, declaration, outer.at(-1));
    if (comment) comments.set(placeKey(position), comment);
    if (DEFINITION.test(declaration.kind)) definitions.set(placeKey(position), definitionOf(tree, declaration));
    const isBody = declaration.kind.endsWith("_body");
    const isOwnKindLocal = !isBody && LOCAL.test(declaration.kind) && !declaration.kind.includes("function");
    const isLocal = isOwnKindLocal || outer.some(({ kind }) => LOCAL.test(kind));
    if (!isLocal) globals.add(placeKey(position));
    const word = wordOf(tree, declaration);
    if (!WORDS.has(word) || declaration.kind.startsWith("formal_") || (isLocal && !isBody)) return;
    const depth = outer.filter((node) => listed.has(node)).length;
    const isForward = declaration.kind === "subprogram_declaration" && outer.at(-1)?.kind.endsWith("_body") === true;
    const heading = { name: tree.nameText(name), word, line: position.line, depth };
    outline.push(heading);
    if (isForward) forward.add(heading);
    listed.add(declaration);
  };
  walk(
    tree.root,
    (node) => {
      if (node.kind === "defining_name") declare(node);
      around.push(node);
    },
    () => around.pop(),
  );
  return {
    ...libraryUnitsOf(tree, finder, comments),
    outline: withoutRepeats(outline, forward),
    definitions,
    comments,
    globals,
  };
}

/** A subprogram that a body declares ahead is listed where it is completed. */
function withoutRepeats(outline: readonly Heading[], forward: ReadonlySet<Heading>): Heading[] {
  const keyOf = ({ depth, name }: Heading): string => `${depth} ${name.toLowerCase()}`;
  const completed = new Set(outline.filter((heading) => !forward.has(heading)).map(keyOf));
  return outline.filter((heading) => !forward.has(heading) || !completed.has(keyOf(heading)));
}

function commentOf(finder: Comments, name: Node, declaration: Node, outer: Node | undefined): string | undefined {
  if (declaration.kind === "enumeration_type_definition") return finder.ofItem(name.first, name.last);
  if (/statement|label|loop_parameter|iterator|handler/.test(declaration.kind)) return undefined;
  const { first } = outer?.kind === "generic_declaration" && outer.unit === declaration ? outer : declaration;
  if (!HOLDS_DECLARATIONS.test(declaration.kind)) return finder.ofItem(first, declaration.last);
  return finder.ofUnit(first, name.last, declaration.last) ?? finder.ofItem(first, declaration.last);
}

/** On one line, without comments, and up to any components. */
function definitionOf({ tokens }: SyntaxTree, { first, last }: Node): string {
  let text = "";
  for (let token = first; token < last; token++) {
    text += (token > first && tokens.start(token) > tokens.end(token - 1) ? " " : "") + tokens.text(token);
    const startsComponents = tokens.kind(token) === Token.Record && tokens.kind(token - 1) !== Token.Null;
    if (startsComponents || text.length > LONGEST_DEFINITION) return `${text.slice(0, LONGEST_DEFINITION)} …`;
  }
  return text;
}

function wordOf({ tokens }: SyntaxTree, declaration: Node): string {
  let token = declaration.first;
  while (["not", "overriding", "generic"].includes(tokens.key(token))) token++;
  return tokens.key(token);
}

/** A library unit's comment may stand further up, so this adds to `comments`. */
function libraryUnitsOf(
  tree: SyntaxTree,
  finder: Comments,
  comments: Map<string, string>,
): Pick<Declarations, "units" | "needs"> {
  const needs: Need[] = [];
  const units = unitsOf(tree).map(({ name, kind: part, unit }): FileUnit => {
    const { item = unit } = unit;
    const from = name.toLowerCase();
    const parent = name.slice(0, Math.max(0, name.lastIndexOf(".")));
    if (parent && part !== "separate") needs.push({ from, to: parent, tie: "parent" });
    for (const clause of unit.context) {
      if (clause.kind !== "with_clause") continue;
      const tie = clause.limited ? "limited" : part === "spec" ? "spec" : "body";
      for (const named of clause.names) needs.push({ from, to: tree.nameText(named), tie });
    }
    const key = placeKey(tree.tokens.position((unitNameOf(item) ?? item).last));
    const comment = comments.get(key) ?? finder.before(item.first) ?? finder.before(unit.first);
    if (comment) comments.set(key, comment);
    const inner = item.kind === "subunit" ? item.body : item.kind === "generic_declaration" ? item.unit : item;
    return { name, part, word: wordOf(tree, inner), isGeneric: item.kind.startsWith("generic_decl"), comment };
  });
  return { units, needs };
}
