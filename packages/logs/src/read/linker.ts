// GNU ld and its kin.
import type { MessageRecord, RelatedPlace } from "@adapipe/records";
import type { Intake, Reader } from "./reader.ts";
import { labelled } from "./wording.ts";

const PROGRAM = /^(?:[A-Za-z]:[^:]*[\\/]|[^:]*[\\/])?(?:[\w.-]+-)?ld(?:\.\w+)*: (.*)/;
const IN_FUNCTION = /: [Ii]n function [`'‘].*:$/;
/** `main.adb:3:`, `main.adb:(.text+0x5):` or `main.o:main.adb:(.text+0x5):`. */
const PLACE = /^(?:[^:]+\.o(?:bj)?\)?:)?((?:[A-Za-z]:)?[^:]*?):?(?:(?<=:)(\d+)(?::\(\S+\))?|\(\.\S+\)): (.*)/;
const PHRASE =
  /: (?:(?:more )?undefined references? to|multiple definition of|relocation truncated|first defined here)/;

export class LinkerReader implements Reader {
  readonly #intake: Intake;
  /** The line that names the function, until the message that it introduces has come. */
  #heading: string | undefined;

  constructor(intake: Intake) {
    this.#intake = intake;
  }

  start(line: string): boolean {
    if (IN_FUNCTION.test(line) && (PROGRAM.test(line) || /\.o(?:bj)?\)?: /.test(line))) {
      this.#heading = line;
      return true;
    }
    return this.extend(line);
  }

  extend(line: string): boolean {
    const words = (line.includes("ld") ? PROGRAM.exec(line)?.[1] : undefined) ?? (PHRASE.test(line) ? line : undefined);
    if (words === undefined || IN_FUNCTION.test(line)) return false;
    const [, name, number, rest = words] = PLACE.exec(words) ?? [];
    const { label, text } = labelled(rest);
    const severity = label === "warning" ? label : label === "note" || /^NOTE: /.test(rest) ? "info" : "error";
    const file = name && !/\.o(?:bj)?\)?$/.test(name) ? name : undefined;
    const message: MessageRecord = {
      type: "message",
      tool: "ld",
      id: "",
      severity,
      text,
      file,
      line: Number(number) || undefined,
    };
    if (this.#heading !== undefined) message.related = [headingNote(this.#heading)];
    this.#heading = undefined;
    this.#intake.message(message, "characters");
    return true;
  }

  finish(): void {
    if (this.#heading !== undefined) this.#intake.text(this.#heading);
    this.#heading = undefined;
  }
}

function headingNote(heading: string): RelatedPlace {
  return { text: (PROGRAM.exec(heading)?.[1] ?? heading).slice(0, -1) };
}
