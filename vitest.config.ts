import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["{packages,tools,test}/**/*.test.ts"], testTimeout: 60_000 },
});
