import { copies, corpus, generated, lineCount, SHAPE_NAMES } from "../inputs.mjs";
import { tool } from "../timing.mjs";

const metric = (...args) => tool("ada-metric", ...args);
const count = (number) => number.toLocaleString("en");

export default function* jobs() {
  const files = corpus();
  const cloc = { name: "cloc", command: ["cloc", ...files] };
  const name = `${count(files.length)} files, ${count(lineCount(files))} lines`;
  yield { name, command: metric(...files), against: cloc, bar: 1.5, megabytes: 400 };
  yield { name: "The same on one thread", command: metric("-j1", ...files), against: cloc };
  yield { name: "The same with `--coupling`", command: metric("--coupling", ...files), against: cloc };

  const once = { name: "a tenth", command: metric(copies(files, 1)) };
  yield { name: "Ten times the files", command: metric(copies(files, 10)), against: once, bar: 11, megabytes: 400 };

  for (const shape of SHAPE_NAMES) {
    const size = shape === "lines" ? 500_000 : 100_000;
    const against = { name: "a tenth", command: metric(generated(shape, size / 10)) };
    yield { name: `One file of ${count(size)} ${shape}`, command: metric(generated(shape, size)), against, bar: 11 };
  }

  const small = files.find((file) => file.endsWith("gnatcoll-json.adb"));
  const emptyNode = { name: '`node -e ""`', command: [process.execPath, "-e", ""] };
  yield { name: `One file of ${count(lineCount([small]))} lines`, command: metric(small), against: emptyNode };
}
