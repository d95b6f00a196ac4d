// GNAT's Test_Case, Pre and Post, as aspects or as pragmas.
import type { Entity } from "@adapipe/semantics";
import type { Association, Node, Pragma } from "@adapipe/syntax";

export interface TestCase {
  readonly name: string;
  /** What must hold before the call, and after it. A nominal case includes the subprogram's own contract. */
  readonly before: readonly Node[];
  readonly after: readonly Node[];
}

export function testCasesOf(entity: Entity): TestCase[] {
  const { declaration, tree } = entity;
  const aspects = "aspects" in declaration ? declaration.aspects : [];
  const given = (...keys: string[]): Node[] =>
    aspects.flatMap(({ mark, definition }) =>
      mark.kind === "identifier" && keys.includes(mark.key) && definition ? definition : [],
    );
  const pragmas = (...keys: string[]): Pragma[] => pragmasUnder(entity).filter(({ name }) => keys.includes(name.key));
  const contract = (...keys: string[]): Node[] => [
    ...given(...keys),
    ...pragmas(...keys).flatMap((pragma) => pragma.arguments[0]?.value ?? []),
  ];
  const lists = [
    ...given("test_case").map((node) => (node.kind === "aggregate" ? node.associations.filter(isAssociation) : [])),
    ...pragmas("test_case").map((pragma) => pragma.arguments),
  ];
  return lists.flatMap((list) => {
    const [name, mode] = [argument(list, "name", 0), argument(list, "mode", 1)];
    if (!name) return [];
    const isNominal = !mode || tree.tokens.key(mode.last) !== "robustness";
    const [requires, ensures] = [argument(list, "requires", 2), argument(list, "ensures", 3)];
    const text = tree.text(name);
    return {
      name: name.kind === "string_literal" ? text.slice(1, -1).replaceAll('""', '"') : text,
      before: [...(isNominal ? contract("pre", "precondition") : []), ...(requires ? [requires] : [])],
      after: [...(isNominal ? contract("post", "postcondition") : []), ...(ensures ? [ensures] : [])],
    };
  });
}

function isAssociation(node: Node): node is Association {
  return node.kind === "association";
}

function argument(list: readonly Association[], keyword: string, position: number): Node | undefined {
  const named = list.find(({ choices: [choice] }) => choice?.kind === "identifier" && choice.key === keyword);
  return (named ?? (list[position]?.choices.length === 0 ? list[position] : undefined))?.value;
}

/** Those that follow a declaration with nothing else between. */
function pragmasUnder({ scope, declaration }: Entity): readonly Pragma[] {
  const { items } = scope.part;
  const start = items.findIndex(({ last }) => last === declaration.last) + 1;
  const pragmas: Pragma[] = [];
  for (const item of start > 0 ? items.slice(start) : []) {
    if (item.kind !== "pragma") break;
    pragmas.push(item);
  }
  return pragmas;
}
