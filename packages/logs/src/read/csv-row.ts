// What the columns of CodePeer's and the QGen verifier's CSV mean.
import type { MessageRecord, RelatedPlace } from "@adapipe/records";
import { numbersIn, ordinal, string } from "../shapes.ts";
import { among, HISTORIES, RANKS, severityOf, slug, STATUSES } from "../vocabulary.ts";
import { parseLine, withoutTags } from "./wording.ts";

export const CODEPEER_COLUMNS = [
  ...["File", "Line", "Column", "Category", "History", "Has_Review", "Ranking", "Kind", "Message", "Classification"],
  ...["CWE", "Checks", "Primary_Checks", "Subp", "Timestamp", "Approved By", "Comment", "Message_Id"],
];
const QGEN_COLUMNS = ["ID", "Module", "Line", "Column", "Category", "History", "Ranking", "Message", "Block"];
/** Each step of QGen's backtrace is a category, a module, a line, a column and a block. */
const STEP_WIDTH = 5;

const SYNONYMS = new Map([
  ["module", "file"],
  ["filename", "file"],
  ["file-name", "file"],
  ["line-number", "line"],
  ["line-no", "line"],
  ["col", "column"],
  ["rank", "ranking"],
  ["text", "message"],
  ["review-status", "classification"],
  ["reviewer", "approved-by"],
]);

export interface Columns {
  /** The index of each column, by its name in lower case with dashes. */
  readonly at: Readonly<Partial<Record<string, number>>>;
  /** Where the steps of QGen's backtrace start. */
  readonly steps: number | undefined;
}

/** The columns, if these cells are a heading row. */
export function columnsOf(cells: readonly string[]): Columns | undefined {
  const names = cells.map(slug).map((name) => SYNONYMS.get(name) ?? name);
  const at: Columns["at"] = Object.fromEntries([...names.entries()].reverse().map(([index, name]) => [name, index]));
  if (at.file === undefined || at.line === undefined || (at.message ?? at.ranking ?? at.history) === undefined)
    return undefined;
  const isQgen = at.block !== undefined && at.tool === undefined;
  const afterHeading = names.findLastIndex((name) => name !== "") + 1;
  return { at, steps: at["backtrace-category"] ?? (isQgen ? (at.backtrace ?? afterHeading) : undefined) };
}

/** The columns, if these cells are a row of a table that has lost its heading. */
export function impliedColumns(cells: readonly string[]): Columns | undefined {
  return [QGEN_COLUMNS, CODEPEER_COLUMNS].map(columnsOf).find((columns) => {
    const { line = -1, history = -1 } = columns?.at ?? {};
    return ordinal(cells[line]) !== undefined && among(HISTORIES, cells[history]) !== undefined;
  });
}

export function rowMessage(
  cells: readonly string[],
  { at, steps }: Columns,
  knownTool: string | undefined,
): MessageRecord {
  const cell = (name: string): string | undefined => string(cells[at[name] ?? -1]);
  const ranking = slug(cell("ranking") ?? "");
  const { text, cwe } = cell("tool")
    ? { text: cell("message") ?? "", cwe: undefined }
    : withoutTags(cell("message") ?? "");
  const category = cell("tool") ? cell("category") : cell("category")?.toLowerCase();
  const status = among(STATUSES, cell("classification"));
  // Only in our own form can it be held against a baseline's dates.
  const date = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.exec(cell("timestamp") ?? "")?.[0];
  const related = steps === undefined ? notesOf(cell("backtrace")) : backtraceOf(cells.slice(steps));
  return {
    type: "message",
    tool: cell("tool") ?? (steps === undefined ? (knownTool ?? "codepeer") : "qgen"),
    id: cell("rule") ?? slug(category ?? ""),
    severity: severityOf(cell("severity")) ?? (/^(?:info|annotation)/.test(ranking) ? "info" : "warning"),
    text: text || (category ?? ""),
    file: cell("file"),
    line: ordinal(cell("line")),
    column: ordinal(cell("column")),
    category,
    rank: among(RANKS, ranking.replace(/-.*/, "")),
    cwe: numbersIn(cell("cwe")) ?? cwe,
    history: among(HISTORIES, cell("history")),
    review: status && { status, reviewer: cell("approved-by"), comment: cell("comment"), date },
    suppression: ranking === "suppressed" ? { reason: cell("comment") } : undefined,
    fingerprint: /^#(.+)/.exec(cell("message-id") ?? "")?.[1],
    within: cell("subp"),
    block: cell("block"),
    related: related.length > 0 ? related : undefined,
  };
}

function backtraceOf(cells: readonly string[]): RelatedPlace[] {
  const steps: RelatedPlace[] = [];
  for (let start = 0; start < cells.length; start += STEP_WIDTH) {
    const [category, file, line, column, block] = cells.slice(start, start + STEP_WIDTH).map(string);
    const text = [category?.toLowerCase(), block && `in block ${block}`].filter(Boolean).join(" ");
    if (text !== "" || file) steps.push({ text, file, line: ordinal(line), column: ordinal(column) });
  }
  return steps;
}

/** Our own CSV has the related places in one cell, a line for each. */
function notesOf(cell: string | undefined): RelatedPlace[] {
  return (cell?.split("\n") ?? []).map((note) => {
    const { file, line, column, text } = parseLine(note) ?? { text: note };
    return { text, file, line, column };
  });
}
