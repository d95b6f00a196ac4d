// Node reads all of a program's bytecode as it starts, used or not. So a program that resolves names only under some
// option gets packages/semantics from a file of its own, and hands that file its own copy of packages/syntax.
import { join, relative } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./workspace.mjs";

const SEMANTICS = "packages/semantics/src/index.ts";
const SYNTAX = "@adapipe/syntax";
const FILE = "./lazy/semantics.cjs";

/** Whether an entry reaches the package, but only through import(). */
export function loadsSemanticsLate(entry, { inputs }) {
  const reaches = (follows) => {
    const files = new Set([relative(ROOT, entry).replaceAll("\\", "/")]);
    for (const file of files) for (const { path } of inputs[file]?.imports.filter(follows) ?? []) files.add(path);
    return files.has(SEMANTICS);
  };
  return reaches(() => true) && !reaches(({ kind }) => kind !== "dynamic-import");
}

/** An esbuild plugin for such a program. */
export const lateSemantics = {
  name: "late-semantics",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@adapipe\/semantics$/ }, ({ path }) => ({ path, namespace: "late" }));
    onResolve({ filter: /^\.\/lazy\//, namespace: "late" }, ({ path }) => ({ path, external: true }));
    onLoad({ filter: /./, namespace: "late" }, () => ({
      contents: `module.exports = require("${FILE}")(require("${SYNTAX}"));`,
      resolveDir: join(ROOT, "packages/semantics"),
    }));
  },
};

/** `settings` are those that commands are bundled with. */
export function bundleSemantics(settings, outdir) {
  const start = `module.exports = (syntax) => ((module, require) => {`;
  const end = `return module.exports;})({}, (name) => (name === "${SYNTAX}" ? syntax : require(name)));`;
  return build({
    ...settings,
    entryPoints: [join(ROOT, SEMANTICS)],
    outfile: join(outdir, FILE),
    external: [SYNTAX],
    banner: { js: settings.banner.js + start },
    footer: { js: end },
  });
}
