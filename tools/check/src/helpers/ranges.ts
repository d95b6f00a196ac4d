import type { Node, NodeOf } from "@adapipe/syntax";
import type { CheckedFile, Edit } from "../rule.ts";
import { isDiscrete, isSubtype } from "./entities.ts";
import { isKind, isPlainName, isSameText, withoutArguments } from "./nodes.ts";
import { mustConform } from "./operations.ts";

/** The `A` of `A'First .. A'Last`, or of `A'First (2) .. A'Last (2)`. */
export function fullRangePrefix(file: CheckedFile, { low, high }: NodeOf<"range">): Node | undefined {
  const [first, last] = [withoutArguments(low), withoutArguments(high)];
  if (first.kind !== "attribute_reference" || last.kind !== "attribute_reference") return undefined;
  if (first.designator.key !== "first" || last.designator.key !== "last") return undefined;
  const dimensions = [
    { first: first.last + 1, last: low.last },
    { first: last.last + 1, last: high.last },
  ] as const;
  const isSameDimension = (first === low && last === high) || isSameText(file, ...dimensions);
  return isSameDimension && isSameText(file, first.prefix, last.prefix) ? first.prefix : undefined;
}

/** Whether a discrete subtype's name could stand where a range of all its values does. */
export function takesSubtype(file: CheckedFile, range: Node, name: Node): boolean {
  const parent = file.parent(range);
  if (
    !isKind(parent, [
      "loop_parameter_specification",
      "membership_test",
      "case_statement_alternative",
      "case_expression_alternative",
    ])
  )
    return false;
  return isSubtype(file.semantics.denotation(name)) && isDiscrete(file.semantics.typeOf(name));
}

/** Whether the grammar has `L .. R` here, and no other form of range. */
export function needsBounds(file: CheckedFile, range: Node): boolean {
  const parent = file.parent(range);
  const holder = parent?.kind === "range_constraint" ? file.parent(parent) : undefined;
  return holder !== undefined && holder.kind !== "subtype_indication";
}

export function fullRangeFix(file: CheckedFile, range: NodeOf<"range">, prefix: Node): Edit[] | undefined {
  const { tree, semantics } = file;
  // A call in the prefix would be made once where it was made twice.
  const isInert =
    isPlainName(prefix) && semantics.referencesIn(prefix).every(({ kind, entity }) => entity && kind === "read");
  if (!isInert || needsBounds(file, range) || mustConform(file, range)) return undefined;
  if (takesSubtype(file, range, prefix)) return [file.replace(range, tree.text(prefix))];
  const dimension = tree.source.text.slice(tree.tokens.end(prefix.last + 2), tree.tokens.end(range.low.last));
  return [file.replace(range, `${tree.text(prefix)}'Range${dimension}`)];
}
