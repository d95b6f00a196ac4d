// The lines in which gprbuild and gnatmake say what they are doing.
import { basename } from "node:path";
import type { ProgressRecord } from "@adapipe/records";

type Phase = ProgressRecord["phase"];

const HEADINGS: Readonly<Record<string, Phase>> = {
  Setup: "setup",
  Compile: "compile",
  "Build Libraries": "archive",
  Bind: "bind",
  Link: "link",
};
const STEP = /^ +\[([\w+ ]+)\] +(\S.*)$/;
const COUNT = /^completed (\d+) out of (\d+) \(\d+%\)/;
const COMMAND = /^\S*?(gcc|gnatbind|gnatlink)(?:-[\d.]+)?(?:\.exe)? (.*)/;

export class ProgressReader {
  #phase: Phase = "compile";

  /** The records for a line of progress, which may be none. Undefined for any other line. */
  read(line: string): ProgressRecord[] | undefined {
    if (Object.hasOwn(HEADINGS, line)) {
      this.#phase = HEADINGS[line] ?? this.#phase;
      return [];
    }
    const [, done, total] = COUNT.exec(line) ?? [];
    if (done !== undefined) return [{ type: "progress", phase: "compile", done: Number(done), total: Number(total) }];
    const [, tool, name] = STEP.exec(line) ?? [];
    if (name !== undefined)
      return tool === "gprbind" || tool === "gprlib" || tool === "index"
        ? []
        : [{ type: "progress", phase: this.#phase, name }];
    const [, program, rest = ""] = COMMAND.exec(line) ?? [];
    if (program === undefined) return undefined;
    const file = program === "gcc" ? rest.split(" ").at(-1) : /\S+\.ali\b/.exec(rest)?.[0];
    const phase = program === "gcc" ? "compile" : program === "gnatbind" ? "bind" : "link";
    return [{ type: "progress", phase, name: basename(file ?? "") }];
  }
}
