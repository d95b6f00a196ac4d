// A whole log, from its bytes to messages with real paths, our columns and what the catalog knows.
import type { ByteStream, Message, MessageRecord, RawRecord } from "@adapipe/records";
import type { Catalog } from "../catalog/catalog.ts";
import { catalogRecord } from "../catalog/record.ts";
import { messages } from "../messages.ts";
import { string } from "../shapes.ts";
import { settlePlaces } from "../sources/place.ts";
import type { Workspace } from "../workspace.ts";
import { lineBatches, NotText } from "./lines.ts";
import { Log, type LogSettings } from "./log.ts";
import type { Intake } from "./reader.ts";

export interface ReadSettings extends LogSettings {
  readonly workspace: Workspace;
  readonly catalog: Catalog;
  readonly encoding?: string | undefined;
  /** Whether someone is waiting for each message, so that a pause in the input should release the last one. */
  readonly isLive?: boolean;
}

export interface Listener {
  message(message: MessageRecord): void;
  text(line: string): void;
  record(record: RawRecord): void;
  /** A file was given to a tool, or to whichever tools ran. */
  checked(tool: string | undefined, file: string): void;
  /** Something is wrong with the log itself. */
  problem(message: Message): void;
}

/** In milliseconds. A compiler prints the lines of one message far closer together. */
const PAUSE = 500;
/** Records that show that their file was worked on. */
const OF_A_SOURCE = new Set(["source", "metric", "change"]);

/** Yields after each batch of lines, once the listener has heard about it. */
export async function* readLog(
  name: string,
  stream: ByteStream,
  settings: ReadSettings,
  listener: Listener,
): AsyncGenerator<void> {
  const log: Log = new Log(
    intakeOf(settings, listener, () => ({ file: name, line: log.line || 1, column: 1 })),
    settings,
  );
  const onGuess = (line: number): void => {
    const text = "the text is not UTF-8, and is read as Windows-1252; --input-encoding names another code page";
    listener.problem(messages.create("assumed-encoding", text, { file: name, line, column: 1 }));
  };
  const timer = settings.isLive ? setTimeout(() => log.pause(), PAUSE) : undefined;
  try {
    for await (const lines of lineBatches(stream, { encoding: settings.encoding, onGuess })) {
      for (const line of lines) {
        if (line === undefined) log.skip();
        else log.read(line);
      }
      timer?.refresh();
      yield;
    }
  } catch (error) {
    if (!(error instanceof NotText)) throw error;
    listener.problem(
      messages.create("bad-log", `the input is not text: ${error.message}`, { file: name, line: 1, column: 1 }),
    );
  } finally {
    clearTimeout(timer);
  }
  log.finish();
  yield;
}

function intakeOf(
  { workspace: { paths, sources }, catalog }: ReadSettings,
  listener: Listener,
  here: () => Partial<MessageRecord>,
): Intake {
  return {
    message(message, columns) {
      settlePlaces(message, columns, paths, sources);
      catalog.enrich(message);
      listener.message(message);
    },
    text: (line) => listener.text(line),
    record(record) {
      const [file, entry] = [string(record.file), record.type === "catalog" ? catalogRecord(record) : undefined];
      if (entry) catalog.add(entry);
      if (file !== undefined && OF_A_SOURCE.has(record.type)) listener.checked(undefined, paths.locate(file));
      if (record.type === "output" && typeof record.text === "string") listener.text(record.text);
      else listener.record(record);
    },
    checked(tool, file) {
      listener.checked(tool, paths.locate(file));
      // A body's spec is compiled with it.
      if (file.endsWith(".adb")) listener.checked(tool, paths.locate(file.replace(/b$/, "s")));
    },
    problem(id, text) {
      listener.problem({ ...messages.create("bad-log", text, here()), id });
    },
  };
}
