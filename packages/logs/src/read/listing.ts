// GNAT's listings (-gnatv, -gnatl), where a message stands below its source line and a row of flags.
import { Draft, isSequel } from "./draft.ts";
import type { Intake, Reader } from "./reader.ts";
import { labelled } from "./wording.ts";

const FILE =
  /^(?:Compiling: |Checking: |=+Error messages for source file: |-+Line numbers from file: )(.+?)(?: \(source file time stamp.*)?$/;
const SOURCE = /^ *(\d+)\.(?: |$)/;
const FLAGS = /^ {8}[\s|\d]+$/;
const MESSAGE = /^ +>>> (.*)/;
/** The width of the line number before the source. It is a tab stop, so the source's own tabs keep their width. */
const GUTTER = 8;
/** The first message line that has a bar for a flag, and no digit. */
const UNNUMBERED = 10;

export class ListingReader implements Reader {
  readonly #intake: Intake;
  #file: string | undefined;
  /** The source line and its flags, until a message shows that they are an excerpt. */
  #held: string[] = [];
  #line = 0;
  #flags: Flag[] = [];
  #texts: string[] = [];

  constructor(intake: Intake) {
    this.#intake = intake;
  }

  start(text: string): boolean {
    const file = FILE.exec(text)?.[1];
    if (file !== undefined) {
      this.#file = file;
      this.#intake.checked("gnat", file);
    }
    const line = this.#file === undefined ? undefined : SOURCE.exec(text)?.[1];
    if (line === undefined || text[GUTTER - 2] !== ".") return false;
    [this.#line, this.#held, this.#flags, this.#texts] = [Number(line), [text], [], []];
    return true;
  }

  extend(text: string): boolean {
    const words = MESSAGE.exec(text)?.[1];
    if (words !== undefined) this.#texts.push(words);
    else if (this.#texts.length > 0 && /^ {12,}\S/.test(text))
      this.#texts.push(`${this.#texts.pop() ?? ""} ${text.trim()}`);
    else if (this.#held.length === 1 && FLAGS.test(text)) {
      this.#held.push(text);
      this.#flags = flagsOf(text);
    } else return false;
    return true;
  }

  finish(): void {
    if (this.#texts.length === 0) for (const text of this.#held) this.#intake.text(text);
    let draft: Draft | undefined;
    let flag = 0;
    for (const [index, words] of this.#texts.entries()) {
      // Flags stop counting at 9, and from there on only the wording tells where a message ends.
      const next = this.#flags[flag + 1];
      const isGuess = next?.number === UNNUMBERED;
      if (next && index + 1 >= next.number && !(isGuess && (!draft?.isComplete || isSequel(labelled(words).text))))
        flag++;
      const line = { file: this.#file, line: this.#line, column: this.#flags[flag]?.column, ...labelled(words) };
      if (draft?.join(line)) continue;
      draft?.deliver(this.#intake);
      draft = new Draft(line, "gnat");
    }
    draft?.deliver(this.#intake);
  }
}

/** Marks the column of the message line with this number, and of those after it up to the next flag's. */
interface Flag {
  readonly column: number;
  readonly number: number;
}

function flagsOf(row: string): Flag[] {
  const flags: Flag[] = [];
  let width = 0;
  for (const character of row) {
    width = character === "\t" ? width + 8 - (width % 8) : width + 1;
    if (character.trim() !== "") flags.push({ column: width - GUTTER, number: Number(character) || UNNUMBERED });
  }
  return flags;
}
