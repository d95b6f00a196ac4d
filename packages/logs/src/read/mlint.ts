// MATLAB's checkcode and mlint: `L 12 (C 5-9): NASGU: text`, with or without the id, under `========== file ==========`.
import type { Intake, Origin, Reader } from "./reader.ts";

const MESSAGE =
  /^\s*(?:<a href="matlab: *opentoline\('(.*?)',.*?">)?L (\d+) \(C (\d+)(?:-\d+)?\)(?:<\/a>)?: (?:([A-Z][A-Z0-9]{1,9}): )?(.*)/;
const HEADING = /^\s*={3,} (.+\.(?:m|mlx|mlapp)) ={3,}\s*$/i;

export class MlintReader implements Reader {
  readonly #intake: Intake;
  #file: string | undefined;

  constructor(intake: Intake, origin: Origin) {
    this.#intake = intake;
    this.#file = origin.file;
  }

  start(line: string): boolean {
    const heading = HEADING.exec(line)?.[1];
    if (heading !== undefined) {
      this.#file = heading;
      this.#intake.checked("mlint", heading);
    }
    const [, file = this.#file, number, column, id = "", text] = MESSAGE.exec(line) ?? [];
    if (text === undefined) return false;
    const place = { file, line: Number(number) || undefined, column: Number(column) || undefined };
    // The severity is not in the output. An imported catalog replaces this one.
    this.#intake.message(
      { type: "message", tool: "mlint", id, severity: "warning", text: text.trim(), ...place },
      "characters",
    );
    return true;
  }
}
