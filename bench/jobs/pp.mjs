import { join } from "node:path";
import { copies, corpus, generated, lineCount, scratch, SHAPE_NAMES } from "../inputs.mjs";
import { tool } from "../timing.mjs";

const pp = (...args) => tool("ada-pp", ...args);
const count = (number) => number.toLocaleString("en");

export default function* jobs() {
  const files = corpus();
  const cloc = { name: "cloc", command: ["cloc", ...files] };
  const name = `${count(files.length)} files, ${count(lineCount(files))} lines, into a folder`;
  // Files that are already there would not be written again, so each run gets a folder of its own.
  const intoNewFolder = ["sh", "-c", 'exec "$@" --output-dir "$0/$$"', join(scratch(), "formatted"), ...pp(...files)];
  yield { name, command: intoNewFolder, against: cloc, bar: 3.2, megabytes: 500 };
  yield { name: "The same, writing nothing", command: pp(...files), against: cloc };
  yield { name: "The same with `--diff`", command: pp("--diff", ...files), against: cloc };

  const once = { name: "a tenth", command: pp(copies(files, 1)) };
  yield { name: "Ten times the files", command: pp(copies(files, 10)), against: once, bar: 11, megabytes: 500 };

  for (const shape of SHAPE_NAMES) {
    const diff = (size) => pp("--diff", "--format", "text", "--indent", "4", generated(shape, size));
    const against = { name: "a tenth", command: diff(10_000) };
    yield { name: `The diff of one file of 100,000 ${shape}`, command: diff(100_000), against, bar: 11 };
  }

  const small = files.find((file) => file.endsWith("gnatcoll-json.adb"));
  const emptyNode = { name: '`node -e ""`', command: [process.execPath, "-e", ""] };
  const command = pp(small);
  yield { name: `One file of ${count(lineCount([small]))} lines`, command, against: emptyNode, bar: 3 };
}
