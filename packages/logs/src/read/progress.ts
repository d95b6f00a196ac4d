// Lines that are no messages, but tell which tool is at work and on which file.
import type { Intake, Origin, Reader } from "./reader.ts";

const STEP = /^ +\[([\w+ ]+)\] +(\S.*)$/;
const COMMAND = /^(?:\S*[\\/-])?gcc(?:-[\d.]+)?(?:\.exe)? (?:.* )?-c (?:.* )?(\S+\.ad[sba])(?: |$)/;
const BANNERS: readonly (readonly [RegExp, string | undefined])[] = [
  [/^Phase \d of \d: |^(?:\S*\/)?gnatprove /, "gnatprove"],
  [/^GNATCheck report|^(?:\S*\/)?gnatcheck /i, "gnatcheck"],
  [/^(?:\S*\/)?(?:codepeer|gnatsas) /, "codepeer"],
  [/^Summary logged in |^Compile$|^(?:\S*\/)?(?:gprbuild|gnatmake) /, undefined],
];

/** Whether this is one of gprbuild's steps, such as `   [Ada]   main.adb`. */
export function isProgress(line: string): boolean {
  return STEP.test(line);
}

export class ProgressReader implements Reader {
  readonly #intake: Intake;
  readonly #origin: Origin;
  /** What the user has said, which no banner overrules. */
  readonly #given: string | undefined;

  constructor(intake: Intake, origin: Origin) {
    this.#intake = intake;
    this.#origin = origin;
    this.#given = origin.tool;
  }

  /** It only listens, so that the line is passed on. */
  start(line: string): false {
    const [, language, name] = STEP.exec(line) ?? [];
    const file = language === "Ada" ? name : COMMAND.exec(line)?.[1];
    if (file !== undefined && !file.endsWith(".ali")) this.#intake.checked("gnat", file);
    else if (name !== undefined && (language === "C" || language === "C++")) this.#intake.checked("gcc", name);
    const banner = BANNERS.find(([words]) => words.test(line));
    if (banner) this.#origin.tool = this.#given ?? banner[1];
    return false;
  }
}
