import { once } from "node:events";
import { createServer, request } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { expect } from "@playwright/test";
import { TOTP } from "otpauth";
import { generate } from "selfsigned";
import { ADMIN, button, cell, dialog, footer, join, link, openExample, shownOnce, signIn, tab, test } from "./fixtures";

async function listening(server) {
  await once(server.unref().listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

test("a viewer is invited to one matrix, can only read it, and is out once disabled", async ({
  page: admin,
  visit,
}) => {
  await openExample(admin);
  await link(admin, "Settings").click();
  await tab(admin, "Accounts").click();
  await button(admin, "Invite").click();
  await admin.getByLabel("Email").fill("viewer@example.com");
  await admin.getByLabel("Where").selectOption("Worldbuilding example");
  await button(admin, "Create link").click();
  const invitation = await shownOnce(admin, "Invitation link");

  const viewer = await join(await visit(invitation), "Test Viewer");
  await expect(viewer.getByRole("button", { name: "New matrix" })).toHaveCount(0);
  await viewer.getByRole("link", { name: "Worldbuilding example" }).click();
  await cell(viewer, "Guest", "Dashboard").click();
  await expect(footer(viewer)).toContainText("ask an admin for the editor role");
  await expect(cell(viewer, "Guest", "Dashboard")).toHaveAccessibleName(/denied/);
  await link(viewer, "Settings").click();
  await expect(viewer.getByRole("tab")).toHaveText(["This matrix", "Your account", "API tokens", "Account roles"]);
  await tab(viewer, "Account roles").click();
  await expect(
    viewer.getByRole("row", { name: /^Approve, or request changes denied denied denied allowed allowed denied/ }),
  ).toBeVisible();
  await expect((await visit(invitation)).getByRole("alert")).toContainText("has been used");

  await button(admin, "Disable Test Viewer").click();
  await button(admin, "Disable").click();
  await expect(dialog(viewer)).toContainText("Your session has ended");
  await button(admin, "Disable Test Admin").click();
  await button(admin, "Disable").click();
  await expect(admin.getByRole("alert")).toContainText("last admin");
});

test("two-factor sign-in is turned on, and then asks for a code", async ({ page, visit, server }) => {
  await link(page, "Settings").click();
  await tab(page, "Your account").click();
  await button(page, "Turn on").click();
  await page.getByLabel("Current password").fill(ADMIN.Password);
  await button(page, "Continue").click();
  const app = new TOTP({ secret: await dialog(page).getByRole("code").innerText() });
  await page.getByLabel("Code from the app").fill(app.generate());
  await button(page, "Confirm").click();
  expect((await shownOnce(page, "Recovery codes")).split("\n")).toHaveLength(8);

  const elsewhere = await visit(server.link.origin);
  await signIn(elsewhere);
  await elsewhere.getByLabel("Code").fill(app.generate({ timestamp: Date.now() + 30_000 }));
  await button(elsewhere, "Sign in").click();
  await expect(elsewhere.getByRole("heading", { name: "Matrices" })).toBeVisible();
});

test("a token is shown once, and a webhook's test shows in the delivery log", async ({
  page,
  server,
  request: pipeline,
}) => {
  const receiver = createServer((_, response) => response.writeHead(204).end());
  await server.stop();
  await server.start("--allow-address", "127.0.0.1");
  await link(page, "Settings").click();
  await tab(page, "API tokens").click();
  await button(page, "New token").click();
  await page.getByLabel("Name").fill("Pipeline");
  await button(page, "Create token").click();
  const headers = { authorization: `Bearer ${await shownOnce(page, "API token")}` };
  expect((await pipeline.get(`${server.link.origin}/api/matrices`, { headers })).status()).toBe(200);

  await tab(page, "Notifications").click();
  await button(page, "Add webhook").click();
  await page.getByLabel("Address").fill(`http://127.0.0.1:${await listening(receiver)}/hook`);
  await button(page, "Add").click();
  expect(await shownOnce(page, "Signing secret")).toMatch(/^whsec_/);
  await button(page, "Send a test").click();
  await expect(page.getByRole("table", { name: "Delivery log" })).toContainText(/Delivered.*HTTP 204/);
  receiver.close();
});

test("behind a TLS proxy that rewrites the host, signing in and editing work", async ({ server, visit }) => {
  const { private: key, cert } = await generate([{ name: "commonName", value: "localhost" }], {
    algorithm: "sha256",
    keySize: 2048,
  });
  const proxy = createTlsServer({ key, cert }, (incoming, outgoing) => {
    const options = { method: incoming.method, headers: { ...incoming.headers, host: server.link.host } };
    const forwarded = request(server.link.origin + incoming.url, options, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
    );
    incoming.pipe(forwarded.on("error", () => outgoing.destroy()));
  });
  const publicUrl = `https://127.0.0.1:${await listening(proxy)}`;
  await server.stop();
  await server.start("--public-url", publicUrl, "--trust-proxy");

  const page = await visit(publicUrl, { ignoreHTTPSErrors: true });
  await signIn(page);
  await openExample(page);
  await cell(page, "Guest", "Dashboard").click();
  await expect(footer(page)).toContainText(/^5 edits.*Saved/);
  expect(await page.context().cookies()).toMatchObject([{ secure: true, httpOnly: true, sameSite: "Lax" }]);
  proxy.close();
});
