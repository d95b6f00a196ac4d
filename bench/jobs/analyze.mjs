import { corpus, lineCount } from "../inputs.mjs";
import { tool } from "../timing.mjs";

// Status 1 only means that there are findings.
const analyze = (...args) => ["sh", "-c", '"$@"; [ $? -le 1 ]', "sh", ...tool("ada-analyze", ...args)];
const count = (number) => number.toLocaleString("en");

export default function* jobs() {
  const files = corpus();
  const cloc = { name: "cloc", command: ["cloc", ...files] };
  const name = `${count(files.length)} files, ${count(lineCount(files))} lines, level 2`;
  yield { name, command: analyze(...files), against: cloc, bar: 60, megabytes: 2000 };
  const without = { name: "--no-races", command: analyze("--no-races", ...files) };
  yield { name: "What the search for races adds", command: analyze(...files), against: without, bar: 1.2 };
}
