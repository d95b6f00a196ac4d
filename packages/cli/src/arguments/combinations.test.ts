import { expect, test } from "vitest";
import { checkCombinations } from "./combinations.ts";

const RULES = {
  needs: [["dryRun", "clean", "purge"]],
  excludes: [["clean", "watch", "top"]],
  alternatives: [["one", "two", "three"]],
};

test.for([
  [{ dryRun: true, clean: false, purge: [] }, "--dry-run needs --clean or --purge"],
  [{ clean: true, top: 0 }, "--clean does not go with --top"],
  [{ two: "x", three: ["y"] }, "--two does not go with --three"],
])("%j is refused: %s", ([values, text]) => {
  expect(() => checkCombinations(values, RULES)).toThrow(text);
});

test("what one option excludes may go together", () => {
  expect(() => checkCombinations({ dryRun: true, purge: true, watch: true, top: 1, one: true }, RULES)).not.toThrow();
});
