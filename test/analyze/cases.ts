// Reads the fixtures in defects/, suspects/ and traps/. Each is plain Ada, with its defects in, and these comments:
//
//   --  case: TEXT     starts a case, which is one or more library packages
//   --  run: CODE      statements that set off the defect; they see the last package. The analyzer is not shown them
//   --  fails: ID      ends the line whose check fails
//   --  passes: ID    ends a line whose check looks sure to fail, and does not
//   --  reported      ends the line where the analyzer reports that check, if it is another
//   --  presumed      follows the marked line where the manual presumes that such a failure does not happen
//   --  flags: ID...   ends the line that deserves one of these messages, where nothing fails at run time
//   --  fix: CODE      the corrected twin has this instead of the line above (nothing, if CODE is empty)
//   --  add: CODE      the corrected twin has this line too
//
// A defect and its twin have the same line numbers as the fixture.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";

export type Version = "defect" | "twin";

export interface Case {
  /** The last package of the case. */
  name: string;
  text: string;
  run?: string;
  /** The marked line, and the ids on it. */
  line: number;
  ids: string[];
  passes: boolean;
  presumed: boolean;
  reportedAt: number;
}

export interface Fixture {
  name: string;
  defect: string;
  twin: string;
  cases: Case[];
}

export function readFixtures(folder: string): Fixture[] {
  const base = new URL(`${folder}/`, import.meta.url);
  return readdirSync(base).map((file) => {
    const defect = readFileSync(new URL(file, base), "utf8");
    const lines = defect.split("\n");
    return { name: basename(file, ".ada"), defect, twin: corrected(lines).join("\n"), cases: casesOf(lines) };
  });
}

function corrected(lines: string[]): string[] {
  return lines.map((line, index) =>
    /^ *-- {2}fix:/.test(lines[index + 1] ?? "") ? "" : line.replace(/-- {2}(fix|add): ?/, ""),
  );
}

function casesOf(lines: string[]): Case[] {
  const starts = lines.flatMap((line, index) => (line.startsWith("--  case: ") ? [index] : []));
  return starts.map((start, index) => {
    const own = lines.slice(start, starts[index + 1]);
    const all = (pattern: RegExp) => own.flatMap((line) => pattern.exec(line)?.[1] ?? []);
    const mark = /-- {2}(?:fails|flags|passes): (.*)/;
    const lineOf = (pattern: RegExp) => own.flatMap((line, at) => (pattern.test(line) ? start + 1 + at : []))[0];
    if (all(mark).length !== 1) throw new Error(`"${own[0]}" must have one marked line`);
    return {
      name: all(/^package (\w+) is/).at(-1),
      text: all(/^-- {2}case: (.*)/)[0],
      run: all(/^-- {2}run: (.*)/)[0],
      line: lineOf(mark),
      passes: own.some((line) => line.includes("--  passes:")),
      presumed: own.some((line) => line.endsWith("--  presumed")),
      reportedAt: lineOf(/-- {2}reported$/) ?? lineOf(mark),
      ids: all(mark)[0].split(" "),
    };
  });
}

/**
 * A fixture as one procedure, so that GNAT compiles it in one go, with its line numbers unchanged. It runs each case
 * through `Trial`.
 */
export function asProcedure(fixture: Fixture, version: Version): [file: string, text: string] {
  const name = `${fixture.name}_${version}`;
  const units = fixture[version].replace(/^with .*/gm, "");
  const libraries = new Set(fixture[version].match(/^with (Ada|System|Interfaces)\b.*/gm));
  const runs = fixture.cases
    .filter(({ run }) => run)
    .map(
      (each) => `declare use ${each.name}; begin ${each.run} Trial.Passed ("${version} ${each.name}");
        exception when E : others => Trial.Failed ("${version} ${each.name}", E); end;`,
    );
  const head = `${[...libraries].join(" ")} with Checked_Heap, Trial; use Trial; procedure ${name} is`;
  const pool = "pragma Default_Storage_Pool (Checked_Heap.Pool);";
  return [`${name}.adb`, `${head} ${pool} ${units}\nbegin null;\n${runs.join("\n")}\nend;\n`];
}
