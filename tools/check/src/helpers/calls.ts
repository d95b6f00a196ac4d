// Calls, instantiations and their actual parameters.
import type { Association, Node, NodeOf } from "@adapipe/syntax";
import type { CheckedFile, Edit } from "../rule.ts";
import type { Call, Entity, Reference } from "../semantics/model.ts";
import { enclosing, simpleKey } from "./nodes.ts";
import { mustConform } from "./operations.ts";

export function isCall({ kind }: Reference): boolean {
  return kind === "call" || kind === "dispatch";
}

/** The subprograms and entries that are called inside a node. */
export function calleesIn(file: CheckedFile, node: Node): Entity[] {
  return file.semantics.referencesIn(node).flatMap((reference) => (isCall(reference) && reference.entity) || []);
}

export function isPositional({ choices }: Association): boolean {
  return choices.length === 0;
}

/** The call of an application with positional arguments, where they could be named. */
export function nameableCall(file: CheckedFile, node: NodeOf<"application">): Call | undefined {
  const [first] = node.arguments;
  if (!first || !isPositional(first) || node.prefix.kind === "attribute_reference") return undefined;
  return simpleKey(node.prefix).startsWith('"') ? undefined : file.semantics.callOf(node);
}

/** Names an actual. Positional ones cannot follow a named one, so those after it are named too. */
export function namingFix(
  file: CheckedFile,
  node: NodeOf<"application">,
  call: Call,
  from: number,
): Edit[] | undefined {
  const { callee, actuals } = call;
  // What a private part overrides is called by the names of the inherited view, and a pragma may read its arguments by position.
  const isHidden = callee?.part === "private" && callee.overrides.length > 0;
  const isComplete = actuals.length === node.arguments.length && actuals.every(({ formal }) => formal.name !== "");
  // GNAT 12 fails on `F (A => X) (B => Y)`, a call through the result of another.
  const parent = file.parent(node);
  const isChained =
    (!callee && node.prefix.kind === "application") || (parent?.kind === "application" && parent.prefix === node);
  if (isHidden || isChained || !isComplete || mustConform(file, node) || enclosing(file, node, ["pragma", "aspect"]))
    return undefined;
  const positional = actuals.slice(from).filter(({ association }) => isPositional(association));
  return positional.map(({ association, formal }) => namingEdit(file, association, formal.name)).flat();
}

/** An expression such as `if A then B` may share a call's parentheses only while it is positional. */
function namingEdit(file: CheckedFile, { first, last, value }: Association, name: string): Edit[] {
  const isBare = /^(?:if|case|quantified|declare)_expression$/.test(value.kind);
  if (!isBare) return [file.insertBefore(first, `${name} => `)];
  return [file.insertBefore(first, `${name} => (`), file.insertAfter(last, ")")];
}

/** The same for an instantiation. Formal subprograms of one name can only be given by position. */
export function genericNamingFix(
  file: CheckedFile,
  actuals: readonly Association[],
  formals: readonly Entity[],
  from: number,
): Edit[] | undefined {
  const names = formals.map(({ name }) => name.toLowerCase());
  const edits: Edit[] = [];
  for (const [index, actual] of actuals.entries()) {
    if (index < from || !isPositional(actual)) continue;
    const name = formals[index]?.name;
    if (name === undefined || names.indexOf(name.toLowerCase()) !== names.lastIndexOf(name.toLowerCase()))
      return undefined;
    edits.push(...namingEdit(file, actual, name));
  }
  return edits;
}

/** The actual for the formal at a position. */
export function actualFor(actuals: readonly Association[], position: number, key: string): Node | undefined {
  return actuals.find((actual, index) =>
    isPositional(actual) ? index === position : simpleKey(actual.choices[0]) === key,
  )?.value;
}
