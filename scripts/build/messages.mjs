// The module "adapipe:messages": what every tool in tools/ answers to --list-messages, as NDJSON. Asking the tools
// themselves means that a new tool or message cannot be forgotten, and that no tool has to import another.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { browserCode } from "./browser.mjs";
import { allTools, ROOT } from "./workspace.mjs";

let listing;

/** An esbuild plugin. `settings` are those that commands are bundled with. */
export function ownMessages(settings) {
  return messagesModule(() => (listing ??= askTools(settings)));
}

function messagesModule(text) {
  return {
    name: "own-messages",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^adapipe:messages$/ }, ({ path }) => ({ path, namespace: "own-messages" }));
      onLoad({ filter: /./, namespace: "own-messages" }, async () => ({ contents: await text(), loader: "text" }));
    },
  };
}

/** Listing messages loads nothing lazily, so the largest libraries need not be bundled for it. */
const withoutLazyPackages = {
  name: "without-lazy-packages",
  setup({ onResolve }) {
    onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      return kind === "dynamic-import" && !path.startsWith("@adapipe/") ? { path, external: true } : undefined;
    });
  },
};

async function askTools(settings) {
  const mainOf = (tool) => join(ROOT, "tools", tool, "src/main.ts");
  const tools = allTools().filter((tool) => tool !== "adapipe" && existsSync(mainOf(tool)));
  const outdir = mkdtempSync(join(tmpdir(), "adapipe-messages-"));
  try {
    const entryPoints = Object.fromEntries(tools.map((tool) => [tool, mainOf(tool)]));
    await build({
      ...settings,
      entryPoints,
      outdir,
      write: true,
      plugins: [browserCode, messagesModule(() => ""), withoutLazyPackages],
    });
    const ask = (tool) =>
      execFileSync(process.execPath, [join(outdir, `${tool}.cjs`), "--list-messages"], { input: "" });
    return tools.map(ask).join("");
  } finally {
    rmSync(outdir, { recursive: true, force: true });
  }
}
