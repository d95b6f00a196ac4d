// Generates the records' JSON Schema from their TypeScript types. A test checks that the published file is current.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import prettier from "prettier";
import { createGenerator } from "ts-json-schema-generator";

const inRecords = (path) => fileURLToPath(new URL(`../packages/records/${path}`, import.meta.url));

export function generateSchema() {
  const settings = { path: inRecords("src/types.ts"), additionalProperties: true, skipTypeCheck: true, topRef: false };
  return { title: "adapipe record", ...createGenerator(settings).createSchema("AnyRecord") };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const filepath = inRecords("schema.json");
  const options = { ...(await prettier.resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await prettier.format(JSON.stringify(generateSchema(), null, 2), options));
}
