import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpus, scratch } from "../inputs.mjs";
import { tool } from "../timing.mjs";

const fmt = (...args) => tool("ada-msg-fmt", ...args);
const MILLION = 1_000_000;

/** A file of messages about the corpus, file after file as a build gives them. */
function log(name, count, lineOf) {
  const [path, files] = [join(scratch(), name), corpus()];
  writeFileSync(path, "");
  for (let start = 0; start < count; start += 10_000) {
    const lines = Array.from({ length: 10_000 }, (_, step) => {
      const index = start + step;
      const text = `variable "Item_${index}" is not referenced`;
      return `${lineOf(files[Math.floor((index / count) * files.length)], 1 + (index % 40), text)}\n`;
    });
    appendFileSync(path, lines.join(""));
  }
  return path;
}

const asRecord = (file, line, text) =>
  JSON.stringify({ type: "message", tool: "gnat", id: "-gnatwu", severity: "warning", text, file, line, column: 4 });
const asText = (file, line, text) => `${file}:${line}:04: warning: ${text} [-gnatwu]`;

export default function* jobs() {
  const records = log("records.ndjson", MILLION, asRecord);
  const jq = { name: "`jq -c .`", command: ["jq", "-c", ".", records] };
  yield { name: "A million records", command: fmt(records), against: jq, bar: 2, megabytes: 200 };
  yield {
    name: "The same as GNAT's text",
    command: fmt(log("build.log", MILLION, asText)),
    against: jq,
    bar: 2,
    megabytes: 200,
  };

  const some = log("some.ndjson", 50_000, asRecord);
  const against = { name: "as records", command: fmt(some) };
  yield { name: "50,000 as HTML", command: fmt(some, "--format", "html"), against };
  yield { name: "50,000 as SARIF", command: fmt(some, "--format", "sarif"), against };
}
