// Holds the analyzer's messages about a generated program against what the program did.
import type { Program } from "./generate/program.ts";
import { CHECK_IDS } from "./gnat.ts";
import type { Failure, Observed } from "./observe.ts";

export interface Fault {
  line: number;
  text: string;
}

/** Whether the check of a message can be the one that GNAT says has failed. */
function covers(message, failure: Failure, loose: boolean): boolean {
  if (message.id === failure.id) return true;
  // These are never another check's failure, nor can they hide one.
  const apart = (id) => id === "postcondition" || id === "use-after-free";
  return loose && CHECK_IDS.has(message.id) && !apart(message.id);
}

/** The checks that failed, although level 4 has no message about them. */
export function calledSafeButFailed({ lines }: Program, { failures, probes }: Observed, messages): Fault[] {
  return [...failures, ...probes]
    .filter((failure) => {
      const { loose } = lines[failure.line - 1];
      return !messages.some((message) => message.line === failure.line && covers(message, failure, loose));
    })
    .map(({ line, message }) => ({ line, text: `called safe, but failed: ${message}` }));
}

/** The conditional operand that a message is about, from 1, or 0 for the rest of the line. */
const operandOf = ({ lines }: Program, { line, column }) =>
  lines[line - 1].operands.findLastIndex(([first, last]) => first <= column && column <= last) + 1;

export const isHighCheck = ({ id, rank }) => rank === "high" && CHECK_IDS.has(id);

/** The checks that were said to fail whenever they are reached, and passed. */
export function highButPassed(program: Program, { lines }: Observed, messages): Fault[] {
  const passed = (message) => ((lines.get(message.line)?.passed ?? 0n) >> BigInt(operandOf(program, message))) & 1n;
  return messages
    .filter((message) => isHighCheck(message) && passed(message))
    .map(({ line, column, id, text }) => ({ line, text: `passed, but is a high ${id} at column ${column}: ${text}` }));
}

/** The tests that had the outcome which they were said never to have, and the dead code that ran. */
export function refutedLogic(program: Program, { lines }: Observed, messages): Fault[] {
  const refuted = (message) => {
    const seen = lines.get(message.line);
    if (!seen || operandOf(program, message) > 0) return false;
    if (message.id === "dead-code") return true;
    if (!program.lines[message.line - 1].simpleTest) return false;
    return (message.id === "test-always-true" && seen.wasFalse) || (message.id === "test-always-false" && seen.wasTrue);
  };
  return messages.filter(refuted).map(({ line, id, text }) => ({ line, text: `a run refutes ${id}: ${text}` }));
}

/** Text that shows a line to have a check. Range checks, the most common, do not show. */
const SIGNS = {
  assertion: /Assert/,
  "overflow-check": / [-+*] /,
  "divide-by-zero": / (\/|mod|rem) /,
  "access-check": /\.all|\.Next\./,
  "array-index-check": /\b[GPV]\d+(\.Data)? \(/,
};

/** Roughly how many checks ran and have no message. */
export function countCalledSafe(program: Program, { lines }: Observed, messages): number {
  const isSafe = (line, id) =>
    SIGNS[id].test(program.lines[line - 1].plain) && !messages.some((each) => each.line === line && each.id === id);
  return [...lines].flatMap(([line, { passed }]) => Object.keys(SIGNS).filter((id) => passed && isSafe(line, id)))
    .length;
}
