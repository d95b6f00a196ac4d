// Brings a file of tests into line with its subprograms. The file is the user's: text is added, marks are rewritten,
// and nothing is ever taken out.
import type { FormatOptions } from "@adapipe/formatter";
import {
  applyEdits,
  contextInsertions,
  type Edit,
  freshName,
  indentationAt,
  insertionAfter,
  insertionBefore,
  layOutFragment,
  type Site,
} from "@adapipe/generation";
import type { Message } from "@adapipe/records";
import { foldName, type Node, Source, type SyntaxTree, Token } from "@adapipe/syntax";
import { messages } from "../messages.ts";
import { type Group, siteIn } from "../model/groups.ts";
import type { Identity, Subject } from "../model/subjects.ts";
import { identifierOf } from "../text.ts";
import { wrapperRenaming } from "./contracts.ts";
import { caseMark, markAmong, orphaned, orphansIn, subjectMark } from "./markers.ts";
import { keyOf, matched } from "./matching.ts";
import { readStored, type Stored, type StoredTest } from "./stored.ts";

export interface Merged {
  readonly text: string;
  /** What became of tests, by their routines' names. The caller knows where they stand in the new text. */
  readonly remarks: readonly { readonly routine: string; readonly message: Message }[];
}

/** Without a group, all the tests are orphans. */
export function merged(found: Stored, group: Group | undefined, options: FormatOptions): Merged {
  const subjects = group?.subjects ?? [];
  const stored = withRevived(found, subjects);
  const { tree, unit, tests } = stored;
  const format = { ...options, lineEnd: tree.source.lineEnd };
  const pairs = matched(identitiesOf(tests), subjects);
  const writer = group && new Writer(stored, group, format);
  const edits: Edit[] = [];
  const remarks: Merged["remarks"][number][] = [];
  const testOf = new Map<Subject, StoredTest>();
  for (const test of tests) {
    const { identity, routine } = test;
    const subject = identity && pairs.get(keyOf(identity));
    if (subject) testOf.set(subject, test);
    if (!identity || (subject && keyOf(subject) === keyOf(identity))) continue;
    edits.push(...(subject && writer ? writer.followed(test, subject) : [orphaning(tree, test.body)]));
    const message = subject
      ? messages.create(
          "profile-changed",
          `${routine} now tests ${described(subject)}, and no longer ${described(identity)}`,
        )
      : messages.create("orphaned-test", `${described(identity)} is gone, so ${routine} is kept as comments`);
    remarks.push({ routine, message });
  }
  if (writer) edits.push(...writer.skeletons(testOf), ...contextInsertions(tree, unit, writer.site.unit.withs));
  return { text: applyEdits(tree.source.text, edits), remarks };
}

function identitiesOf(tests: readonly { readonly identity: Identity | undefined }[]): Identity[] {
  return tests.flatMap(({ identity }) => identity ?? []);
}

function described({ name, profile, testCase }: Identity): string {
  return (
    name +
    (profile.length > 0 ? ` (${profile.join("; ")})` : "") +
    (testCase === undefined ? "" : ` in case "${testCase}"`)
  );
}

/** Turns the orphans whose subprograms are back into code again. */
function withRevived(stored: Stored, subjects: readonly Subject[]): Stored {
  const { source } = stored.tree;
  const taken = new Set(stored.tests.map(({ routine }) => foldName(routine)));
  const orphans = orphansIn(source).filter(({ routine }) => !taken.has(foldName(routine)));
  const pairs = matched(identitiesOf([...stored.tests, ...orphans]), subjects);
  const revived = orphans.filter(({ identity }) => pairs.has(keyOf(identity)));
  if (revived.length === 0) return stored;
  const result = readStored(new Source(source.file, applyEdits(source.text, revived)));
  return "tree" in result ? result : stored;
}

/** The whole lines of a node, as far as it has them to itself. */
function linesOf({ tokens, source }: SyntaxTree, { first, last }: Node): { start: number; end: number; lead: string } {
  const sharesEnd = tokens.line(last + 1) === tokens.line(last);
  return {
    start: tokens.startsLine(first) ? source.lineStart(tokens.line(first)) : tokens.start(first),
    end: sharesEnd ? tokens.end(last) : source.lineStart(tokens.line(last) + 1),
    lead: tokens.startsLine(first) ? "" : source.lineEnd,
  };
}

