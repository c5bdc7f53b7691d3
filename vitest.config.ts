import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{shared,server,web}/src/**/*.test.ts", "examples/*.test.ts"],
    maxWorkers: 2,
    silent: "passed-only",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
