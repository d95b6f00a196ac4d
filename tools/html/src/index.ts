import { resolve } from "node:path";
import { type AnyRecord, type RawRecord, recordPath } from "@adapipe/records";
import { Facts } from "./facts/facts.ts";
import { filesOfRecords } from "./site/files.ts";
import { Site, USUAL_HABITS } from "./site/site.ts";
import { readSource } from "./source/read.ts";

export interface SiteOptions {
  /** The name on its pages. The default is the project's, or else the working folder's. */
  readonly title?: string | undefined;
}

/** The files of the site for these records, each with its path from the site's folder. The front page comes last. */
export async function* siteFiles(
  records: Iterable<AnyRecord | RawRecord> | AsyncIterable<AnyRecord | RawRecord>,
  { title }: SiteOptions = {},
): AsyncGenerator<{ readonly path: string; readonly text: string }> {
  const facts = new Facts();
  const switches = new Map<string, readonly string[]>();
  for await (const given of records) {
    const record = given as AnyRecord;
    if (record.type !== "source") facts.add(given as RawRecord);
    else if ((record.language ?? "ada") === "ada") switches.set(recordPath(record.file), record.switches ?? []);
  }
  const site = new Site(facts, [...switches.keys(), ...filesOfRecords(facts)], title, USUAL_HABITS);
  for (const { file } of site.layout.sources) {
    const record = { type: "source", file, language: "ada" } as const;
    const input = {
      file,
      path: resolve(file),
      size: 0,
      switches: switches.get(file) ?? [],
      preprocessorFolders: ["."],
      record,
    };
    const read = readSource(input, site.taskOf(file));
    for (const message of read.messages) facts.addMessage(message);
    yield* site.sourceFiles(file, read);
  }
  yield* site.commonFiles();
}
