// Programs written from the Reference Manual's rules, judged by the cross-references that GNAT writes for them.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { readAli } from "@adapipe/ali";
import { unitFinder } from "@adapipe/project";
import { parse, Source } from "@adapipe/syntax";
import { expect, it } from "vitest";
import { folder, need } from "../../../test/helpers/index.ts";
import { firstDeclaration, placeOf, Program } from "../src/index.ts";

const FIXTURES = join(import.meta.dirname, "../fixtures");
/** Reference, modification, static call, dispatching call, with, body, completion. */
const KINDS = "rmsRwbc";

function compile(fixture) {
  const cwd = folder();
  execFileSync("gnatchop", ["-q", "-gnat2022", join(FIXTURES, fixture)], { cwd });
  const sources = readdirSync(cwd);
  const hasBody = (name) => name.endsWith(".ads") && sources.includes(name.replace(/s$/, "b"));
  const isCompiled = (name) => !hasBody(name) && !/^separate/im.test(Source.read(join(cwd, name)).text);
  execFileSync("gcc", ["-c", "-gnatc", "-gnatws", "-gnatX", ...sources.filter(isCompiled)], { cwd });
  return { cwd, sources };
}

/** An operator is placed inside its quotes by GNAT, and at them by us, so a line and a name identify each use. */
function byCompiler(cwd, sources) {
  const uses = new Map();
  for (const ali of readdirSync(cwd).filter((name) => name.endsWith(".ali"))) {
    for (const entity of readAli(join(cwd, ali)).entities()) {
      for (const { file, line, column, kind } of entity.references) {
        if (!KINDS.includes(kind) || !sources.includes(file)) continue;
        const name = entity.name.replaceAll('"', "").toLowerCase();
        const lines = Source.read(join(cwd, file)).text.split("\n");
        const written = lines[line - 1].slice(column - 1).toLowerCase();
        const place = `${file}:${line}:${column} ${name}`;
        const isOwnName = file === entity.file && line === entity.line && column === entity.column;
        if (written.startsWith(name) && !isOwnName)
          uses.set(place, [...(uses.get(place) ?? []), `${entity.file}:${entity.line}`]);
      }
    }
  }
  return uses;
}

function byUs(cwd, sources) {
  const program = new Program({ finder: unitFinder(undefined, [cwd]), load: (path) => parse(Source.read(path)) });
  const uses = new Map();
  for (const file of sources) {
    const tree = program.tree(join(cwd, file));
    for (const { token, entity } of program.analyze(tree).references) {
      const { line, column } = tree.tokens.position(token);
      const text = tree.tokens.text(token).toLowerCase();
      const declaration = entity && placeOf(firstDeclaration(entity));
      const place = `${file}:${line}:${column + Number(text.startsWith('"'))} ${text.replaceAll('"', "")}`;
      uses.set(place, declaration ? `${basename(declaration.file)}:${declaration.line}` : "unresolved");
    }
  }
  return uses;
}

it.for(readdirSync(FIXTURES))("resolves every name of %s as GNAT does", (fixture, context) => {
  need(context, "gnat", "gnatchop");
  const { cwd, sources } = compile(fixture);
  const [theirs, ours] = [byCompiler(cwd, sources), byUs(cwd, sources)];
  expect(theirs.size).toBeGreaterThan(50);
  const differences = [...theirs].filter(([place, targets]) => !targets.includes(ours.get(place)));
  expect(differences.map(([place, targets]) => `${place}: GNAT ${targets[0]}, we ${ours.get(place)}`)).toEqual([]);
  expect([...ours].filter(([, target]) => target === "unresolved")).toEqual([]);
});
