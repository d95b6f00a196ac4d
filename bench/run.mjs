// npm run bench -- [TOOL...] [--runs N]
// Times the jobs in bench/jobs/TOOL.mjs, and prints a Markdown table for docs/performance.md.
import { readdirSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { timeSideBySide } from "./timing.mjs";

const TOOLS = readdirSync(new URL("jobs", import.meta.url)).map((file) => file.replace(/\.mjs$/, ""));

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const seconds = (value) => `${value.toFixed(2)} s`;

/**
 * A job is `{ name, command, against: { name, command }, bar }`. It holds where its command takes at most `bar` times as
 * long as the other, and stays under `megabytes` if that is given. Without a bar it is only reported.
 */
function runJob({ name, command, against, bar, megabytes = Infinity }, runs) {
  const [ours, theirs] = timeSideBySide([command, against.command], runs);
  const ratio = ours.seconds / theirs.seconds;
  const holds = ratio <= (bar ?? Infinity) && ours.megabytes < megabytes;
  const verdict = bar === undefined ? "" : `${bar}${holds ? "" : " MISSED"}`;
  const other = `${against.name}: ${seconds(theirs.seconds)}`;
  row(
    name,
    seconds(ours.seconds),
    seconds(ours.cpu),
    `${Math.round(ours.megabytes)} MB`,
    other,
    ratio.toFixed(2),
    verdict,
  );
  return holds;
}

async function main() {
  const { values, positionals } = parseArgs({
    options: { runs: { type: "string", default: "5" } },
    allowPositionals: true,
  });
  const unknown = positionals.find((tool) => !TOOLS.includes(tool));
  if (unknown) throw new Error(`there are no jobs for ${unknown}, only for ${TOOLS.join(", ")}`);
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error("--runs takes a number from 1");

  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${memory} GB, Node.js ${process.versions.node}; medians of ${values.runs} runs`,
  );
  for (const tool of positionals.length > 0 ? positionals : TOOLS) {
    const { default: jobs } = await import(`./jobs/${tool}.mjs`);
    console.log(`\n## ada-${tool}\n`);
    row("Job", "Time", "CPU", "Peak memory", "Compared with", "Ratio", "Bar");
    row("---", "--:", "--:", "--:", "---", "--:", "--:");
    for (const job of jobs()) if (!runJob(job, Number(values.runs))) process.exitCode = 1;
  }
}

main().catch((error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
});
