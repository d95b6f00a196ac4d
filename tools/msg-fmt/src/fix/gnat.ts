// Works out fixes for those of GNAT's messages that have only one sensible answer.
import { offsetOf } from "@adapipe/fixes";
import type { Fix, MessageRecord } from "@adapipe/records";
import type { SyntaxTree } from "@adapipe/syntax";
import { CLAUSE_REPAIRS } from "./clauses.ts";
import type { Relatives } from "./relatives.ts";
import type { Site } from "./site.ts";
import { SPACING_REPAIRS } from "./spacing.ts";
import { TOKEN_REPAIRS } from "./tokens.ts";

const REPAIRS = [...TOKEN_REPAIRS, ...SPACING_REPAIRS, ...CLAUSE_REPAIRS];

function wordsOf({ text, related = [] }: MessageRecord): string {
  return [text, ...related.map((note) => note.text)].join("\n");
}

/** A message from inside an instance has further lines, and so matches no repair: its place is not where its cause is. */
export function isRepairable(message: MessageRecord): boolean {
  const words = wordsOf(message);
  return message.tool === "gnat" && message.column !== undefined && REPAIRS.some(({ wording }) => wording.test(words));
}

/** The fixes for the repairable messages about one file, where the file is still as they say. */
export function gnatFixes(
  tree: SyntaxTree,
  messages: readonly MessageRecord[],
  relatives: Relatives,
): Map<MessageRecord, Fix> {
  const { source, tokens } = tree;
  const all: Site[] = [];
  for (const message of messages) {
    const offset = offsetOf(source, message.line ?? 0, message.column ?? 0);
    if (offset === undefined) continue;
    const next = tokens.firstFrom(offset);
    all.push({
      tree,
      tokens,
      text: source.text,
      message,
      offset,
      token: tokens.start(next) === offset ? next : undefined,
      all,
      relatives,
    });
  }
  const fixes = new Map<MessageRecord, Fix>();
  for (const site of all) {
    const words = wordsOf(site.message);
    const repair = REPAIRS.find(({ wording }) => wording.test(words));
    const edits = repair?.edits(site, ...(repair.wording.exec(words)?.slice(1) ?? []));
    if (edits?.length) fixes.set(site.message, { edits });
  }
  return fixes;
}
