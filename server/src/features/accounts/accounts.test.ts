import { readFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { DAY } from "../../platform/durations";
import { ADMIN, clientOf, secretOf } from "../../testing/client";
import { blogServer, signedInServer } from "../../testing/test-server";
import { DATA_FOLDER_ACTOR } from "../activity/actor";
import { issueReset } from "./links";

const skipDays = (days) => vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + days * DAY });
afterEach(() => vi.useRealTimers());

const use = (app, link, password = ADMIN.password) =>
  clientOf(app).post("/auth/link/use", { secret: secretOf(link), name: "New", password });

describe("an invitation", () => {
  const invitation = { email: "new@example.com", role: "editor", days: 2 };

  it("works once, even when used twice at the same time", async () => {
    const { app, post } = await signedInServer();
    const { link } = (await post("/invitations", invitation)).body;
    expect((await Promise.all([use(app, link), use(app, link)])).map(({ status }) => status).sort()).toEqual([
      200, 404,
    ]);
    expect((await post("/invitations", { ...invitation, email: "NEW@example.com" })).status).toBe(409);
  });

  it("expires", async () => {
    const { app, post } = await signedInServer();
    const { link } = (await post("/invitations", invitation)).body;
    skipDays(2.01);
    expect((await use(app, link)).body.message).toContain("expired");
  });

  it("ends when it is withdrawn, and when its sender stops being an admin", async () => {
    const { app, post, get, send, join } = await signedInServer();
    const withdrawn = (await post("/invitations", invitation)).body.link;
    await send("DELETE", `/invitations/${(await get("/accounts")).body.invitations[0].id}`);
    const other = await join("admin", { name: "other" });
    const orphaned = (await other.post("/invitations", { email: "friend@example.com", role: "admin" })).body.link;
    await send("PATCH", `/accounts/${other.id}`, { roles: { role: "viewer", matrices: [] } });
    expect([(await use(app, withdrawn)).status, (await use(app, orphaned)).status]).toEqual([404, 404]);
  });
});

describe("disabling an account", () => {
  it("ends its sessions and tokens at once, and enabling it brings back neither", async () => {
    const { app, send, join } = await signedInServer();
    const editor = await join("editor");
    const token = await editor.token(["read"]);
    const signIn = async () =>
      (await clientOf(app).post("/auth/sign-in/email", { email: editor.email, password: ADMIN.password })).status;
    const statuses = async () => [
      (await editor.get("/matrices")).status,
      (await token.get("/matrices")).status,
      await signIn(),
    ];
    expect(await statuses()).toEqual([200, 200, 200]);
    await send("PATCH", `/accounts/${editor.id}`, { disabled: true });
    expect(await statuses()).toEqual([401, 401, 401]);
    await send("PATCH", `/accounts/${editor.id}`, { disabled: false });
    expect(await statuses()).toEqual([401, 401, 200]);
  });

  it("is refused for the last admin, as is taking the role away", async () => {
    const { id, send, join } = await blogServer();
    await join("admin", { name: "local", matrix: "blog" });
    const demote = () => send("PATCH", `/accounts/${id}`, { roles: { role: "approver", matrices: [] } });
    expect((await send("PATCH", `/accounts/${id}`, { disabled: true })).body.message).toContain("last admin");
    expect((await demote()).status).toBe(409);
    await join("admin", { name: "second" });
    expect((await demote()).status).toBe(200);
  });
});

describe("an API token", () => {
  it("is stored only as a hash, shown once, and expires", async () => {
    const { token, get, db, dataDir } = await signedInServer();
    const client = await token(["read"], { days: 1 });
    db.$client.pragma("wal_checkpoint(truncate)");
    const everything = [readFileSync(joinPath(dataDir, "rolegrid.db"), "latin1"), (await get("/tokens")).text];
    expect(everything.map((text) => text.includes(client.secret))).toEqual([false, false]);
    expect((await client.get("/matrices")).status).toBe(200);
    skipDays(1.01);
    expect((await client.get("/matrices")).status).toBe(401);
  });

  it("is revoked by its owner or an admin, and nobody else", async () => {
    const admin = await signedInServer();
    const [owner, other] = [await admin.join("viewer"), await admin.join("approver")];
    const client = await owner.token(["read"]);
    const [{ id }] = (await admin.get("/tokens")).body.tokens;
    expect((await other.get("/tokens")).body.tokens).toEqual([]);
    expect((await other.send("DELETE", `/tokens/${id}`)).status).toBe(404);
    await admin.send("DELETE", `/tokens/${id}`);
    expect((await client.get("/matrices")).status).toBe(401);
  });
});

describe("a password reset link", () => {
  it("sets a new password and ends the old sessions", async () => {
    const { app, db, get } = await signedInServer();
    await use(app, issueReset(db, DATA_FOLDER_ACTOR, ADMIN.email), "another password");
    const signIn = async (password) =>
      (await clientOf(app).post("/auth/sign-in/email", { email: ADMIN.email, password })).status;
    expect([(await get("/matrices")).status, await signIn(ADMIN.password), await signIn("another password")]).toEqual([
      401, 401, 200,
    ]);
  });
});
