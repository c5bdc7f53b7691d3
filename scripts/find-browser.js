import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/**
 * The path of a Chromium or Chrome that is already on this machine. `CHROMIUM_PATH` names one outright.
 * @returns {string | undefined}
 */
export function findSystemBrowser() {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    join(process.env.PROGRAMFILES ?? "/", "Google/Chrome/Application/chrome.exe"),
  ];
  return process.env.CHROMIUM_PATH ?? [...onPath, ...installed].find((path) => existsSync(path));
}
