import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

export default defineConfig(tests, {
  testMatch: "take.ts",
  outputDir: "../../test-results",
  use: {
    viewport: { width: 1440, height: 800 },
    timezoneId: "UTC",
    // Text with coloured fringes makes larger files, and looks wrong once scaled.
    launchOptions: { ...tests.use.launchOptions, args: ["--disable-lcd-text"] },
  },
});
