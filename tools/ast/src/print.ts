import { type Printed, styleOf } from "@adapipe/cli";
import type { Message, NodeRecord, TokenRecord } from "@adapipe/records";
import type { SyntaxTree } from "@adapipe/syntax";
import { nodeRecords, type NodeSelection } from "./nodes.ts";
import { listLines, treeLines } from "./text.ts";
import { tokenRecords } from "./tokens.ts";
import { fileXml } from "./xml.ts";

export interface PrintSettings {
  readonly tokens: boolean;
  readonly kinds: readonly string[];
  readonly isFiltered: boolean;
  readonly text: boolean;
  readonly format: string;
  readonly hasColour: boolean;
  readonly moreProperties?: NodeSelection["moreProperties"];
}

interface Parsed {
  readonly tree: SyntaxTree | undefined;
  readonly messages: readonly Message[];
}

/** Lines travel from a worker in pieces of about this length, since each piece is copied by itself. */
const PIECE_LENGTH = 32 * 1024;

export function* pieces({ tree, messages }: Parsed, settings: PrintSettings): Generator<Printed> {
  let piece = "";
  for (const line of tree ? linesOf(tree, settings) : []) {
    piece += line;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
  // Last, where a user at a terminal will see them.
  yield* messages;
}

function linesOf(tree: SyntaxTree, settings: PrintSettings): Iterable<string> {
  const { tokens, kinds, isFiltered, text, format, hasColour, moreProperties } = settings;
  const records = tokens ? tokenRecords(tree.tokens, kinds) : nodeRecords(tree, { kinds, text, moreProperties });
  const isTree = !tokens && !isFiltered;
  if (format === "ndjson") return jsonLines(records);
  if (format === "xml") return fileXml(tree.source.file, records, isTree);
  return (isTree ? treeLines : listLines)(tree.source, records, styleOf(hasColour));
}

function* jsonLines(records: Iterable<NodeRecord | TokenRecord>): Generator<string> {
  for (const record of records) yield `${JSON.stringify(record)}\n`;
}
