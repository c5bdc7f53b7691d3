import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "~": fileURLToPath(new URL("web/src", import.meta.url)) } },
  test: {
    projects: [
      // Loading the server takes longer than most of its tests, so their files share a process. Leave no global changed.
      { extends: true, test: { name: "server", include: ["server/src/**/*.test.ts"], isolate: false } },
      {
        extends: true,
        test: {
          name: "isolated",
          include: ["{shared,web}/src/**/*.test.ts", "{examples,compatibility,docs,scripts}/*.test.ts"],
        },
      },
    ],
    restoreMocks: true,
    maxWorkers: 2,
    silent: "passed-only",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
