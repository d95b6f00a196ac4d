import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Source } from "@adapipe/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compilerSwitches, loadProjectTree, parseGpr, PROJECT_CATALOG } from "../src/index.ts";
import { CASES } from "./cases.ts";
import { empty, load, scratch } from "./scratch.ts";

const SEED = 83;
const piecesOf = (text) => text.match(/"[^"]*"|\w+|:=|=>|\s+|./g) ?? [];
const projectTexts = CASES.flatMap(({ files }) => Object.entries(files)).flatMap(([name, text]) =>
  name.endsWith(".gpr") ? text : [],
);
const piece = fc.oneof(
  fc.constantFrom(...new Set(projectTexts.flatMap(piecesOf))),
  fc.string({ unit: "binary", maxLength: 2 }),
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.array(piece, { maxLength: 2 })), {
  minLength: 1,
  maxLength: 4,
});

function mutated(text, changes) {
  const pieces = piecesOf(text);
  for (const [at, removed, added] of changes) pieces.splice(at % (pieces.length + 1), removed, ...added);
  return pieces.join("");
}

function checkSpans(node, outer) {
  if (node.kind) expect(node.first >= outer.first && node.last <= outer.last && node.first <= node.last + 1).toBe(true);
  for (const child of Object.values(node)) if (typeof child === "object") checkSpans(child, node.kind ? node : outer);
}

test("a mutated project file parses to a tree whose nodes nest", () => {
  const property = fc.property(fc.constantFrom(...projectTexts), edits, (text, changes) => {
    const { root } = parseGpr(new Source("p.gpr", mutated(text, changes)));
    checkSpans(root, root);
  });
  fc.assert(property, { seed: SEED, numRuns: 1500 });
});

test("a truncated project file always has an error", () => {
  const whole = projectTexts.filter(
    (text) => text.length > 200 && parseGpr(new Source("p.gpr", text)).diagnostics.length === 0,
  );
  expect(whole.length).toBeGreaterThan(5);
  for (const text of whole) {
    for (let end = 0; end < text.trimEnd().length; end++) {
      expect(parseGpr(new Source("p.gpr", text.slice(0, end))).diagnostics).not.toHaveLength(0);
    }
  }
});

test("a tree with a mutated or truncated file loads, and every message has a place", () => {
  const property = fc.property(
    fc.constantFrom(...CASES),
    fc.nat(),
    edits,
    fc.option(fc.nat()),
    ({ files }, pick, changes, cut) => {
      const cwd = scratch(files);
      const names = Object.keys(files).filter((name) => files[name] !== "");
      const name = names[pick % names.length];
      const text = cut === null ? mutated(files[name], changes) : files[name].slice(0, cut % files[name].length);
      // A mutant must not send the search outside its folder.
      writeFileSync(join(cwd, name), text.replace(/"[/\\]|\.\.(?!\/\w)/g, '"'));
      const tree = loadProjectTree(names[0], { cwd, env: {} });
      const { sources, diagnostics } = tree.sources("all");
      for (const source of sources) compilerSwitches(tree, source);
      for (const project of tree.projects) for (const pkg of ["", ...project.packages]) project.attributes(pkg);
      for (const { id, line, column } of [...tree.diagnostics, ...diagnostics]) {
        expect(id in PROJECT_CATALOG && line >= 1 && column >= 1).toBe(true);
      }
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 600 });
});

const SAVED = {
  "a BOM": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "UTF-16": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "a final Ctrl-Z": (text) => `${text}\x1a`,
  "no last line end": (text) => text.trimEnd(),
  "blank lines, tabs and form feeds": (text) => `\n${text.replaceAll("\n", " \t\n\n\f\n")}`,
};

test.for(Object.keys(SAVED))("projects and lists saved with %s give the same result", (form) => {
  const texts = {
    "p.gpr": `with "q"; -- déjà\nproject P is\n Dossier_É := "é";\n for Source_Dirs use (DOSSIER_é);
      for Source_List_File use "in";\n for Excluded_Source_List_File use "out";\nend P;\n`,
    in: "été.ads\n-- comment\na.ads\nb.ads\n",
    out: "b.ads\n",
    path: "là\n",
    "là/q.gpr": "abstract project Q is\nend Q;\n",
  };
  const saved = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, SAVED[form](text)]));
  const { sources, problems } = load(
    { ...saved, ...empty("é/été.ads é/a.ads é/b.ads é/c.ads") },
    { env: { GPR_PROJECT_PATH_FILE: "path" } },
  );
  expect([problems(), sources()]).toEqual([[], ["é/a.ads", "é/été.ads"]]);
});
