import { describe, expect, it } from "vitest";
import { foldName, lex, Source, Token } from "../index.ts";

function scan(text) {
  const { tokens, diagnostics } = lex(new Source("a", text));
  const indexes = Array.from({ length: tokens.count - 1 }, (_, index) => index);
  return {
    texts: indexes.map((index) => tokens.text(index)),
    kinds: indexes.map((index) => tokens.kind(index)),
    keys: indexes.map((index) => tokens.key(index)),
    errors: diagnostics.map(({ offset, text }) => `${offset}: ${text}`),
  };
}

describe("the lexer", () => {
  it.each([
    ["1..2", ["1", "..", "2"]],
    ["1_000.5E-3 16#F.F#e+2 2:1_0:", ["1_000.5E-3", "16#F.F#e+2", "2:1_0:"]],
    ["T'('a')", ["T", "'", "(", "'a'", ")"]],
    ["T'(''')", ["T", "'", "(", "'''", ")"]],
    ["Interface'('a')", ["Interface", "'", "(", "'a'", ")"]],
    ["X.all'A'B", ["X", ".", "all", "'", "A", "'", "B"]],
    ["T'Digits'A'B", ["T", "'", "Digits", "'", "A", "'", "B"]],
    ["when '-'|'\"'", ["when", "'-'", "|", "'\"'"]],
    ["'𝛼' ,'[\"03C0\"]','['", ["'𝛼'", ",", "'[\"03C0\"]'", ",", "'['"]],
    ['"a""--" "["03C0"]" "["', ['"a""--"', '"["03C0"]"', '"["']],
    ["%a%%b%", ["%a%%b%"]],
    ['["a"] ["41"]', ["[", '"a"', "]", "[", '"41"', "]"]],
    ['Caf["E9"]_2', ['Caf["E9"]_2']],
    ['f"{"}"}\\"" A', ['f"{"}"}\\""', "A"]],
    ["A -- B\fC\u00a0D", ["A", "C", "D"]],
    ["<<L>>X:=<>=>**/=", ["<<", "L", ">>", "X", ":=", "<>", "=>", "**", "/="]],
  ])("splits %s", (text, texts) => {
    expect(scan(text)).toMatchObject({ texts, errors: [] });
  });

  it("takes ! for |, and reserved words in any case", () => {
    expect(scan("! BEGIN bEgIn Begins").kinds).toEqual([Token.Bar, Token.Begin, Token.Begin, Token.Identifier]);
  });

  it("gives one key to every spelling of a name", () => {
    expect(scan('CAFÉ café Caf["E9"] caf["00c9"]').keys).toEqual(Array(4).fill("café"));
    expect(["ΟΔΟΣ", "οδος", "Straße"].map(foldName)).toEqual(["οδοσ", "οδοσ", "straße"]);
  });

  it("warns where a Unicode line separator may hide code in a comment", () => {
    expect(scan("-- a\u2028X : T;\n-- b\u2029\n").errors).toEqual([
      expect.stringMatching(/^4: U\+2028 ends this comment/),
    ]);
    const ellipsis = Source.fromBytes("a", Buffer.from("-- Wait\x85 and see", "latin1"));
    expect(lex(ellipsis).diagnostics).toEqual([]);
  });

  it("keeps names apart as its table grows", () => {
    const names = Array.from({ length: 30_000 }, (_, index) => `n${index.toString(36)}_x`);
    expect(scan(names.join(" ").toUpperCase()).keys).toEqual(names);
  });

  it.each([
    ["A__B", "2: an underscore in a name must stand between two letters or digits"],
    ["A_", "1: an underscore in a name must stand between two letters or digits"],
    ["1__0", "2: a digit is expected here"],
    ["8#19#", '3: "9" is not a digit in base 8'],
    ["17#1#", "0: the base of a number must be in 2 .. 16"],
    ["16#F", '4: missing "#" at the end of a based number'],
    ["5mod", "1: a number must be separated from the word after it"],
    ['"abc\nX', "0: missing closing quote"],
    ['"a\tb"', "2: a string cannot hold a tab or another control character"],
    ["A ?? B", '2: illegal character "?"'],
    ["A → B", "2: illegal character U+2192"],
  ])("reports %j once", (text, error) => {
    expect(scan(text).errors).toEqual([error]);
  });
});
