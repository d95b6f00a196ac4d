import { existsSync, readFileSync } from "node:fs";
import { corpus, generated, lineCount, SHAPE_NAMES } from "../inputs.mjs";
import { tool } from "../timing.mjs";

const xref = (...args) => tool("ada-xref", ...args);
const count = (number) => number.toLocaleString("en");
const GTKADA = "/usr/share/gpr/gtkada.gpr";

export default function* jobs() {
  const files = corpus();
  const cloc = { name: "cloc", command: ["cloc", ...files] };
  const name = `${count(files.length)} files, ${count(lineCount(files))} lines`;
  yield { name, command: xref(...files), against: cloc, bar: 9, megabytes: 1000 };
  yield { name: "The same on one thread", command: xref("-j1", ...files), against: cloc };
  yield {
    name: "The same with `--find Free`",
    command: xref("--find", "Free", ...files),
    against: cloc,
    megabytes: 1000,
  };

  for (const shape of SHAPE_NAMES) {
    const against = { name: "a tenth", command: xref(generated(shape, 10_000)) };
    yield {
      name: `One file of ${count(100_000)} ${shape}`,
      command: xref(generated(shape, 100_000)),
      against,
      bar: 11,
    };
  }

  const button = files.find((file) => file.endsWith("gtk-button.adb"));
  if (!button || !existsSync(GTKADA)) return;
  const lines = readFileSync(button, "latin1").split("\n");
  const line = lines.findIndex((text) => text.includes("Set_Object ("));
  const place = `${button}:${line + 1}:${lines[line].indexOf("Set_Object") + 1}`;
  const emptyNode = { name: '`node -e ""`', command: [process.execPath, "-e", ""] };
  yield { name: "`--at` a call in GtkAda", command: xref("-P", GTKADA, "--at", place), against: emptyNode, bar: 6 };
}
