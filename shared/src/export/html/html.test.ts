import { chromium } from "@playwright/test";
import { afterAll, expect, it } from "vitest";
import { findSystemBrowser } from "../../../../scripts/find-browser.js";
import { levelOf } from "../../access/access";
import { accessOf } from "../../access/resolver";
import { worldbuilding } from "../../templates/worldbuilding";
import { matrixOf } from "../../testing/matrices";
import { writeMarkdown } from "../markdown/markdown";
import { sampleMatrices } from "../testing/contract";
import { TRACES } from "../testing/shop";
import { exportHtml } from "./html";

const browser = await chromium.launch({ executablePath: findSystemBrowser() });
afterAll(() => browser.close());
const page = await browser.newPage();
const open = (matrix) => page.setContent(exportHtml(matrix, {}).files[0].content);

function cellsShown() {
  const keyOf = (heading) => heading.querySelector("code").textContent;
  return [...document.querySelectorAll("td[class]")].map((cell) => {
    const role = cell.closest("table").rows[0].cells[cell.cellIndex];
    const level = { "✓": "allow", "✗": "deny" }[cell.textContent] ?? "conditional";
    return [keyOf(cell.parentElement.cells[0]), keyOf(role), level].join(" ");
  });
}

it("shows every cell once, and the user's text as text", async () => {
  const roles = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`r${at}`, { name: "</svg><img src=x>" }]));
  const wide = matrixOf(roles, { "<img src=x>": { r12: "allow", r29: ["own"] } }, { name: "</title><img src=x>" });
  for (const matrix of [wide, ...sampleMatrices(25).slice(2)]) {
    await open(matrix);
    const expected = matrix.resources.flatMap(({ key }) =>
      matrix.roles.map((role) => [key, role.key, levelOf(accessOf(matrix, [role.key], key))].join(" ")),
    );
    expect((await page.evaluate(cellsShown)).sort()).toEqual(expected.sort());
    expect([await page.locator("img").count(), await page.locator("svg rect").count()]).toEqual([
      0,
      matrix.roles.length,
    ]);
  }
});

it("has the sections of the Markdown, and fits the width of a printed page", async () => {
  await page.setViewportSize({ width: 960, height: 700 });
  await page.emulateMedia({ media: "print" });
  await open(worldbuilding);
  expect(await page.locator("h2").allInnerTexts()).toEqual(writeMarkdown(worldbuilding, {}).match(/(?<=^## ).*/gm));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(960);
});

it("shows each resource's scope beside it", async () => {
  await open(TRACES);
  expect(await page.locator("tr > :nth-child(2)").allTextContents()).toEqual(["Scope", "Global", "org", "project"]);
});