function orphaning(tree: SyntaxTree, body: Node): Edit {
  const { start, end, lead } = linesOf(tree, body);
  const text = tree.source.text.slice(start, end).replace(/(?:\r\n?|\n)$/, "");
  return { start, end, text: lead + orphaned(text, indentationAt(tree, body.first), tree.source.lineEnd) };
}

class Writer {
  readonly site: Site;
  readonly #taken: Set<string>;

  constructor(
    private readonly stored: Stored,
    private readonly group: Group,
    private readonly format: FormatOptions,
  ) {
    this.site = siteIn(group);
    // Any word of the file, so that orphans and helpers keep their names.
    this.#taken = new Set([
      "test_data",
      ...(foldName(stored.tree.source.text).match(/test_[\p{L}\p{M}\p{N}_]*/gu) ?? []),
    ]);
  }

  #marks(subject: Subject): string[] {
    const renaming = wrapperRenaming(subject, this.group, this.site);
    const cases = subject.testCase === undefined ? [] : [caseMark(subject.testCase)];
    return [subjectMark(subject), ...cases, ...(renaming === undefined ? [] : [renaming])];
  }

  /** Replaces the marks of a test, token for token, so that any comment beside them stays. */
  followed({ body: { declarations } }: StoredTest, subject: Subject): Edit[] {
    const { tree } = this.stored;
    const { tokens } = tree;
    const isWrapper = (item: Node): boolean =>
      item.kind === "subprogram_renaming_declaration" && tokens.key(item.renamed.first) === "contracts";
    const marks = ["subject", "test_case"].flatMap((kind) => markAmong(tree, declarations, kind)?.pragma ?? []);
    return [...marks, ...declarations.filter(isWrapper)].map((node, index) => {
      const [start, end] = [tokens.start(node.first), tokens.end(node.last)];
      if (index === 0) {
        const lines = layOutFragment(this.#marks(subject).join("\n"), indentationAt(tree, node.first), this.format);
        return { start, end, text: lines.trim() };
      }
      const whole = linesOf(tree, node);
      const isAlone = whole.lead === "" && /^\s*[\r\n]$/.test(tree.source.text.slice(end, whole.end));
      return isAlone ? { ...whole, text: "" } : { start, end, text: "" };
    });
  }

  /** For each subject without a test, one after the test of the subject before it. */
  skeletons(testOf: ReadonlyMap<Subject, StoredTest>): Edit[] {
    const { tree, body } = this.stored;
    const runs = new Map<StoredTest | undefined, string[]>();
    let previous: StoredTest | undefined;
    for (const subject of this.group.subjects) {
      previous = testOf.get(subject) ?? previous;
      if (!testOf.has(subject)) runs.set(previous, [...(runs.get(previous) ?? []), this.#skeleton(subject)]);
    }
    const indentation = indentationAt(tree, body.declarations[0]?.first ?? body.first);
    let end = body.handledStatements?.first ?? body.last;
    while (tree.tokens.kind(end) !== (body.handledStatements ? Token.Begin : Token.End)) end--;
    return [...runs].map(([anchor, texts]) => {
      const lines = layOutFragment(texts.join("\n\n"), indentation, this.format);
      if (anchor) return insertionAfter(tree, anchor.body.last, lines);
      return insertionBefore(tree, [...testOf.values()][0]?.body.first ?? end, lines);
    });
  }

  #skeleton(subject: Subject): string {
    const words = `Test ${subject.name} ${subject.testCase?.replaceAll('"', "") ?? ""}`;
    const name = freshName(identifierOf(words), (key) => this.#taken.has(key) || this.site.find(key).length > 0);
    this.#taken.add(foldName(name));
    const [assertions, harness] = ["AUnit.Assertions", "Testgen_Harness"].map((unit) => this.site.withed(unit));
    return [
      `procedure ${name} (Self : in out Test'Class) is`,
      ...this.#marks(subject),
      "begin",
      `${assertions}.Assert (${harness}.Skeletons_Pass, "Test not implemented.");`,
      `end ${name};`,
    ].join("\n");
  }
}
