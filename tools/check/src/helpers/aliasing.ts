// Whether two actual parameters of a call are the same variable, or one is part of the other.
import type { Node, NodeOf } from "@adapipe/syntax";
import type { CheckedFile } from "../rule.ts";
import type { Formal } from "../semantics/model.ts";
import { isWritten } from "./declarations.ts";
import { isAccess, isDiscrete, isLimited, isNumeric, isObject, mayVary } from "./entities.ts";
import { isPlainName, textKey } from "./nodes.ts";

/** One step from an object to a part of it. */
type Step = { readonly name: unknown } | { readonly indexes: readonly Node[]; readonly isSlice: boolean };

export interface Aliasing {
  readonly isCertain: boolean;
  readonly formals: readonly [string, string];
  /** Whether one is a part of the other, which is passed by reference. */
  readonly isPartOfShared: boolean;
}

export function aliasingIn(file: CheckedFile, node: NodeOf<"application">, withInputs: boolean): Aliasing | undefined {
  if (node.arguments.length < 2 && node.prefix.kind !== "selected_component") return undefined;
  const call = file.semantics.callOf(node);
  if (!call || call.actuals.length + Number(call.object !== undefined) < 2) return undefined;
  const own = call.object && call.callee?.parameters[0];
  const all = [
    ...(call.object && own ? [{ value: call.object, formal: own }] : []),
    ...call.actuals.map(({ association, formal }) => ({ value: association.value, formal })),
  ].filter(({ formal }) => isWritten(formal) || (withInputs && !isByCopy(formal)));
  if (all.length < 2 || !all.some(({ formal }) => isWritten(formal))) return undefined;
  const paths = all.flatMap(({ value, formal }) => {
    const steps = stepsOf(file, value);
    // `X.Op` with an access value passes what it designates.
    const isThrough = value === call.object && isAccess(file.semantics.typeOf(value)) && !isAccess(formal.type);
    return steps ? { formal, steps: isThrough ? [...steps, ALL] : steps } : [];
  });
  let found: Aliasing | undefined;
  for (const [index, a] of paths.entries()) {
    for (const b of paths.slice(index + 1)) {
      const isCertain = isWritten(a.formal) || isWritten(b.formal) ? overlap(file, a.steps, b.steps) : undefined;
      if (isCertain === undefined || (found?.isCertain && !(isCertain && found.isPartOfShared))) continue;
      const { type } = (a.steps.length < b.steps.length ? a : b).formal;
      const isPartOfShared = a.steps.length !== b.steps.length && (type?.isTagged === true || isLimited(type));
      found = { isCertain, formals: [a.formal.name, b.formal.name], isPartOfShared };
    }
  }
  return found;
}

function isByCopy({ type }: Formal): boolean {
  return type?.category === undefined || isDiscrete(type) || isNumeric(type) || isAccess(type);
}

const ALL: Step = { name: "all" };

function stepsOf(file: CheckedFile, name: Node, depth = 0): Step[] | undefined {
  const { semantics } = file;
  const entity = semantics.denotation(name);
  if (isObject(entity) || (entity?.kind === "component" && name.kind === "identifier")) {
    const { declaration } = entity;
    // The indexes in a renaming had their values when it was declared.
    const isFollowed =
      "renamed" in declaration && entity.tree === file.tree && depth < 20 && isFixed(file, declaration.renamed);
    return (
      (isFollowed && stepsOf(file, declaration.renamed, depth + 1)) || [{ name: (entity.renamed ?? entity).first }]
    );
  }
  const then = (prefix: Node, step: Step): Step[] | undefined => {
    const steps = stepsOf(file, prefix, depth);
    return steps && [...steps, ...(step !== ALL && isAccess(semantics.typeOf(prefix)) ? [ALL] : []), step];
  };
  if (name.kind === "explicit_dereference") return then(name.prefix, ALL);
  if (name.kind === "selected_component")
    return entity?.kind === "component" ? then(name.prefix, { name: entity }) : undefined;
  if (name.kind !== "application") return undefined;
  const [form, indexes] = [semantics.formOf(name), name.arguments.map(({ value }) => value)];
  if (form === "conversion") return indexes[0] && stepsOf(file, indexes[0], depth);
  return form === "index" || form === "slice" ? then(name.prefix, { indexes, isSlice: form === "slice" }) : undefined;
}

function isFixed(file: CheckedFile, name: Node): boolean {
  if (name.kind !== "application")
    return isPlainName(name) || (name.kind === "selected_component" && isFixed(file, name.prefix));
  return name.arguments.every(({ value }) => file.semantics.isStatic(value)) && isFixed(file, name.prefix);
}

/** True where they surely overlap, false where that depends on indexes, and undefined where they do not. */
function overlap(file: CheckedFile, a: readonly Step[], b: readonly Step[]): boolean | undefined {
  // An access value and what it designates are different objects.
  if ([...a.slice(b.length), ...b.slice(a.length)].includes(ALL)) return undefined;
  let isCertain = true;
  for (const [index, one] of a.entries()) {
    const other = b[index];
    if (!other) break;
    if ("name" in one || "name" in other) {
      if (!("name" in one && "name" in other && one.name === other.name)) return undefined;
      continue;
    }
    const meets = one.indexes.map((value, at) => meet(file, value, other.indexes[at] ?? value));
    if (meets.includes(undefined)) return undefined;
    isCertain &&= meets.every(Boolean);
    if (one.isSlice || other.isSlice) return isCertain && a.length === b.length;
  }
  return isCertain;
}

function meet(file: CheckedFile, a: Node, b: Node): boolean | undefined {
  const [x, y] = [a, b].map((node) => {
    const value = file.semantics.staticValue(node);
    return value === undefined ? file.semantics.staticBounds(node) : { low: value, high: value };
  });
  if (x && y) return (x.low <= y.high && y.low <= x.high) || undefined;
  return textKey(file, a) === textKey(file, b) && !mayVary(file, a);
}
