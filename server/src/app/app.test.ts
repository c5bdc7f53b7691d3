import { gunzipSync } from "node:zlib";
import { setCell } from "@rolegrid/shared/edits/edit";
import { LIMITS } from "@rolegrid/shared/matrix/limits";
import { describe, expect, it } from "vitest";
import { ADMIN, clientOf } from "../testing/client";
import { blogServer, signedInServer } from "../testing/test-server";

describe("the API", () => {
  it("tells a stranger nothing of a route that does not exist", async () => {
    const stranger = clientOf((await blogServer()).app);
    expect((await stranger.get("/health")).status).toBe(200);
    for (const path of ["/unheard-of", "/matrices/auth/drafts"]) expect((await stranger.get(path)).status).toBe(401);
  });

  it("refuses a write that comes from another site", async () => {
    const { send } = await signedInServer();
    const create = (origin) => send("POST", "/matrices", { name: "A" }, { origin });
    expect((await create("http://localhost:9999")).status).toBe(403);
    expect((await create("null")).status).toBe(403);
    for (const method of ["PUT", "PATCH", "DELETE"])
      expect((await send(method, "/tokens/1", undefined, { origin: "http://localhost:9999" })).status).toBe(403);
    expect((await create("http://localhost")).status).toBe(200);
  });

  it("takes writes only from its public address, and marks its cookie Secure, behind a TLS proxy", async () => {
    const { app, send } = await signedInServer({ publicUrl: new URL("https://rolegrid.example.com") });
    const create = async (origin) => (await send("POST", "/matrices", { name: "A" }, { origin })).status;
    expect([
      await create("https://rolegrid.example.com"),
      await create("http://rolegrid.example.com"),
      await create("https://rolegrid.example.com.example.org"),
      await create("http://localhost"),
    ]).toEqual([200, 403, 403, 403]);
    const { headers } = await clientOf(app).post("/auth/sign-in/email", ADMIN);
    expect(headers.get("set-cookie")).toMatch(/^__Secure-.*; Secure/);
    expect(headers.get("strict-transport-security")).toContain("max-age");
    expect(headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self';(?!.*unsafe)/);
  });

  it("compresses the newest version for a client that accepts it", async () => {
    const { app, cookies, post } = await signedInServer();
    const resources = Array.from({ length: 100 }, (_, at) => ({ key: `row-${at}`, cells: { reader: "allow" } }));
    await post("/import", JSON.stringify({ format: "rolegrid/1", name: "A", roles: [{ key: "reader" }], resources }));
    const headers = { cookie: [...cookies.values()].join("; "), "accept-encoding": "gzip" };
    const reply = await app.request("/api/matrices/a/versions/newest", { headers });
    expect(reply.headers.get("cache-control")).toBe("no-store");
    expect(JSON.parse(gunzipSync(await reply.arrayBuffer())).matrix.resources).toEqual(resources);
  });

  it("never answers with what it compressed before a change", async () => {
    const { app, cookies, put, draft, publish } = await blogServer();
    const headers = { cookie: [...cookies.values()].join("; "), "accept-encoding": "gzip" };
    const read = async (path) =>
      JSON.parse(gunzipSync(await (await app.request(`/api/matrices/blog/${path}`, { headers })).arrayBuffer()));
    const state = async () => [
      (await read("versions/newest")).version.number,
      (await read(`role-sets?at=${Date.now() + 100_000}`)).roleSets.length,
      (await read("role-sets")).roleSets.length,
    ];
    expect(await state()).toEqual([1, 0, 0]);
    await publish(await draft(setCell("read", "reader", "deny")));
    await put("/matrices/blog/member", { id: "m1", roles: ["reader"] });
    expect(await state()).toEqual([2, 1, 1]);
  });

  it("names the limit for an upload that is too large", async () => {
    const reply = await (await signedInServer()).post("/import", new Uint8Array(LIMITS.uploadBytes + 1));
    expect(reply).toMatchObject({ status: 413, body: { message: expect.stringContaining("64 MB") } });
  });

  it("answers malformed input with a 4xx that names the place", async () => {
    const { send, post } = await blogServer();
    expect((await send("POST", "/matrices", "{", { "content-type": "application/json" })).status).toBe(400);
    const reply = await post("/matrices/blog/drafts", {
      title: "A",
      edits: [{ type: "set-cell", resource: "read", role: "reader", cell: "yes" }],
    });
    expect(reply.body.problems).toMatchObject([{ place: "edits[0].cell", message: "This is not a cell." }]);
  });

  it("tells a wrong value from a missing one", async () => {
    const { get, post } = await signedInServer();
    const problemsOf = async (body) => (await post("/matrices", body)).body.problems;
    expect(await problemsOf({})).toMatchObject([{ place: "name", message: "It is missing." }]);
    expect(await problemsOf({ name: 7 })).toMatchObject([{ place: "name", message: "It has the wrong type." }]);
    await post("/matrices", { name: "Shop" });
    expect((await get("/matrices/shop/versions/1/export?format=pdf")).body.problems).toMatchObject([
      { place: "format", message: "This value is not known." },
    ]);
  });

  it("records every write with its author", async () => {
    const { draft, publish, post, get } = await blogServer();
    await post("/matrices/blog/members/import", "id,roles\nm1,author\n");
    await publish(await draft({ type: "set-cell", resource: "read", role: "reader", cell: "deny" }));
    const entries = (await get("/activity?matrix=blog")).body.entries.reverse();
    expect(entries.map(({ action }) => action)).toEqual([
      "matrix.create",
      "members.load",
      "draft.open",
      "draft.edit",
      "version.publish",
    ]);
    expect(entries[3]).toMatchObject({
      actorName: "Test Admin",
      details: { edits: [{ before: "allow", after: "deny" }] },
    });
  });
});
