import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "../inputs.mjs";
import { tool } from "../timing.mjs";

const STEPS = 10_000;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default function* jobs() {
  const build = join(scratch(), "bare-metal");
  execFileSync("make", ["-s", "BOARDS=leon3", `BUILD=${build}`], { cwd: here("../../examples/bare-metal") });
  const [plant, hello] = ["plant", "hello"].map((name) => join(build, `leon3/${name}.elf`));

  const rows = join(scratch(), "steps.csv");
  const row = (_, index) => `${((index * 7919) % 4001) / 16},${index + 1}\n`;
  writeFileSync(rows, `Control.Measured,expect Control.State.Steps\n${Array.from({ length: STEPS }, row).join("")}`);
  yield {
    name: "10,000 steps on LEON3, with one variable written and two read",
    command: tool("ada-emu-run", "--step", "Control.Step", "--watch", "Control.Power", "--input", rows, plant),
    against: { name: "a plain GDB/MI script", command: [process.execPath, here("../plain-mi.mjs"), plant, rows] },
    bar: 1.33,
  };

  const qemu = "qemu-system-sparc -M leon3_generic -nodefaults -display none -serial stdio -kernel".split(" ");
  yield {
    name: "One short run",
    command: tool("ada-emu-run", hello),
    against: { name: "QEMU", command: [...qemu, hello] },
  };
}
