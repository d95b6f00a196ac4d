// Runs generated programs under GNAT, and reads what each of their lines did.
import type { Program } from "./generate/program.ts";
import { probeStatement } from "./generate/probes.ts";
import { buildAndRun, checkLegality, readFailure } from "./gnat.ts";

export interface Failure {
  line: number;
  id: string;
  message: string;
}

export interface Observed {
  /** The checks that failed, each once. */
  failures: Failure[];
  /** The probes that were reached, which are checks known to fail. */
  probes: Failure[];
  /** The lines that were begun. `passed` has bit 0 if one was completed, and bit N if with its Nth conditional operand. */
  lines: Map<number, { passed: bigint; wasTrue: boolean; wasFalse: boolean }>;
}

/** Also writes the probes of the programs, now that their values are known. */
export async function observe(cwd: string, programs: Program[]): Promise<Map<string, Observed>> {
  const files = (suffix: string, text: (program: Program) => string) =>
    Object.fromEntries(programs.map((each) => [`${each.name}_${suffix}.adb`.toLowerCase(), text(each)]));
  await checkLegality(
    cwd,
    files("plain", ({ wrapped }) => wrapped),
  );
  const names = programs.map(({ name }) => `${name}_Traced`);
  const main = `with ${names.join(", ")}; procedure Main is begin ${names.join("; ")}; end;`;
  // The traced text tests validity itself: with -gnatVa, GNAT 12 omits the range check after an in out parameter.
  const rows = await buildAndRun(cwd, { ...files("traced", ({ traced }) => traced), "main.adb": main }, ["-gnatVn"]);
  const all = new Map<string, Observed>(
    programs.map(({ name }) => [name, { failures: [], probes: [], lines: new Map() }]),
  );
  for (const [name, kind, line, ...rest] of rows.map((row) => row.split("\t"))) {
    if (kind === "failed") noteFailure(all.get(name), name, Number(line), rest[0]);
    else if (kind === "probe")
      armProbe(
        programs.find((each) => each.name === name),
        all.get(name),
        Number(line),
        rest,
      );
    else {
      const outcomes = Number(rest[1]);
      all
        .get(name)
        .lines.set(Number(line), { passed: BigInt(rest[0]), wasTrue: outcomes > 1, wasFalse: outcomes % 2 > 0 });
    }
  }
  return all;
}

function armProbe({ lines }: Program, observed: Observed, line: number, extremes: string[]): void {
  const [least, greatest] = extremes.map((text) => text.trim());
  const { test, root } = lines[line - 1].probe;
  const [extreme, opposite] = test.endsWith(">") ? [least, greatest] : [greatest, least];
  const statement = probeStatement(test, root, extreme);
  if (!statement) return;
  lines[line - 1].plain = lines[line - 1].plain.replace("null;", statement);
  observed.probes.push({ line, id: "assertion", message: `the probe saw ${extreme}` });
  const passes = extreme !== opposite && probeStatement(test, root, opposite);
  if (passes) observed.lines.set(line, { passed: 1n, wasTrue: false, wasFalse: false });
}

function noteFailure({ failures }: Observed, name: string, lastBegun: number, message: string): void {
  const { id, line = lastBegun } = readFailure(message);
  // A raise statement is no check, and the driver is free to break a Pre.
  if (message === "raised" || (id === "precondition" && line === 0)) return;
  if (id === undefined) throw new Error(`${name} raised "${message}", which is no check that we know`);
  if (!failures.some((each) => each.line === line && each.id === id)) failures.push({ line, id, message });
}
