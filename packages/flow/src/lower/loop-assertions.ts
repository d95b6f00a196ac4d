// GNAT's Loop_Variant and 'Loop_Entry, which compare one round of a loop with an earlier one.
import { type LoopStatement, type Node, type Pragma, walk } from "@adapipe/syntax";
import { compare, ONE, read, unknown, ZERO } from "../form/terms.ts";
import { mentions } from "../mentions.ts";
import { UNIVERSAL } from "../subtypes/subtype.ts";
import { lowerValue, scalar } from "./expressions.ts";
import type { Lowering, Named } from "./lowering.ts";
import { contentsOf, holding } from "./objects.ts";
import { branchOn, joined, requireTest, simple, type Test } from "./tests.ts";

/** Makes room before a loop for the values that it remembers. Gives what each round starts with. */
export function prepareLoop(l: Lowering, loop: LoopStatement): () => void {
  const looksBack = ["loop_entry", "loop_variant"].some((key) => mentions(l.model.tree, key));
  const { variants, entries } = looksBack ? backwardLooks(l, loop) : { variants: [], entries: [] };
  const remember = (key: Node, subtype: Named["subtype"]): Named => {
    const object = holding(l, unknown(subtype), subtype);
    l.around.bindings.set(key, object);
    return object;
  };
  for (const pragma of variants) {
    l.assign(remember(pragma, UNIVERSAL).place, ZERO);
    for (const item of pragma.arguments) remember(item, l.subtypeOf(item.value));
  }
  const kept = entries.map(([name, prefix]) => [remember(name, l.subtypeOf(prefix)), prefix] as const);
  if (kept.length === 0) return () => undefined;
  const isFirst = holding(l, ONE, UNIVERSAL);
  // A loop that is not entered does not evaluate these prefixes, and so does not make their checks.
  return () => {
    const [first, rest] = [l.out.block(), l.out.block()];
    branchOn(l, simple(compare(read(isFirst.place), "=", ONE)), first, rest, "loop");
    l.out.start(first);
    for (const [{ place }, prefix] of kept) l.assign(place, contentsOf(lowerValue(l, prefix)));
    l.assign(isFirst.place, ZERO);
    l.out.start(rest);
  };
}

/** An entry is the name that stands for an earlier value, and the prefix that gives it. */
function backwardLooks(l: Lowering, loop: LoopStatement): { variants: Pragma[]; entries: [Node, Node][] } {
  const found = { variants: [] as Pragma[], entries: [] as [Node, Node][] };
  const own = loop.name && l.model.declaredBy(loop.name);
  const search = (root: Node, isInner: boolean): void =>
    walk(root, (node) => {
      if (node.kind === "loop_statement" && node !== root) return search(node, true) ?? false;
      if (node.kind === "pragma" && !isInner && isVariant(l, node)) found.variants.push(node);
      const attribute = node.kind === "application" ? node.prefix : node;
      if (attribute.kind !== "attribute_reference" || attribute.designator.key !== "loop_entry") return true;
      const argument = node.kind === "application" ? node.arguments[0]?.value : undefined;
      const named = argument && l.model.referenceAt(argument.last)?.entity;
      if (argument && named?.kind !== "loop") return true;
      if (named ? named === own : !isInner) found.entries.push([node, attribute.prefix]);
      return false;
    });
  search(loop, false);
  return found;
}

function isVariant(l: Lowering, { name, arguments: all }: Pragma): boolean {
  const isOrdered = ({ choices: [way], value }: Pragma["arguments"][number]): boolean =>
    way?.kind === "identifier" && /^(?:in|de)creases$/.test(way.key) && l.subtypeOf(value).span !== undefined;
  return name.key === "loop_variant" && all.length > 0 && all.every(isOrdered);
}

/** The first of its values that has changed since the last round must have moved the stated way. */
export function lowerVariant(l: Lowering, pragma: Pragma): void {
  const { bindings } = l.around;
  const hasRun = bindings.get(pragma);
  if (!hasRun) return l.noteGap(pragma);
  const inner = l.with({ isContract: true });
  const items = pragma.arguments.flatMap((item) => {
    const [before, now] = [bindings.get(item)?.place, scalar(inner, item.value).value];
    return before ? { before, now, isUp: /^i/i.test(l.text(item)), node: item.value } : [];
  });
  const moves = items.reduceRight<Test | undefined>((later, { before, now, isUp }) => {
    const is = (comparison: "<" | ">" | "="): Test => simple(compare(now, comparison, read(before)));
    return joined("any", [is(isUp ? ">" : "<"), ...(later ? [joined("all", [is("="), later])] : [])]);
  }, undefined);
  const requirement = (): string =>
    `${items.map(({ node, isUp }) => `${l.text(node)} to ${isUp ? "increase" : "decrease"}`).join(", or else ")} in each round`;
  const isFirst = simple(compare(read(hasRun.place), "=", ZERO));
  requireTest(inner, joined("any", moves ? [isFirst, moves] : [isFirst]), l.checking("assertion", pragma, requirement));
  for (const { before, now } of items) l.assign(before, now);
  l.assign(hasRun.place, ONE);
}
