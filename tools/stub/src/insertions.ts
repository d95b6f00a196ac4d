// Where the missing bodies go in an existing file.
import {
  bodyText,
  branchesAround,
  declaredIn,
  type Edit,
  indentationAt,
  insertionAfter,
  insertionBefore,
  layOutFragment,
  localHeader,
  Site,
  styleLike,
  type Unit,
} from "@adapipe/generation";
import { bodyScope, type Entity } from "@adapipe/semantics";
import { type Node, type SyntaxTree, Token } from "@adapipe/syntax";
import type { Writing } from "./new-body.ts";
import type { Region } from "./survey.ts";

/** Beside a token, on one side of it. */
interface Spot {
  readonly side: "before" | "after";
  readonly token: number;
}

export function insertionsFor(region: Region, unit: Unit, { style, format }: Writing): Edit[] {
  const { body } = region;
  const { tree } = body;
  const part = partOf(body);
  const options = { ...styleLike(tree, format), lineEnd: tree.source.lineEnd };
  const texts = new Map<string, { spot: Spot; bodies: string[] }>();
  const isType = ({ declaration }: Entity): boolean => declaration.kind === "incomplete_type_declaration";
  const ordered = style.alphabetical ? region.declarations.toSorted(byName) : region.declarations;
  const missing = ordered.filter((entity) => region.missing.includes(entity));
  for (const entity of [...missing.filter(isType), ...missing.filter((one) => !isType(one))]) {
    const spot: Spot = isType(entity) ? { side: "after", token: part.start } : spotFor(entity, ordered, region, part);
    const limit = spot.side === "after" ? spot.token + 1 : spot.token - 1;
    const site = new Site(unit, bodyScope(body).open(limit, undefined, "statement", []));
    const key = `${spot.side} ${spot.token}`;
    const group = texts.get(key) ?? { spot, bodies: [] };
    group.bodies.push(
      (style.localHeaders && !isType(entity) ? localHeader(entity) : "") + bodyText(entity, site, style),
    );
    texts.set(key, group);
  }
  const first = part.items[0]?.first;
  const indentation =
    first !== undefined && tree.tokens.startsLine(first)
      ? indentationAt(tree, first)
      : indentationAt(tree, body.declaration.first) + (format.useTabs ? "\t" : " ".repeat(format.indent));
  return [...texts.values()].map(({ spot, bodies }) => {
    const lines = layOutFragment(bodies.join("\n\n"), indentation, options);
    return (spot.side === "after" ? insertionAfter : insertionBefore)(tree, spot.token, lines);
  });
}

function byName(a: Entity, b: Entity): number {
  return a.key < b.key ? -1 : Number(a.key > b.key);
}

interface DeclarativePart {
  readonly items: readonly Node[];
  /** The `is` before it. */
  readonly start: number;
  /** The `begin` or `end` after it. */
  readonly end: number;
}

function partOf({ declaration, tree: { tokens } }: Entity): DeclarativePart {
  const items = ("declarations" in declaration ? declaration.declarations : undefined) ?? [];
  const statements = "handledStatements" in declaration ? declaration.handledStatements : undefined;
  let end = statements?.first ?? declaration.last;
  while (end > declaration.first && tokens.kind(end) !== (statements ? Token.Begin : Token.End)) end--;
  return { items, start: (items[0]?.first ?? end) - 1, end };
}

/**
 * After the body of the nearest earlier declaration, or else before that of the next. A body freezes what is declared
 * before it, so a new one only goes beside another, or at the very end.
 */
function spotFor(entity: Entity, ordered: readonly Entity[], region: Region, part: DeclarativePart): Spot {
  const { tree } = region.body;
  const isLocal = declaredIn(bodyScope(region.body)).includes(entity);
  const earliest = isLocal ? entity.declaration.last : 0;
  const branches = branchesAround(tree, isLocal ? entity.declaration.first : part.end);
  const bodyOf = (declaration: Entity): Node | undefined => {
    const node = region.completions.get(declaration)?.declaration;
    const fits = node && node.kind.includes("_body") && node.first > earliest;
    return fits && branchesAround(tree, node.first) === branches && branchesAround(tree, node.last) === branches
      ? node
      : undefined;
  };
  const index = ordered.indexOf(entity);
  const earlier = ordered.slice(0, index).findLast(bodyOf);
  const above = earlier && bodyOf(earlier);
  if (above) return { side: "after", token: withPragmas(tree, above, part.items) };
  const later = ordered.slice(index + 1).find(bodyOf);
  const below = later && bodyOf(later);
  if (below) return { side: "before", token: below.first };
  const last = isLocal ? part.items.findLast((item) => branchesAround(tree, item.last) === branches) : undefined;
  return last ? { side: "after", token: last.last } : { side: "before", token: part.end };
}

/** The last token of a body and of the pragmas right under it. */
function withPragmas({ tokens }: SyntaxTree, body: Node, items: readonly Node[]): number {
  let { last } = body;
  for (const item of items.slice(items.indexOf(body) + 1)) {
    if (item.kind !== "pragma" || tokens.line(item.first) > tokens.line(last) + 1) break;
    last = item.last;
  }
  return last;
}
