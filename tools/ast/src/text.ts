import { printable, type Style } from "@adapipe/cli";
import type { NodeRecord, TokenRecord } from "@adapipe/records";
import type { Source } from "@adapipe/syntax";

type Records = Iterable<NodeRecord | TokenRecord>;

const EXCERPT_LENGTH = 100;
/** The properties that a line of source does not show. */
const RESOLVED = new Set(["def", "ref", "type", "form"]);

/** A whole tree, indented, with each node's position in the margin. */
export function* treeLines(source: Source, records: Records, style: Style): Generator<string> {
  yield `${style.bold(printable(source.file))}\n`;
  const margin = String(source.lineCount).length;
  const ancestors: number[] = [];
  for (const record of records) {
    if (record.type !== "node") continue;
    while (ancestors.length > 0 && ancestors.at(-1) !== record.parent) ancestors.pop();
    const position = style.dim(`${String(record.line).padStart(margin)}:${String(record.column).padEnd(3)}`);
    const field = record.field === undefined ? "" : style.dim(`${record.field}: `);
    const properties = Object.entries(record.properties ?? {}).map(([key, is]) => (is === true ? key : `${key}=${is}`));
    const words = [style.cyan(record.kind), ...properties.map(style.yellow), oneLine(record.text ?? record.name ?? "")];
    yield `${position} ${"  ".repeat(ancestors.length)}${field}${words.join(" ").trimEnd()}\n`;
    ancestors.push(record.id);
  }
}

/** Tokens or chosen nodes, one a line, in the form that editors can follow. */
export function* listLines(source: Source, records: Records, style: Style): Generator<string> {
  const file = printable(source.file);
  for (const record of records) {
    const text = record.text === undefined ? firstLine(source, record) : oneLine(record.text);
    const resolved = Object.entries((record.type === "node" && record.properties) || {})
      .filter(([key]) => RESOLVED.has(key))
      .map(([key, is]) => ` ${style.yellow(`${key}=${is}`)}`);
    yield `${style.bold(`${file}:${record.line}:${record.column}`)}: ${style.cyan(record.kind)} ${text}${resolved.join("")}\n`;
  }
}

function oneLine(text: string): string {
  return printable(
    text.includes("\n")
      ? text
          .split("\n")
          .map((line) => line.trim())
          .join(" ")
      : text,
  );
}

/** The start of a node's text. */
function firstLine(source: Source, { line, column, endLine, endColumn }: NodeRecord | TokenRecord): string {
  let start = source.lineStart(line) + column - 1;
  // A character outside the 16-bit range is one column, but two places in the text.
  for (let short; (short = column - source.position(start).column) > 0;) start += short;
  const length = endLine === line ? endColumn - column : Infinity;
  const [text = ""] = source.text.slice(start, start + 2 * EXCERPT_LENGTH).split(/[\r\n]/);
  const shown = Array.from(text).slice(0, Math.min(length, EXCERPT_LENGTH));
  return printable(shown.join("").trimEnd()) + (shown.length < length ? " ..." : "");
}
