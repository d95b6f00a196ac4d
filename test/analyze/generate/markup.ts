// A program is generated once, as marked-up text, and has two readings with the same line numbers: the plain one, which
// the analyzer sees, and the traced one, which GNAT runs.
//
//   «text»   is in the traced reading only; @ in it stands for the line number
//   ‹text›   is an operand that is not always evaluated when its line is
//   ≈        says that the checks of this line can stand in for each other: the language leaves their order open, or
//            does not say which of them it is that fails
//   ⟨test|root⟩  is a probe: see probes.ts
//   ¿        says that the line is a test of one simple condition

export const LOOSE = "≈";
export const SIMPLE_TEST = "¿";

export const traced = (text: string) => `«${text}»`;
export const conditional = (operand: string) => `‹${operand}›`;

export const ENTER = traced("Enter (@); ");
export const PASS = traced(" Pass (@);");
export const statement = (text: string) => `${ENTER}${text}${PASS}`;
export const declaration = (text: string) =>
  `${traced("Entered_@ : Boolean := Enter (@); ")}${text}${traced(" Passed_@ : Boolean := Test (@, True);")}`;
/** The condition of an `if`, a `while` or an `exit`. */
export const tested = (text: string) => `${traced("Enter (@) and then Test (@, ")}${text}${traced(")")}`;
/** The condition of an assertion: its line is passed only when it is true. */
export const asserted = (text: string) => `${traced("Enter (@) and then Holds (@, ")}${text}${traced(")")}`;
export const INVALID = 'raise Constraint_Error with "invalid data"';
export const probe = (value: string, test: string, root: string) =>
  `${traced(`Probe (@, ${value}); `)}⟨${test}|${root}⟩`;
export const indent = (lines: string[]) => lines.map((line) => `   ${line}`);

export interface Line {
  plain: string;
  traced: string;
  loose: boolean;
  simpleTest: boolean;
  /** The first and last column of each conditional operand, outer ones first. */
  operands: [number, number][];
  probe?: { test: string; root: string };
}

export function readLine(text: string, number: number): Line {
  const line: Line = { plain: "", traced: "", loose: false, simpleTest: false, operands: [] };
  const open: [number, number][] = [];
  for (const part of text.split(/(«[^»]*»|⟨[^⟩]*⟩|[‹›≈¿])/)) {
    if (part === LOOSE) line.loose = true;
    else if (part === SIMPLE_TEST) line.simpleTest = true;
    else if (part.startsWith("«")) line.traced += part.slice(1, -1).replaceAll("@", String(number));
    else if (part.startsWith("⟨")) {
      const [test, root] = part.slice(1, -1).split("|");
      line.probe = { test, root };
      line.plain += "null;";
    } else if (part === "‹") {
      open.push([line.plain.length + 1, 0]);
      line.traced += `(if Reach (${number}, ${line.operands.push(open.at(-1))}) then `;
    } else if (part === "›") {
      open.pop()[1] = line.plain.length;
      line.traced += " else raise Program_Error)";
    } else {
      line.plain += part;
      line.traced += part;
    }
  }
  return line;
}
