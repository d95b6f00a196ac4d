import { parse, Source } from "@adapipe/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { escaped } from "../shared/markup.ts";
import { CodeWriter } from "./code.ts";
import { declarationsOf } from "./declarations.ts";

function linesOf(text, anchors = []) {
  const tree = parse(new Source("a.adb", text));
  declarationsOf(tree);
  const writer = new CodeWriter(tree.tokens, { anchors, underlined: [], onlyAda83: false });
  return {
    lines: Array.from({ length: tree.source.lineCount }, (_, at) => writer.line(at + 1)),
    isStale: writer.isStale,
  };
}

test("any text is shown whole, a line for a line", () => {
  const pieces = [
    "\n",
    "\r\n",
    "\r",
    " ",
    "\t",
    "\f",
    "--",
    '"',
    "'",
    "<",
    "&",
    "$X",
    "😀",
    "é",
    "\x01",
    "1.0e",
    "X",
    ";",
  ];
  const words = [
    "#if X then\n",
    "#else\n",
    "#end if;\n",
    "package ",
    "procedure ",
    "generic ",
    "type ",
    " is ",
    "pragma ",
    "end",
  ];
  const property = fc.property(fc.array(fc.constantFrom(...pieces, ...words), { size: "medium" }), (parts) => {
    const text = `${parts.join("")};`;
    const shown = linesOf(text).lines.map((line) => line.replace(/<[^>]*>/g, ""));
    expect(shown).toEqual(text.split(/\r\n|\r|\n/).map(escaped));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("attributes, later reserved words as names, and skipped branches each look like what they are", () => {
  const text = "package P is\n   Until : T := A'Range;\n#if False then\n   B;\n   C;\n#end if;\nend;";
  expect(linesOf(text).lines.slice(1, 5)).toEqual([
    `   Until : T := A'<span class="t">Range</span>;`,
    '<span class="directive">#if False then</span>',
    '   <span class="skipped">B;</span>',
    '<span class="skipped">   C;</span>',
  ]);
});

test("a column counts characters, and an operator is named with or without its quotes", () => {
  const anchors = [
    { line: 1, column: 14, name: '"&"', attributes: 'href="#"' },
    { line: 1, column: 16, name: "y", attributes: undefined },
  ];
  const { lines, isStale } = linesOf('X : T := "😀" & Y;', anchors);
  expect(lines[0]).toContain('<a id="1:14" href="#">&amp;</a> <span class="unresolved" title="Unresolved">Y</span>;');
  expect(isStale).toBe(false);
  expect(linesOf("X : T;", anchors).isStale).toBe(true);
});
