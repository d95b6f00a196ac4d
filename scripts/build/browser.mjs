// The module "adapipe:browser": the script and the style sheet of ada-html's pages, bundled for browsers, as two strings.
import { build } from "esbuild";
import { licenceText } from "./licences.mjs";
import { ROOT } from "./workspace.mjs";

const NAME = "adapipe:browser";
let bundling;
let inputs = [];

/** An esbuild plugin. */
export const browserCode = {
  name: "browser-code",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^adapipe:browser$/ }, ({ path }) => ({ path, namespace: "browser-code" }));
    onLoad({ filter: /./, namespace: "browser-code" }, () => (bundling ??= bundle()));
  },
};

/** The source files that an input of a bundle stands for. */
export function browserInputs(input) {
  return input.endsWith(NAME) ? inputs : [input];
}

async function bundle() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { script: "tools/html/browser/main.ts", styles: "tools/html/browser/styles/index.css" },
    outdir: "unwritten",
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    target: ["chrome105", "firefox115", "safari16"],
    logLevel: "warning",
  });
  inputs = Object.keys(metafile.inputs);
  const [script, styles] = [".js", ".css"].map((suffix) => outputFiles.find(({ path }) => path.endsWith(suffix)).text);
  // Every site carries a copy of the third-party code, and so has to carry its licences.
  return { contents: JSON.stringify({ script: `/*\n${licenceText(inputs)}*/\n${script}`, styles }), loader: "json" };
}
