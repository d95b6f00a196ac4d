/** Reduces a syntax tree to what ties its units to others. */
import {
  type CompilationUnit,
  foldName,
  type LibraryUnit,
  type Node,
  type Pragma,
  type SyntaxTree,
  Token,
  type Tokens,
  unitNameOf,
  unitsOf,
} from "@adapipe/syntax";
import type { Expansions, Mention, Outline, WithClause } from "./model.ts";

export function outlinesOf(tree: SyntaxTree): Outline[] {
  return unitsOf(tree).map((unit) => outlineOf(tree, unit));
}

function outlineOf(tree: SyntaxTree, { name, kind, unit }: LibraryUnit): Outline {
  const { item = unit } = unit;
  const proper = item.kind === "subunit" ? item.body : item.kind === "generic_declaration" ? item.unit : item;
  return {
    name: detached(name),
    ...tree.position(unitNameOf(item) ?? item),
    key: detached(foldName(name)),
    kind,
    isSubprogram: "specification" in proper || ("keyword" in proper && proper.keyword !== "package"),
    isGeneric: item.kind === "generic_declaration",
    hasElaborateBody: hasElaborateBody(tree, proper, unit),
    renames: item.kind === "package_renaming_declaration" ? detached(tree.nameText(item.renamed)) : undefined,
    withs: withsOf(tree, unit),
    stubs: stubsOf(tree, proper, name),
    expansions: constant({ generics: genericsOf(tree, item), ...scanTokens(tree, unit) }),
  };
}

/** A closure made in `outlineOf` would keep the tree alive. */
function constant<T>(value: T): () => T {
  return () => value;
}

/** V8 lets a slice of a string hold on to all of it, which here would be every source of the program. */
function detached(text: string): string {
  return text.length < 13 ? text : Buffer.from(text).toString();
}

function withsOf(tree: SyntaxTree, { context }: CompilationUnit): WithClause[] {
  const pragmas = context.filter((item) => item.kind === "pragma");
  const namedBy = (pragmaName: string): Set<string> => {
    const named = pragmas.filter((pragma) => isCalled(tree, pragma, pragmaName)).flatMap((pragma) => pragma.arguments);
    return new Set(named.map(({ value }) => foldName(tree.nameText(value))));
  };
  const [elaborated, allElaborated] = [namedBy("elaborate"), namedBy("elaborate_all")];
  return context.flatMap((clause) => {
    if (clause.kind !== "with_clause") return [];
    const names = clause.names.filter(({ kind }) => kind === "identifier" || kind === "selected_component");
    return names.map((node): WithClause => {
      const name = detached(tree.nameText(node));
      const key = foldName(name);
      const elaborate = allElaborated.has(key) ? "elaborate_all" : elaborated.has(key) ? "elaborate" : undefined;
      return { name, ...tree.position(node), isLimited: clause.limited, isPrivate: clause.private, elaborate };
    });
  });
}

function isCalled(tree: SyntaxTree, pragma: Pragma, name: string): boolean {
  return tree.tokens.key(pragma.name.first) === name;
}

function hasElaborateBody(tree: SyntaxTree, item: Node, unit: CompilationUnit): boolean {
  const inside = item.kind === "package_declaration" ? item.visibleDeclarations : [];
  const isPragma = (node: Node): boolean => node.kind === "pragma" && isCalled(tree, node, "elaborate_body");
  if (inside.some(isPragma) || unit.pragmas.some(isPragma)) return true;
  const aspect = ("aspects" in item ? item.aspects : []).find(
    ({ mark }) => tree.tokens.key(mark.last) === "elaborate_body",
  );
  return aspect !== undefined && !(aspect.definition && tree.tokens.key(aspect.definition.last) === "false");
}

/** A stub can only stand in the outermost declarative part of a body or subunit (RM 10.1.3). */
function stubsOf(tree: SyntaxTree, body: Node, parent: string): Mention[] {
  const declarations: readonly Node[] = "declarations" in body ? (body.declarations ?? []) : [];
  return declarations.flatMap((node) => {
    if (!node.kind.endsWith("_stub")) return [];
    const name = "specification" in node ? node.specification.name : "name" in node ? node.name : undefined;
    return name ? { name: detached(`${parent}.${tree.nameText(name)}`), ...tree.position(name) } : [];
  });
}

/** Those that another unit could instantiate. */
function genericsOf(tree: SyntaxTree, node: Node): Expansions["generics"] {
  switch (node.kind) {
    case "generic_declaration":
      return [{ key: unitNameOf(node)?.key ?? "", renames: undefined }, ...genericsOf(tree, node.unit)];
    case "generic_renaming_declaration":
      return [{ key: node.name.key, renames: tree.tokens.key(node.renamed.last) }];
    case "package_declaration":
      return [...node.visibleDeclarations, ...(node.privateDeclarations ?? [])].flatMap((inner) =>
        genericsOf(tree, inner),
      );
    default:
      return [];
  }
}

/** These can stand at any depth, and the tokens are far quicker to go through than the tree. */
function scanTokens({ tokens }: SyntaxTree, unit: CompilationUnit): Omit<Expansions, "generics"> {
  const instantiated = new Set<string>();
  let inlining: Expansions["inlining"];
  for (let index = unit.first; index < unit.last; index++) {
    const kind = tokens.kind(index);
    if (kind === Token.New && isInstantiation(tokens, index)) {
      for (index++; tokens.kind(index + 1) === Token.Dot;) index += 2;
      instantiated.add(tokens.key(index));
    } else if (kind === Token.Pragma || kind === Token.With || kind === Token.Comma) {
      const key = tokens.key(index + 1);
      if (key === "inline_always") inlining = "always";
      else if (key === "inline") inlining ??= "requested";
    }
  }
  return { instantiated: [...instantiated], inlining };
}

/** `package A.B is new`, and not a derived type or an allocator. */
function isInstantiation(tokens: Tokens, newWord: number): boolean {
  let before = newWord - 3;
  while (tokens.kind(before) === Token.Dot) before -= 2;
  const word = tokens.kind(before);
  const startsUnit = word === Token.Package || word === Token.Procedure || word === Token.Function;
  return startsUnit && tokens.kind(newWord - 1) === Token.Is;
}
