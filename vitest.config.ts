import { defineConfig } from "vitest/config";

// The tests in test/install set up new checkouts from the registry, which takes minutes: `npm run test:install`.
const INSTALL = "test/install/*.test.ts";

export default defineConfig(({ mode }) => ({
  test:
    mode === "install"
      ? { include: [INSTALL], testTimeout: 300_000, hookTimeout: 300_000, maxConcurrency: 2 }
      : {
          include: ["{packages,tools,test}/**/*.test.ts"],
          exclude: [INSTALL, "**/node_modules"],
          testTimeout: 60_000,
          // The default leaves one core idle, which is half of a small CI machine.
          maxWorkers: "100%",
        },
}));
