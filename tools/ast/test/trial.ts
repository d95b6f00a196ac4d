// Random types, as laid out by us and by a compiler.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Program, targetNamed } from "@adapipe/semantics";
import { type Layout, Layouts, machineOf } from "@adapipe/semantics/layout";
import { parse, Source } from "@adapipe/syntax";
import fc from "fast-check";
import { composite, elementary, type Known } from "./random-types.ts";
import { compile, differences, objectSizeIn, type Report, sizeIn } from "./reports.ts";

export interface Trial {
  compiler: readonly string[];
  target: string;
  seed: number;
  /** How many declarations each package gets. The first has elementary types, and each builds on those before. */
  counts: readonly number[];
  cwd: string;
}

export interface Outcome {
  text: string;
  layout: Layout | undefined;
  report: Report;
  differences: string[];
}

export function tryTypes({ compiler, target, seed, counts, cwd }: Trial): Outcome[] {
  const program = new Program({
    finder: {
      find: (unit, part) => (/^p\d$/.test(unit) && part === "spec" ? { file: join(cwd, `${unit}.ads`) } : undefined),
    },
    load: (path) => parse(Source.read(path)),
    target: targetNamed(target),
  });
  const layouts = new Layouts(machineOf(targetNamed(target)));
  const packages: string[][] = [];
  const pool: Known[] = [];
  const outcomes: Outcome[] = [];
  for (const [round, numRuns] of counts.entries()) {
    const texts = fc.sample(fc.noBias(round === 0 ? elementary : composite(pool)), { seed: seed + round, numRuns });
    const nameAt = (index: number) => `T${round}_${index}`;
    const lines = texts.map((text, index) => text.replaceAll("@", nameAt(index)));
    packages.push([...lines]);
    const reports = compileLegal(compiler, packages, cwd);
    const { entities } = program.analyze(program.tree(join(cwd, `p${round}.ads`)));
    const byName = new Map(entities.map((entity) => [entity.key, entity]));
    for (const [index, text] of texts.entries()) {
      const name = nameAt(index);
      const report = reports.get(`p${round}.${name.toLowerCase()}`);
      // GNAT reports no sizes for some subtypes of access types.
      if (!report || (text.startsWith("subtype") && sizeIn(report) === undefined)) continue;
      const layout = layouts.of(byName.get(name.toLowerCase()));
      outcomes.push({ text: lines[index], layout, report, differences: layout ? differences(layout, report) : [] });
      const objectSize = Number(objectSizeIn(report)) || 0;
      const size = Number(sizeIn(report)) || objectSize;
      if (layout && objectSize < 2 ** 20)
        pool.push({
          name,
          text,
          size,
          objectSize,
          alignment: report.Alignment * 8,
          isStatic: typeof sizeIn(report) === "number",
        });
    }
  }
  return outcomes;
}

/** Compiles the last package, less the declarations that the compiler refuses. It finds some faults only in a client. */
function compileLegal(compiler: readonly string[], packages: string[][], cwd: string) {
  for (;;) {
    for (const [round, lines] of packages.entries()) {
      const context = packages.slice(0, round).map((_, earlier) => `with P${earlier}; use P${earlier};`);
      writeFileSync(
        join(cwd, `p${round}.ads`),
        [`${context.join(" ")} package P${round} is`, ...lines, "end;"].join("\n"),
      );
    }
    const { reports, stderr } = compile(compiler, `p${packages.length - 1}.ads`, cwd);
    if (reports) return new Map(reports.map((report) => [report.name.toLowerCase(), report]));
    const refused = [
      ...Array.from(stderr.matchAll(/(?:^|around |at )p(\d)\.ads:(\d+):/gm), ([, round, line]) => [+round, line - 2]),
      ...Array.from(stderr.matchAll(/^system\.ads:.*"T(\d)_(\d+)/gm), ([, round, index]) => [+round, +index]),
    ].filter(([round, index]) => packages[round][index]);
    if (refused.length === 0) throw new Error(stderr);
    for (const [round, index] of refused) packages[round][index] = "";
  }
}
