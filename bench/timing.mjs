// Measures whole processes from outside, with GNU time.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "./inputs.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const { bin } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The command line of one of our built commands. */
export function tool(name, ...args) {
  return [process.execPath, join(ROOT, bin[name]), ...args];
}

/** The commands take turns, so that a change in the machine's load falls on all of them. */
export function timeSideBySide(commands, runs) {
  const rounds = Array.from({ length: runs }, () => commands.map(timeOnce));
  return commands.map((_, index) => {
    const sorted = (key) => rounds.map((round) => round[index][key]).sort((a, b) => a - b);
    return {
      seconds: sorted("seconds")[runs >> 1],
      cpu: sorted("cpu")[runs >> 1],
      megabytes: sorted("megabytes").at(-1),
    };
  });
}

function timeOnce(command) {
  const report = join(scratch(), "time.txt");
  const start = performance.now();
  const { status, error, stderr } = spawnSync("/usr/bin/time", ["-o", report, "-f", "%U %S %M", ...command], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error("GNU time is needed: apt-get install time");
  // A run that gave up on its input would be fast, and mean nothing.
  if (status !== 0) throw new Error(`${command.slice(0, 3).join(" ")} ended with status ${status}\n${stderr}`);
  const [user, system, kilobytes] = readFileSync(report, "utf8").split(" ").map(Number);
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024 };
}
