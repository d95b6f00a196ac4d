import { corpus, generated, lineCount, SHAPE_NAMES } from "../inputs.mjs";
import { tool } from "../timing.mjs";

// Status 1 only means that there are findings.
const check = (...args) => ["sh", "-c", '"$@"; [ $? -le 1 ]', "sh", ...tool("ada-check", ...args)];
const count = (number) => number.toLocaleString("en");

export default function* jobs() {
  const files = corpus();
  const cloc = { name: "cloc", command: ["cloc", ...files] };
  const name = `${count(files.length)} files, ${count(lineCount(files))} lines, recommended rules`;
  yield { name, command: check(...files), against: cloc, bar: 12, megabytes: 1000 };
  const recommended = { name: "recommended", command: check(...files) };
  yield { name: "The same with all rules", command: check("--preset", "all", ...files), against: recommended, bar: 2 };
  yield { name: "One rule that needs no names", command: check("--rule", "GOTO_Statements", ...files), against: cloc };

  for (const shape of SHAPE_NAMES) {
    const all = (size) => check("--preset", "all", generated(shape, size));
    const against = { name: "a tenth", command: all(10_000) };
    yield { name: `All rules on one file of ${count(100_000)} ${shape}`, command: all(100_000), against, bar: 11 };
  }
}
