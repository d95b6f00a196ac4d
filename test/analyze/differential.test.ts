// Generated programs are run under GNAT on many inputs, and nothing that the analyzer is sure of may turn out false.
//
//   ANALYZE_SEED=500 ANALYZE_PROGRAMS=300 npx vitest run test/analyze/differential
//
// tries the programs of seeds 500 to 799. A program that shows a fault is kept, and the failure says where.
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, need } from "../helpers/index.ts";
import { analyze } from "./analyzer.ts";
import { generate, plainText, type Program } from "./generate/program.ts";
import { CHECK_IDS, writeFiles } from "./gnat.ts";
import { observe } from "./observe.ts";
import {
  calledSafeButFailed,
  countCalledSafe,
  highButPassed,
  isHighCheck,
  refutedLogic,
  type Fault,
} from "./verdicts.ts";

const FIRST = Number(process.env.ANALYZE_SEED ?? 1);
const COUNT = Number(process.env.ANALYZE_PROGRAMS ?? 20);
const BATCH = 20;

const fileOf = ({ name }: Program) => `${name.toLowerCase()}.ada`;

/** Keeps a program, and says what is wrong where. */
function report(program: Program, faults: Fault[]): string[] {
  if (faults.length === 0) return [];
  const kept = mkdtempSync(join(tmpdir(), "ada-analyze-fault-"));
  writeFiles(kept, {
    [fileOf(program)]: plainText(program),
    [`${program.name}_traced.adb`.toLowerCase()]: program.traced,
  });
  return faults.map(
    ({ line, text }) =>
      `seed ${program.seed}, ${join(kept, fileOf(program))}:${line}: ${text}\n${program.lines[line - 1].plain}`,
  );
}

/** Judges some programs, and adds to the counts that show how much was put to the test. */
async function judge(programs: Program[], counts): Promise<string[]> {
  const observations = await observe(folder(), programs);
  const cwd = folder(Object.fromEntries(programs.map((each) => [fileOf(each), plainText(each)])));
  const [level2, level4] = [2, 4].map((level) => analyze(cwd, level, programs.map(fileOf)));
  return programs.flatMap((program) => {
    const observed = observations.get(program.name);
    const [at2, at4] = [level2, level4].map((messages) => messages.filter(({ file }) => file === fileOf(program)));
    for (const { id } of observed.failures) counts.kinds.add(id);
    counts.probes += observed.probes.length;
    counts.failed += observed.failures.length;
    counts.safe += countCalledSafe(program, observed, at4);
    counts.high += [...at2, ...at4].filter(
      (message) => isHighCheck(message) && observed.lines.has(message.line),
    ).length;
    const atLevel = (level, faults) => faults.map((fault) => ({ ...fault, text: `level ${level}: ${fault.text}` }));
    return report(program, [
      ...atLevel(4, calledSafeButFailed(program, observed, at4)),
      ...atLevel(4, highButPassed(program, observed, at4)),
      ...atLevel(2, highButPassed(program, observed, at2)),
      ...atLevel(4, refutedLogic(program, observed, at4)),
    ]);
  });
}

test(
  "no check that failed was called safe, and no high one passed",
  { timeout: 60_000 + COUNT * 6_000 },
  async (context) => {
    need(context, "gnatmake");
    const counts = { failed: 0, probes: 0, safe: 0, high: 0, kinds: new Set() };
    const faults = [];
    for (let done = 0; done < COUNT; done += BATCH) {
      const programs = Array.from({ length: Math.min(BATCH, COUNT - done) }, (_, index) =>
        generate(FIRST + done + index),
      );
      faults.push(...(await judge(programs, counts)));
    }
    if (process.env.ANALYZE_REPORT) console.log(counts);
    expect(faults.length, faults.join("\n")).toBe(0);

    // A few programs, such as one that is run again to find a fault, need not have some of everything.
    if (COUNT < BATCH) return;
    expect(counts.failed, "checks that failed").toBeGreaterThan(5 * COUNT);
    expect(counts.probes, "probes that were reached").toBeGreaterThan(10 * COUNT);
    expect(counts.safe, "checks that ran, and were called safe").toBeGreaterThan(3 * COUNT);
    expect(counts.high, "high checks that were reached").toBeGreaterThan(COUNT);
    expect(counts.kinds.size, "kinds of check that failed").toBeGreaterThanOrEqual(CHECK_IDS.size - 2);
  },
);
