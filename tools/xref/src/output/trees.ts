// Call trees and hierarchies as indented text.
import { printable, type Style } from "@adapipe/cli";
import { addTo, type Declaration, keyOf } from "../model.ts";
import { type Call, type Direction, farEnd } from "../queries/calls.ts";
import type { Family } from "../queries/hierarchy.ts";

interface Branch {
  readonly entity: Declaration;
  /** What follows its name. */
  readonly note: string;
}

/** An entity's branches are shown once. A stack of its own lets a chain be of any length. */
function* treeLines(
  roots: readonly Branch[],
  below: (entity: Declaration) => Branch[],
  style: Style,
): Generator<string> {
  const opened = new Set(roots.map(({ entity }) => entity.key));
  const pending = roots.map((branch) => ({ branch, depth: 0 })).reverse();
  for (let next; (next = pending.pop());) {
    const { branch, depth } = next;
    const inner = below(branch.entity);
    const isRepeat = depth > 0 && inner.length > 0 && opened.has(branch.entity.key);
    const name = printable(branch.entity.qualifiedName);
    const note = style.dim(printable(branch.note + (isRepeat ? " (shown elsewhere)" : "")));
    yield `${"  ".repeat(depth)}${depth === 0 ? style.bold(name) : name}  ${note}\n`;
    opened.add(branch.entity.key);
    if (!isRepeat) for (const child of inner.toReversed()) pending.push({ branch: child, depth: depth + 1 });
  }
}

function declared(entity: Declaration): Branch {
  return { entity, note: entity.isBuiltIn ? "(predefined)" : entity.key };
}

export function callTree(
  roots: readonly Declaration[],
  calls: readonly Call[],
  direction: Direction,
  style: Style,
): Iterable<string> {
  const branches = new Map<string, Branch[]>();
  for (const call of calls) {
    const { use, through } = call;
    const how = [
      ...(use.kind === "dispatch" ? ["dispatching"] : []),
      ...(through ? [`through ${through.qualifiedName}`] : []),
    ];
    const note = keyOf(use) + (how.length > 0 ? ` (${how.join(", ")})` : "");
    addTo(branches, (direction === "callers" ? call.callee : call.caller).key, {
      entity: farEnd(call, direction),
      note,
    });
  }
  return treeLines(
    roots.filter(({ key }) => branches.has(key)).map(declared),
    ({ key }) => branches.get(key) ?? [],
    style,
  );
}

export function familyTree(family: Family, style: Style): Iterable<string> {
  const entities = family.members.map(({ entity }) => entity);
  const oldest = entities.filter((entity) => family.parentsOf(entity).length === 0);
  const roots = oldest.length > 0 ? oldest : entities.slice(0, 1);
  return treeLines(roots.map(declared), (entity) => family.childrenOf(entity).map(declared), style);
}
