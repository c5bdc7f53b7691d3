import { expect } from "@playwright/test";
import { axeFaults } from "./axe";
import { test } from "./fixtures";

test("someone without an account reads about every route", async ({ server, visit }) => {
  const page = await visit(new URL("/api-reference", server.link).href);
  const { paths } = await (await page.request.get(new URL("/api/openapi.json", server.link).href)).json();
  const routes = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, { summary }]) => `${method.toUpperCase()} ${path} ${summary}`),
  );
  const lines = page.getByRole("listitem");
  await expect(lines).toHaveCount(routes.length);
  expect((await lines.allTextContents()).sort()).toEqual(routes.sort());

  await page.getByLabel("Find a route").fill("post drafts/{id}/publish");
  await lines.click();
  await expect(page.getByText("Needs the permission")).toContainText("change:publish");
  await expect(page.getByRole("region", { name: /^Body/ })).toContainText("revision integer");
  await page.getByRole("region", { name: "Reply 200" }).getByText("provenance").click();
  await expect(page.getByRole("region", { name: "Reply 200" })).toContainText("emergency boolean");
  expect(await axeFaults(page)).toEqual([]);
});
