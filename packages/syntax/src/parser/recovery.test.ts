import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { grammarFixtures } from "../../fixtures/index.ts";
import { forEachChild, lex, parse, Source, walk } from "../index.ts";

const VALID = `package body P is
   type R is record
      A : Integer;
   end record;
   package Lists is new Ada.Lists (R);

   procedure First (X : Integer; Y : out Integer) is
      Z : Integer := 1;
   begin
      if X > 0 then
         if X > F (1, 2) then
            Y := 1;
         end if;
         Y := 2;
      end if;
      while Y > 0 loop
         case Y is
            when 1 => return;
            when others => Put ("a");
         end case;
      end loop;
   end First;

   procedure Last is
   begin
      null;
   end Last;
end P;
`;

describe("one error gives one message, and the rest of the file is read", () => {
  it.each([
    ["Y := 1;", "Y := 1", '12:19 missing ";"'],
    ["Y := 1;", "Y := ;", '12:18 expected an expression, found ";"'],
    ["Y := 1;", "Y = 1;", '12:15 expected ":=", found "="'],
    ["Y := 1;", "Y := A and B or C;", '12:26 mixing "and" and "or" needs parentheses'],
    ["Y := 1;", "Y := 2 * -1;", '12:22 "-" and its operand need parentheses here'],
    ["Y := 1;", "Y := 1 ? 2;", '12:20 illegal character "?"'],
    ["Y := 1;", "", "11:30 missing a statement"],
    ["F (1, 2)", "F (1, 2", '11:25 expected ")", found "then"'],
    ["F (1, 2)", "F (1 2)", '11:22 expected "," or ")", found "2"'],
    ["X > 0 then", "X > 0", '10:15 missing "then"'],
    ["if X > 0", "X > 0", '10:7 missing "if"'],
    ["         end if;\n", "", '13:10 missing "end if;" for the "if" at line 11'],
    ["Y := 2;", "Y := 2;\n         end loop;", '15:10 this "end loop" has nothing to close'],
    ["end loop;", "end if;", '21:7 expected "end loop;" for the "loop" at line 16'],
    ["return;", "return", '18:29 missing ";"'],
    ['"a");', '"a);', "19:33 missing closing quote"],
    ["end First;", "end Frist;", '22:4 expected "end First;" for the "procedure" at line 7'],
    ["   end First;\n", "", '23:4 missing "end First;" for the "procedure" at line 7'],
    ["   begin\n      if", "      if", '9:7 missing "begin" for the "procedure" at line 7'],
    ["Integer) is", "Integer);", '7:50 expected "is", found ";"'],
    ["Integer) is", "Integer)", '7:50 missing "is"'],
    ["Integer) is", "Integer is", '7:50 expected ")", found "is"'],
    ["Integer; Y", "Integer, Y", '7:32 expected ";" or ")", found ","'],
    ["procedure First", "First", '7:4 missing "procedure"'],
    ["Z : Integer", "Z Integer", '8:9 expected ":", found "Integer"'],
    ["Z : Integer", "Delta : Integer", '8:7 the reserved word "Delta" cannot be a name'],
    ["Z : Integer", "Z", "8:7 expected a declaration, found a statement"],
    ["   end record;\n", "", '4:4 missing "end record;" for the "record" at line 2'],
    ["is new Ada", "is Ada", '5:21 expected "new", found "Ada"'],
    ["end P;", "", '27:13 missing "end P;" for the "package" at line 1'],
  ])("%j written as %j", (from, to, message) => {
    const tree = parse(new Source("p.adb", VALID.replace(from, to)));
    const messages = tree.diagnostics.map(({ offset, text }) => {
      const { line, column } = tree.source.position(offset);
      return `${line}:${column} ${text}`;
    });
    const bodies = tree.root.units[0].item.declarations.filter(({ kind }) => kind === "subprogram_body");
    expect(messages).toEqual([message]);
    expect(bodies.map(({ specification }) => specification.name.key)).toEqual(["first", "last"]);
  });

  it("reports two errors apart", () => {
    const { diagnostics } = parse(new Source("p.adb", VALID.replace("Y := 1", "Y :=").replace("null;", "null")));
    expect(diagnostics.map(({ text }) => text)).toEqual(['expected an expression, found ";"', 'missing ";"']);
  });
});

describe("any text", () => {
  const texts = grammarFixtures.map(({ source }) => source.text);
  const words = grammarFixtures.flatMap(({ source }) => {
    const { tokens } = lex(source);
    return Array.from({ length: tokens.count }, (_, index) => ` ${tokens.text(index)} `);
  });
  const oddities = [
    "\n#if A\n",
    "\n#else\n",
    "\n#end if;\n",
    "$A",
    '"',
    "'",
    '["03B1"]',
    "--",
    "\n",
    "\r",
    "\0",
    "𝛼",
    "\ud800",
  ];
  const insertion = fc.oneof(fc.constant(""), fc.constantFrom(...words), fc.constantFrom(...oddities));
  const edit = fc.record({ at: fc.nat(6000), length: fc.constantFrom(0, 1, 5, 30, 9000), insertion });
  const mutated = fc.tuple(fc.constantFrom(...texts), fc.array(edit, { maxLength: 5 })).map(([original, edits]) =>
    edits.reduce((text, { at, length, insertion }) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + insertion + text.slice(start + length);
    }, original),
  );
  const soup = fc.array(insertion, { maxLength: 80, size: "max" }).map((parts) => parts.join(""));
  const anyText = fc.oneof({ arbitrary: mutated, weight: 3 }, { arbitrary: soup, weight: 1 });
  const settings = { seed: 7, numRuns: 1500 };

  it("loses no character: tokens and trivia cover all but white space", () => {
    const property = fc.property(anyText, (text) => {
      const { tokens } = parse(new Source("a", text));
      const spans = [tokens, tokens.trivia].flatMap((list) =>
        Array.from({ length: list.count }, (_, index) => [list.start(index), list.end(index)]),
      );
      let covered = 0;
      for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
        if (start < covered || text.slice(covered, start).trim() !== "") return false;
        covered = end;
      }
      return covered === text.length;
    });
    fc.assert(property, settings);
  });

  it("gives a tree whose children lie in order within their parents, and a message for each error node", () => {
    const property = fc.property(anyText, (text) => {
      const tree = parse(new Source("a", text));
      let isSound = tree.root.last === tree.tokens.count - 2;
      walk(tree.root, (node) => {
        let next = node.first;
        isSound &&= node.kind !== "error" || tree.hasErrors;
        forEachChild(node, (child) => {
          isSound &&= child.first >= next && child.last <= node.last;
          next = child.last + 1;
        });
      });
      return isSound;
    });
    fc.assert(property, settings);
  });
});
