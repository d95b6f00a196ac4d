// Adds to the file of a body what it lacks.
import { applyEdits, contextInsertions, type Edit, languageOf, Unit, unitEntity } from "@adapipe/generation";
import type { Version } from "@adapipe/patch";
import type { Message } from "@adapipe/records";
import { type Entity, firstDeclaration, nameOf, qualifiedName } from "@adapipe/semantics";
import { encode, encodeBrackets, type SyntaxTree, unitsOf } from "@adapipe/syntax";
import { insertionsFor } from "./insertions.ts";
import { at, messages } from "./messages.ts";
import type { Writing } from "./new-body.ts";
import { disagreement, survey } from "./survey.ts";

export interface Update {
  /** Undefined where a message says why the file cannot be updated. */
  readonly after: Version | undefined;
  /** The declarations that got a body. */
  readonly added: readonly Entity[];
  /** The full names, case-folded, of the subunits that the file has stubs for. */
  readonly subunits: readonly string[];
  readonly messages: readonly Message[];
}

export function update(tree: SyntaxTree, writing: Writing): Update {
  const { program, switches } = writing;
  const found = { added: [] as Entity[], subunits: [] as string[], messages: [] as Message[] };
  const edits: Edit[] = [];
  for (const { kind, name, unit } of unitsOf(tree)) {
    const body = kind === "spec" ? undefined : unitEntity(program, tree, unit);
    if (!body) continue;
    const spec = firstDeclaration(body);
    const obstacle = obstacleTo(body, kind === "separate");
    if (obstacle) return { ...found, after: undefined, messages: [obstacle] };
    const { regions, stubs, messages: remarks } = survey(body);
    const target = new Unit(program, languageOf(tree, unit, switches).version);
    const insertions = regions.flatMap((region) => insertionsFor(region, target, writing));
    edits.push(
      ...contextInsertions(tree, unit, target.withs),
      ...insertions.map((edit) => storable(edit, tree, spec.tree)),
    );
    found.added.push(...regions.flatMap(({ missing }) => missing));
    found.subunits.push(...stubs.map((stub) => `${name}.${nameOf(stub)}`));
    found.messages.push(...(spec === body ? [] : disagreement(spec, body)), ...remarks);
  }
  const text = applyEdits(tree.source.text, edits);
  return { ...found, after: { text, bytes: encode(text, tree.source.storage) } };
}

/** What the spec declares cannot be told if it is missing or has errors. */
function obstacleTo(body: Entity, isSubunit: boolean): Message | undefined {
  const spec = firstDeclaration(body);
  const isAdrift = spec === body && (isSubunit || body.kind === "package");
  if (!isAdrift && !spec.tree.hasErrors) return undefined;
  const reason = isAdrift ? "cannot be found" : `is in ${spec.tree.source.file}, which has syntax errors`;
  return messages.create("wrong-unit", `the declaration of ${qualifiedName(body)} ${reason}`, at(body));
}

/** Brackets notation is read the same in any encoding. */
function storable(edit: Edit, body: SyntaxTree, spec: SyntaxTree): Edit {
  const [own, other] = [body.source.storage, spec.source.storage];
  return own.encoding === other.encoding && own.bom === other.bom ? edit : { ...edit, text: encodeBrackets(edit.text) };
}

/** Whether a file puts the names of its bodies in boxes. One that has no bodies yet gets them. */
export function usesLocalHeaders({ source: { text } }: SyntaxTree): boolean {
  const hasBodies = /^[ \t]+(?:procedure|function|overriding|task|protected)\b/im.test(text);
  return !hasBodies || /^[ \t]+-{7,}[ \t]*(?:\r\n?|\n)[ \t]*-- \S+ --[ \t]*$/m.test(text);
}
