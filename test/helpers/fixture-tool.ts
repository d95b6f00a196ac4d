import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { bundlePrograms } from "../../scripts/build/bundles.mjs";

/** Builds test/fixtures/NAME.ts as the real commands are built, for one test file, and gives the script's path. */
export async function buildFixtureTool(name: string): Promise<string> {
  const dist = mkdtempSync(join(tmpdir(), "adapipe-"));
  afterAll(() => rmSync(dist, { recursive: true, force: true }));
  await bundlePrograms({ [name]: `test/fixtures/${name}.ts` }, dist);
  return join(dist, `${name}.cjs`);
}
