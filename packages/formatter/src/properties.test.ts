import { join } from "node:path";
import { lex, Source } from "@adapipe/syntax";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { grammarFixtures } from "../../syntax/fixtures/index.ts";
import { format } from "./index.ts";

const own = ["layout.adb", "layout.gpr"].map((name) => Source.read(join(import.meta.dirname, "../fixtures", name)));
const samples = [...grammarFixtures.map(({ source }) => source), ...own].map((source) => {
  const { tokens } = lex(source);
  return { file: source.file, words: Array.from({ length: tokens.count }, (_, index) => tokens.text(index)) };
});

const sample = fc.nat(samples.length - 1);
const column = fc.nat(14).map((count) => " ".repeat(count));
const comment = fc.constantFrom(
  "--",
  "-- a",
  "--  Two words",
  "--# special",
  `--  ${"long words ".repeat(6)}end`,
  "--  温度",
);
const gap = fc.oneof(
  fc.constantFrom("\n", "\n\n", "\n\n\n", "\t", "\n\f\n"),
  fc.tuple(column, comment, column).map(([before, text, after]) => `${before} ${text}\n${after}`),
  fc
    .tuple(fc.array(fc.tuple(fc.constantFrom("\n", "\n\n"), column, comment), { minLength: 1, maxLength: 3 }), column)
    .map(([comments, after]) => `${comments.flat().join("")}\n${after}`),
);
const gaps = fc.array(fc.tuple(fc.nat(5000), gap), { maxLength: 60, size: "max" });
const placement = fc.constantFrom("auto", "separate", "attached");
const options = fc.record(
  {
    width: fc.constantFrom(32, 50, 79, 120),
    indent: fc.integer({ min: 1, max: 4 }),
    continuation: fc.integer({ min: 1, max: 4 }),
    isPlacement: placement,
    thenPlacement: placement,
    loopPlacement: placement,
    operatorBreak: fc.constantFrom("before", "after"),
    maxBlankLines: fc.constantFrom(0, 2),
    callThreshold: fc.nat(2),
    parameterThreshold: fc.nat(2),
    nameCase: fc.constantFrom("upper", "mixed"),
    ...Object.fromEntries(
      "align alignModes keepLineBreaks indentComments commentBeginning fillComments useOnNewLine nameOnOwnLine insertBlankLines rmSpacing endNames useTabs"
        .split(" ")
        .map((name) => [name, fc.boolean()]),
    ),
  },
  { requiredKeys: [] },
);
const someOptions = fc
  .tuple(options, fc.nat(4))
  .map(([all, keep]) => Object.fromEntries(Object.entries(all).filter((_, index) => index % 4 < keep)));

function assemble(sample, inserted) {
  const { file, words } = samples[sample];
  const at = new Map(inserted.map(([position, text]) => [position % words.length, text]));
  return new Source(file, words.map((word, index) => (at.get(index) ?? " ") + word).join(""));
}

function textOf(source, request) {
  const result = format(source, request);
  expect(result.problems).toBeUndefined();
  return result.text;
}

/** Everything but layout and letter case, found without the lexer. */
const essence = (text) => text.replace(/\s|--/g, "").toLowerCase();
const settings = { seed: Number(process.env.SEED ?? 3), numRuns: Number(process.env.RUNS ?? 250) };

describe("with comments and line breaks between any tokens", () => {
  it("nothing is lost, and a second pass changes nothing", () => {
    const property = fc.property(sample, gaps, someOptions, (sample, inserted, options) => {
      const source = assemble(sample, inserted);
      const once = textOf(source, { options });
      if (!options.endNames) expect(essence(once)).toBe(essence(source.text));
      expect(textOf(new Source(source.file, once), { options })).toBe(once);
    });
    fc.assert(property, settings);
  });

  it("formatting some lines loses nothing either", () => {
    const property = fc.property(sample, gaps, fc.nat(60), fc.nat(9), (sample, inserted, first, count) => {
      const source = assemble(sample, inserted);
      expect(essence(textOf(source, { lines: [[first + 1, first + 1 + count]] }))).toBe(essence(source.text));
    });
    fc.assert(property, { ...settings, numRuns: 60 });
  });
});

it("the layout does not depend on single line breaks", () => {
  const breaks = fc.array(
    fc.tuple(
      fc.nat(5000),
      column.map((spaces) => `\n${spaces}`),
    ),
    { maxLength: 200, size: "max" },
  );
  const property = fc.property(sample, breaks, (sample, inserted) => {
    expect(textOf(assemble(sample, inserted))).toBe(textOf(assemble(sample, [])));
  });
  fc.assert(property, { ...settings, numRuns: 40 });
});
