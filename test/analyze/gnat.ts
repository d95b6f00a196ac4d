// GNAT as the judge of what a program does.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";

const SUPPORT = fileURLToPath(new URL("support", import.meta.url));
const CHECKS = ["-gnata", "-gnato", "-gnatws", "-O0"];

/** What GNAT's exception messages say, and our name for that check. */
const KINDS: [RegExp, string][] = [
  [/divide by zero/, "divide-by-zero"],
  [/range check/, "range-check"],
  [/overflow check/, "overflow-check"],
  [/index check|Index is out of range/, "array-index-check"],
  [/length check/, "length-check"],
  [/access check|null-exclusion check/, "access-check"],
  [/use after free/, "use-after-free"],
  [/discriminant check/, "discriminant-check"],
  [/tag check/, "tag-check"],
  [/invalid data/, "validity-check"],
  [/failed (class-wide )?precondition|Container is empty/, "precondition"],
  [/failed (inherited )?postcondition|failed contract case/, "postcondition"],
  [/(predicate|invariant|loop_variant) failed|failed invariant|contract cases|^\w+\.adb:\d+$/i, "assertion"],
];

/** The ids of the messages about run-time checks, less that of tags, which always ranks low. */
export const CHECK_IDS = new Set(KINDS.map(([, id]) => id).filter((id) => id !== "tag-check"));

/** The check that an exception message tells of, and its line where the message gives that of the operation. */
export function readFailure(message: string): { id?: string; line?: number } {
  const id = KINDS.find(([pattern]) => pattern.test(message))?.[1];
  // A failed Pre names its own line, not that of the call; a power names a line of the run-time library.
  const line = id === "precondition" ? undefined : /_(?:defect|twin|traced)\.adb:(\d+)/.exec(message)?.[1];
  return { id, line: line === undefined ? undefined : Number(line) };
}

export function writeFiles(cwd: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
}

/** Builds main.adb from these files and those in support/, runs it and returns the lines that it prints. */
export async function buildAndRun(cwd: string, files: Record<string, string>, switches: string[] = []) {
  cpSync(SUPPORT, cwd, { recursive: true });
  writeFiles(cwd, { ...files, "gnat.adc": "pragma Initialize_Scalars;\n" });
  await execa("gnatmake", ["-q", "-j2", ...CHECKS, "main", ...switches], { cwd });
  return (await execa(join(cwd, "main"), { cwd, lines: true, timeout: 120_000 })).stdout;
}

/** Throws unless these files are legal Ada. */
export async function checkLegality(cwd: string, files: Record<string, string>): Promise<void> {
  writeFiles(cwd, files);
  await execa(
    "gnatmake",
    ["-q", "-k", "-u", "-c", "-gnatc", `-I${SUPPORT}`, "-gnata", "-gnatws", ...Object.keys(files)],
    { cwd },
  );
}
