import type { NodeRecord, TokenRecord } from "@adapipe/records";

export const XML_START = '<?xml version="1.0" encoding="UTF-8"?>\n<ada>\n';
export const XML_END = "</ada>\n";

/** A file's records as elements named after their kinds: nested as a tree, or side by side. */
export function* fileXml(
  file: string,
  records: Iterable<NodeRecord | TokenRecord>,
  isTree: boolean,
): Generator<string> {
  yield `  <file name="${escape(file)}">\n`;
  const open: NodeRecord[] = [];
  const indent = (): string => "  ".repeat(open.length + 2);
  function* closeDownTo(parent: number | undefined): Generator<string> {
    for (let last = open.at(-1); last && last.id !== parent; last = open.at(-1)) {
      open.pop();
      yield `${indent()}</${last.kind}>\n`;
    }
  }
  for (const [record, next] of withNext(records)) {
    if (isTree && record.type === "node") yield* closeDownTo(record.parent);
    const hasChildren = isTree && record.type === "node" && next?.type === "node" && next.parent === record.id;
    const start = `${indent()}<${record.kind}${attributes(record, hasChildren)}`;
    if (hasChildren) {
      yield `${start}>\n`;
      open.push(record);
    } else yield record.text ? `${start}>${escape(record.text)}</${record.kind}>\n` : `${start}/>\n`;
  }
  yield* closeDownTo(undefined);
  yield "  </file>\n";
}

function* withNext<T>(items: Iterable<T>): Generator<[T, T | undefined]> {
  let previous: T | undefined;
  for (const item of items) {
    if (previous !== undefined) yield [previous, item];
    previous = item;
  }
  if (previous !== undefined) yield [previous, undefined];
}

function attributes(record: NodeRecord | TokenRecord, hasChildren: boolean): string {
  const span = ` line="${record.line}" column="${record.column}" endLine="${record.endLine}" endColumn="${record.endColumn}"`;
  if (record.type === "token") return span;
  const { field, name, properties, text } = record;
  const named = Object.entries({ field, name, ...properties, text: hasChildren ? text : undefined });
  return named.map(([key, value]) => (value === undefined ? "" : ` ${key}="${escape(String(value))}"`)).join("") + span;
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** XML cannot hold most control characters, even as references. They are written in Ada's brackets notation. */
export function escape(text: string): string {
  // eslint-disable-next-line no-control-regex -- Control characters are its subject.
  return text.replace(/[&<>"\x00-\x1f\ufffe\uffff\p{Surrogate}]/gu, (character) => {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
    return ENTITIES[character] ?? `[&quot;${code}&quot;]`;
  });
}
