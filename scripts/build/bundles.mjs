// Commands are CommonJS, because Node starts that much sooner than an ES module. Libraries are ES modules.
import { isBuiltin } from "node:module";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { browserCode, browserInputs } from "./browser.mjs";
import { writeProgram } from "./bytecode.mjs";
import { bundleSemantics, lateSemantics, loadsSemanticsLate } from "./late-semantics.mjs";
import { ownMessages } from "./messages.mjs";
import { ROOT, writeWhole } from "./workspace.mjs";

const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  target: "node20",
  metafile: true,
  write: false,
  legalComments: "none",
  logLevel: "warning",
};

const COMMONJS = {
  ...COMMON,
  format: "cjs",
  // Names stay, so that profiles and stack traces can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  // A real import() would start the loader for ES modules.
  supported: { "dynamic-import": false },
  define: { "import.meta.filename": "__filename", "import.meta.dirname": "__dirname", "import.meta.url": "__fileUrl" },
  banner: { js: '"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;' },
  outExtension: { ".js": ".cjs" },
};

/** Bundles programs, given as a map from name to entry, into `outdir`. Returns the source files that went in. */
export async function bundlePrograms(entryPoints, outdir) {
  const lazy = new Map();
  const plugins = [browserCode, ownMessages(COMMONJS), lazyPackages(lazy)];
  const programs = await build({ ...COMMONJS, entryPoints, outdir, plugins });
  const packages = await build({
    ...COMMONJS,
    entryPoints: Object.fromEntries(lazy),
    outdir: join(outdir, "lazy"),
  });
  const late = Object.entries(entryPoints).filter(([, entry]) => loadsSemanticsLate(entry, programs.metafile));
  if (late.length === 0) return [...save(packages), ...save(programs, writeProgram)];

  const lean = await build({
    ...COMMONJS,
    entryPoints: Object.fromEntries(late),
    outdir,
    plugins: [lateSemantics, ...plugins],
  });
  const replaced = new Map(lean.outputFiles.map((file) => [file.path, file]));
  const outputFiles = programs.outputFiles.map((file) => replaced.get(file.path) ?? file);
  save(await bundleSemantics(COMMONJS, outdir));
  return [...save(packages), ...save({ ...programs, outputFiles }, writeProgram)];
}

/** Bundles libraries so that they share their code: a tree parsed through one is the same class in another. */
export async function bundleLibraries(folders, outdir) {
  const entryPoints = Object.fromEntries(folders.map((folder) => [basename(folder), join(folder, "src/index.ts")]));
  const js = 'import { createRequire as __require0 } from "node:module";\nconst require = __require0(import.meta.url);';
  const plugins = [browserCode, ownMessages(COMMONJS)];
  const settings = { ...COMMON, format: "esm", splitting: true, banner: { js }, plugins };
  const result = await build({ ...settings, entryPoints, outdir });
  // esbuild makes a chunk for every import(), even for one in code that it has dropped.
  const used = new Set(Object.keys(entryPoints).map((name) => join(outdir, `${name}.js`)));
  const outputs = new Map(Object.entries(result.metafile.outputs).map(([path, output]) => [join(ROOT, path), output]));
  for (const path of used) {
    for (const target of outputs.get(path).imports) if (!target.external) used.add(join(ROOT, target.path));
  }
  return save({ ...result, outputFiles: result.outputFiles.filter(({ path }) => used.has(path)) });
}

/** Gives each third-party package that is loaded with import() a file of its own, which most runs never read. */
function lazyPackages(found) {
  const fileName = (name) => name.replace(/^@/, "").replaceAll("/", "-");
  return {
    name: "lazy-packages",
    setup({ onResolve, onLoad, resolve }) {
      onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir }) => {
        if (kind !== "dynamic-import" || isBuiltin(path) || path.startsWith("@adapipe/")) return undefined;
        const resolved = await resolve(path, { kind: "import-statement", resolveDir });
        if (resolved.errors.length > 0) return { errors: resolved.errors };
        found.set(fileName(path), resolved.path);
        return { path: fileName(path), namespace: "lazy" };
      });
      onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
        contents: `export * from "./lazy/${path}.cjs"; export { default } from "./lazy/${path}.cjs";`,
      }));
      onResolve({ filter: /./, namespace: "lazy" }, ({ path }) => ({ path, external: true }));
    },
  };
}

function save({ outputFiles, metafile }, write = writeWhole) {
  for (const { path, text } of outputFiles) write(path, text);
  return Object.keys(metafile.inputs).flatMap(browserInputs);
}
