// Every story fails if a page or the server reaches for another machine; see the fixtures. This one asks for more.
import { once } from "node:events";
import { createServer } from "node:http";
import { expect } from "@playwright/test";
import { openExample, test } from "./fixtures";

test("no screen asks anything of another origin, and the server connects to nobody", async ({ page, server }) => {
  await openExample(page);
  const screens = page.getByRole("navigation").getByRole("link");
  expect(await screens.count()).toBeGreaterThan(5);
  for (const address of await screens.evaluateAll((links) => links.map((link) => link.getAttribute("href")))) {
    await page.getByRole("navigation").locator(`a[href="${address}"]`).first().click();
    await expect(page.getByText("Loading…")).toHaveCount(0);
  }
  await page.goto(new URL("/api-reference", server.link).href);
  await expect(page.getByLabel("Find a route")).toBeVisible();
  expect([[...server.requested], server.contacted()]).toEqual([[server.link.origin], []]);
});

test("a request to another origin, and a connection by the server, would be noticed", async ({ page, server }) => {
  const other = createServer((_, response) => response.end());
  await once(other.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${other.address().port}`;
  await server.stop();
  await server.start("--allow-address", "127.0.0.1");

  const post = async (path, data) => (await page.request.post(new URL(path, server.link).href, { data })).json();
  const { id } = await post("/api/webhooks", { url });
  await post(`/api/webhooks/${id}/test`);
  await expect.poll(() => server.contacted()).toContain("127.0.0.1");

  await page.evaluate((address) => fetch(address).catch(() => {}), url);
  await expect.poll(() => server.errors.splice(0).join()).toContain(url);
  await page.goto(url);
  expect(server.requested).toContain(url);
  server.errors.length = 0;
  other.closeAllConnections();
  other.close();
});
