// Records as lines for people. They may come from a pipe, so no field is taken on trust.
import type { Style } from "./terminal.ts";

type Fields = Readonly<Record<string, unknown>>;

/** Shows control characters as escapes, so that a file's name or text cannot drive the terminal or forge a line. */
export function printable(text: string): string {
  // eslint-disable-next-line no-control-regex -- Control characters are its subject.
  return text.replace(/[\x00-\x08\x0a-\x1f\x7f-\x9f]/g, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** "1 file", "2 files". */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function recordText(record: object, style: Style): string {
  const fields = record as Fields;
  if (fields.type === "message") return messageText(fields, style);
  if (fields.type === "catalog") {
    const [id, severity, category] = [show(fields.id), show(fields.severity), show(fields.category)];
    return `${style.bold(id.padEnd(26))} ${severity.padEnd(8)} ${category.padEnd(11)} ${show(fields.text)}\n`;
  }
  const rest = Object.entries(fields).filter(([key]) => !["type", "file", "line", "column"].includes(key));
  const words = [show(fields.type), ...rest.map(([key, value]) => style.dim(`${show(key)}=`) + show(value))];
  return `${fields.file === undefined ? "" : `${style.bold(placeText(fields))}: `}${words.join(" ")}\n`;
}

/** `file:line:column: severity: text [id]`, which editors can follow. */
function messageText(message: Fields, style: Style): string {
  const severity = show(message.severity);
  const paint = severity === "error" ? style.red : severity === "info" ? style.cyan : style.yellow;
  const level = isAbsent(message.rank) ? severity : `${severity} (${show(message.rank)})`;
  const id = message.id === undefined ? "" : ` ${style.dim(`[${show(message.id)}]`)}`;
  const head = `${style.bold(placeText(message))}: ${paint(level)}: ${show(message.text)}${id}\n`;
  const related: unknown[] = Array.isArray(message.related) ? message.related : [];
  const notes = related.map((note): Fields => ({ tool: message.tool, ...(note as Fields) }));
  return head + notes.map((note) => `${placeText(note)}: ${style.cyan("note")}: ${show(note.text)}\n`).join("");
}

function placeText({ file, line, column, tool }: Fields): string {
  if (isAbsent(file)) return show(tool);
  return [file, line, column].flatMap((part) => (isAbsent(part) ? [] : show(part))).join(":");
}

function show(value: unknown): string {
  return value === undefined ? "" : printable(typeof value === "string" ? value : JSON.stringify(value));
}

/** jq gives null for a field that a record lacks. */
function isAbsent(value: unknown): boolean {
  return value === undefined || value === null;
}
