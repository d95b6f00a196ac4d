import type { ByteStream, MessageRecord, OutputRecord } from "@adapipe/records";
import { Catalog } from "./catalog/catalog.ts";
import { type Listener, type ReadSettings, readLog } from "./read/read.ts";
import { TOOL } from "./vocabulary.ts";
import { openWorkspace, type WorkspaceSettings } from "./workspace.ts";

export interface StreamOptions
  extends WorkspaceSettings, Partial<Pick<ReadSettings, "patterns" | "encoding" | "catalog">> {
  /** The tool that speaks where something is wrong with the log itself. */
  readonly tool?: string;
}

/** The messages of a log in any known format, and its other lines as `output` records, in their order. */
export async function* readMessages(
  stream: ByteStream,
  options: StreamOptions = {},
): AsyncGenerator<MessageRecord | OutputRecord> {
  const ready: (MessageRecord | OutputRecord)[] = [];
  const listener: Listener = {
    message: (message) => ready.push(withoutGaps(message)),
    text: (text) => ready.push({ type: "output", text }),
    problem: (message) => ready.push({ ...message, tool: options.tool ?? TOOL }),
    record: () => undefined,
    checked: () => undefined,
  };
  const batches = readLog(
    "<input>",
    stream,
    { ...options, workspace: openWorkspace(options), catalog: options.catalog ?? new Catalog() },
    listener,
  );
  try {
    while (!(await batches.next()).done) yield* ready.splice(0);
  } finally {
    await batches.return(undefined);
  }
}

/** Without the fields that are undefined, as it would be printed. */
function withoutGaps(message: MessageRecord): MessageRecord {
  return JSON.parse(JSON.stringify(message)) as MessageRecord;
}
