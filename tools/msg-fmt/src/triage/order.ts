// Sorting, grouping and counting, by the same keys.
import { HISTORIES, RANKS, SEVERITIES, STATUSES } from "@adapipe/logs";
import type { CountRecord, MessageRecord } from "@adapipe/records";

export const KEYS = ["file", "severity", "rank", "category", "id", "tool", "history", "status"] as const;
export type Key = (typeof KEYS)[number];

/** The keys whose values have an order of their own. */
const ORDERS: Partial<Record<Key, readonly string[]>> = {
  severity: SEVERITIES,
  rank: RANKS,
  history: HISTORIES,
  status: STATUSES,
};

export function valueOf(message: MessageRecord, key: Key): string | undefined {
  return key === "status" ? message.review?.status : message[key];
}

/** The same on every machine, unlike a locale's. What has no value comes last. */
function compare(key: Key, a: string | undefined, b: string | undefined): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
  const order = ORDERS[key];
  return order ? order.indexOf(a) - order.indexOf(b) : a < b ? -1 : 1;
}

/** By the keys, and then by place. */
export function byKeys(keys: readonly Key[]): (a: MessageRecord, b: MessageRecord) => number {
  const all: readonly Key[] = [...keys, "file"];
  return (a, b) => {
    for (const key of all) {
      const order = compare(key, valueOf(a, key), valueOf(b, key));
      if (order !== 0) return order;
    }
    return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
  };
}

/** Equal for two messages that say the same at the same place, as when a spec is checked with each of its clients. */
export function duplicateKey(message: MessageRecord): string {
  const { tool, id, category = "", file, line, column, text, block, related = [] } = message;
  // Our tools share one front end, so each of a series repeats what that says about the input.
  const isShared = tool.startsWith("ada-") && /^(?:syntax|project|input|limit)$/.test(category);
  return JSON.stringify([
    isShared ? "" : tool,
    id,
    file,
    line,
    column,
    text,
    block,
    related.map((note) => [note.text, note.file, note.line]),
  ]);
}

export class Counter {
  readonly #keys: readonly Key[];
  readonly #counts = new Map<string, CountRecord>();

  constructor(keys: readonly Key[]) {
    this.#keys = keys;
    if (keys.length === 0) this.#counts.set("[]", { type: "count", by: {}, count: 0 });
  }

  add(message: MessageRecord): void {
    const values = this.#keys.map((key) => valueOf(message, key) ?? null);
    const name = JSON.stringify(values);
    const by = (): CountRecord["by"] =>
      Object.fromEntries(this.#keys.map((key, index) => [key, values[index] ?? null]));
    const record = this.#counts.get(name) ?? { type: "count", by: by(), count: 0 };
    record.count++;
    this.#counts.set(name, record);
  }

  /** The largest first. */
  records(): CountRecord[] {
    return [...this.#counts]
      .sort(([a, x], [b, y]) => y.count - x.count || (a < b ? -1 : 1))
      .map(([, record]) => record);
  }
}
