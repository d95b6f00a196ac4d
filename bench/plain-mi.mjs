// node bench/plain-mi.mjs PROGRAM STEPS.csv
// What stepping is measured against: the least that a script must do to step the example on a LEON3. It checks nothing.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";

const [program, rows] = process.argv.slice(2);
const socket = `${rows}.${process.pid}.gdb`;
const machine = "-M leon3_generic -nodefaults -display none -S".split(" ");
const qemu = spawn("qemu-system-sparc", [...machine, "-gdb", `unix:${socket},server=on,wait=off`, "-kernel", program]);
const gdb = spawn("gdb-multiarch", ["--interpreter=mi2", "--nx", "--quiet", program]);
process.on("exit", () => [qemu, gdb].forEach((child) => child.kill("SIGKILL")));

let hear;
createInterface({ input: gdb.stdout }).on("line", (line) => hear?.(line));

function ask(command, answer = "^done") {
  gdb.stdin.write(`${command}\n`);
  return new Promise((resolve, reject) => {
    hear = (line) => (line.startsWith("^error") ? reject(new Error(line)) : line.startsWith(answer) && resolve(line));
  });
}

const evaluate = (expression) => ask(`-data-evaluate-expression "${expression}"`);

const connect = () => ask(`-target-select remote ${socket}`, "^connected");
for (let attempt = 1; !(await connect().catch(() => false)); attempt++) {
  if (attempt === 200) throw new Error("QEMU does not listen");
  await setTimeout(20);
}
await ask("-break-insert -t _ada_plant");
await ask("-exec-continue", "*stopped");
for (const row of readFileSync(rows, "utf8").trim().split("\n").slice(1)) {
  await evaluate(`control.measured := ${row.split(",")[0]}`);
  await evaluate("control.step");
  console.log(await evaluate("control.power"), await evaluate("control.state.steps"));
}
process.exit(0);
