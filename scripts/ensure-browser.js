// Sees to it that the browser tests have a browser: the system's, else Playwright's, else Debian's.
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findSystemBrowser } from "./find-browser.js";
import { run } from "./run.js";

function installFromDebian() {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  /** @param {string[]} args */
  const apt = (args) =>
    process.getuid?.() === 0 ? run("apt-get", args, env) : run("sudo", ["-n", "apt-get", ...args], env);
  return apt(["update", "-qq"]) && apt(["install", "-y", "-qq", "--no-install-recommends", "chromium"]);
}

// A download is no use on a machine that lacks the libraries that it needs.
async function playwrightBrowserStarts() {
  if (!existsSync(chromium.executablePath())) return false;
  return chromium.launch().then(
    (browser) => browser.close().then(() => true),
    () => false,
  );
}

const ready =
  findSystemBrowser() ||
  (await playwrightBrowserStarts()) ||
  (run("npx", ["playwright", "install", "chromium"]) && (await playwrightBrowserStarts())) ||
  (installFromDebian() && findSystemBrowser());

if (!ready) {
  console.error("The browser tests need Chromium or Chrome. Install one, or set CHROMIUM_PATH to its program.");
  process.exit(1);
}
