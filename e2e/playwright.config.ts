import { defineConfig } from "@playwright/test";
import { findSystemBrowser } from "../scripts/find-browser.js";

export default defineConfig({
  outputDir: "../test-results",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 860 },
    actionTimeout: 15_000,
    launchOptions: { executablePath: findSystemBrowser() },
  },
});
