// node scripts/build.mjs               everything that the package `adapipe` ships, into dist/
// node scripts/build.mjs TOOL...       only the commands of these tools, into dist/
// node scripts/build.mjs --alone TOOL  everything that one tool's package ships, into tools/TOOL/dist/
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bundleLibraries, bundlePrograms } from "./build/bundles.mjs";
import { licenceText } from "./build/licences.mjs";
import { allTools, librariesOf, programsOf, ROOT, writeWhole } from "./build/workspace.mjs";

function buildCommands(tools, dist) {
  return bundlePrograms(Object.assign({}, ...tools.map(programsOf)), dist);
}

async function buildPackage(folder, tools) {
  const dist = join(ROOT, folder, "dist");
  const libraries = librariesOf(folder);
  const inputs = await buildCommands(tools, dist);
  for (const part of ["library", "types"]) rmSync(join(dist, part), { recursive: true, force: true });
  if (libraries.length > 0) {
    inputs.push(...(await bundleLibraries(libraries, join(dist, "library"))));
    (await import("./build/declarations.mjs")).writeDeclarations(libraries, join(dist, "types"));
  }
  writeWhole(join(dist, "schema.json"), readFileSync(join(ROOT, "packages/records/schema.json")));
  writeWhole(join(dist, "THIRD-PARTY-LICENSES.txt"), licenceText(inputs));
}

try {
  const { values, positionals: tools } = parseArgs({ options: { alone: { type: "string" } }, allowPositionals: true });
  const { alone } = values;
  const unknown = [...tools, ...(alone ? [alone] : [])].find((tool) => !allTools().includes(tool));
  if (unknown) throw new Error(`there is no tool ${unknown}; the tools are ${allTools().join(", ")}`);
  if (alone) await buildPackage(`tools/${alone}`, alone === "adapipe" ? allTools() : [alone]);
  else if (tools.length > 0) await buildCommands(tools, join(ROOT, "dist"));
  else await buildPackage(".", allTools());
} catch (error) {
  // esbuild has printed its own.
  if (!error.errors) console.error(`build: ${error.message}`);
  process.exitCode = 1;
}
