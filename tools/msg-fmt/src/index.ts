import type { ProjectTree } from "@adapipe/project";
import type { ByteStream, CatalogRecord, MessageRecord, OutputRecord } from "@adapipe/records";
import { Catalog } from "./catalog/catalog.ts";
import { type Listener, readLog } from "./read/read.ts";
import { TOOL } from "./vocabulary.ts";
import { openWorkspace } from "./workspace.ts";

export interface ReadOptions {
  /** Turns bare file names into paths. */
  readonly project?: ProjectTree;
  /** Formats of your own, with groups named `file`, `line`, `column`, `severity`, `id` and `text`. */
  readonly patterns?: readonly RegExp[];
  /** The code page of text that is not UTF-8 or UTF-16. */
  readonly encoding?: string;
}

/** The messages of a log in any known format, and its other lines as `output` records, in their order. */
export async function* readMessages(
  stream: ByteStream,
  options: ReadOptions = {},
): AsyncGenerator<MessageRecord | OutputRecord> {
  const ready: (MessageRecord | OutputRecord)[] = [];
  const listener: Listener = {
    message: (message) => ready.push(withoutGaps(message)),
    text: (text) => ready.push({ type: "output", text }),
    problem: (message) => ready.push({ ...message, tool: TOOL }),
    record: () => undefined,
    checked: () => undefined,
  };
  const batches = readLog(
    "<input>",
    stream,
    { ...options, workspace: openWorkspace(options), catalog: new Catalog() },
    listener,
  );
  try {
    while (!(await batches.next()).done) yield* ready.splice(0);
  } finally {
    await batches.return(undefined);
  }
}

/** Every kind of message that is known. */
export function catalog(): CatalogRecord[] {
  return new Catalog().records();
}

/** Without the fields that are undefined, as it would be printed. */
function withoutGaps(message: MessageRecord): MessageRecord {
  return JSON.parse(JSON.stringify(message)) as MessageRecord;
}
