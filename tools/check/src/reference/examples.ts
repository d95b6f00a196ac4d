// Makes whole units of the rules' examples, so that they can be checked and compiled.
import { parse, Source } from "@adapipe/syntax";
import { exampleText } from "./describe.ts";

export const SURROUNDINGS = `package Surroundings is
   type Mode is (Idle, Heating, Cooling, Fault);
   type Table is array (1 .. 8) of Integer;
   type Point is record
      X, Y : Integer;
   end record;
   Count, Limit : Integer;
   Level        : Float;
   Ready, Done  : Boolean;
   State        : Mode;
   Input, Saved : Table;
   Origin       : Point;
   procedure Start;
   procedure Stop;
   procedure Log (Text : String; Urgent : Boolean := False);
   procedure Swap (Left, Right : in out Integer);
   function Sample return Integer;
end Surroundings;
`;

const MARK = / +-- flagged(?: (\d+) times)?$/;

export interface WholeExample {
  /** Without the marks. */
  readonly text: string;
  /** The line of each finding. */
  readonly flagged: readonly number[];
  /** Whether the example is part of a procedure, whose first and last lines were added. */
  readonly isPart: boolean;
  /** The first and the last line that are the example's own. */
  readonly ownLines: readonly [number, number];
}

export function wholeExample(example: string): WholeExample {
  const marked = exampleText(example).split("\n");
  const isPart = !/\bExample\b/.test(example);
  const first = isPart ? 2 : 1;
  const ownLines = [first, first + marked.length - 1] as const;
  const flagged = marked.flatMap((line, index) => {
    const mark = MARK.exec(line);
    return Array.from({ length: mark ? Number(mark[1] ?? 1) : 0 }, () => index + first);
  });
  const text = marked.map((line) => line.replace(MARK, "")).join("\n");
  if (!isPart) return { text: `${text}\n`, flagged, isPart, ownLines };
  const withs = /^(?:with [\w.]+;[^\n]*\n+)*/.exec(text)?.[0] ?? "";
  const part = `${text.slice(withs.length)}\n`;
  const head = `with Surroundings; use Surroundings;${withs && "\n"}${withs.slice(0, -1)} procedure Example is`;
  const forms = [`${head}\n${part}end Example;\n`, `${head}\n${part}begin null; end Example;\n`];
  const parses = (form: string): boolean => !parse(new Source("example.adb", form)).hasErrors;
  return { text: forms.find(parses) ?? `${head} begin\n${part}end Example;\n`, flagged, isPart, ownLines };
}
