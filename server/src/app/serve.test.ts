import { once } from "node:events";
import { createServer, request } from "node:http";
import { json } from "node:stream/consumers";
import { setCell } from "@rolegrid/shared/edits/edit";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { startBuiltServer } from "../testing/built-server";
import { clientOf } from "../testing/client";
import { survivesKills } from "../testing/crashes";
import { listen } from "../testing/loopback";
import { rolegrid } from "../testing/processes";
import { blogServer, emptyServer } from "../testing/test-server";

describe("the built server", () => {
  it("loses no acknowledged write, and keeps none in part, when it is killed", async () => {
    const { dataDir, db } = emptyServer();
    db.$client.close();
    const delays = [3, 97, 241, 440, 18];
    expect((await survivesKills(dataDir, delays.length, () => delays.pop())).publishes).toBeGreaterThanOrEqual(5);
  });

  it("finishes a request in flight on SIGTERM", async () => {
    const { dataDir, token, get } = await blogServer();
    const { child, origin } = await startBuiltServer(dataDir);
    const body = "id,roles\nm1,author\n";
    const headers = {
      authorization: `Bearer ${(await token(["edit"])).secret}`,
      expect: "100-continue",
      "content-length": body.length,
    };
    const upload = request(`${origin}/api/matrices/blog/members/import`, { method: "POST", headers, agent: false });
    await once(upload, "continue");
    const exited = once(child, "exit");
    child.kill("SIGTERM");
    // It has stopped listening, with our request still open.
    await expect.poll(() => fetch(`${origin}/api/health`).catch(() => "closed"), { timeout: 30_000 }).toBe("closed");
    const [response] = await once(upload.end(body), "response");
    expect([await json(response), await exited]).toMatchObject([{ added: 1 }, [0, null]]);
    expect((await get("/matrices/blog")).body.memberCount).toBe(1);
  });

  it("gives the same answers from a worker as in process", async () => {
    const { dataDir, token, get } = await blogServer();
    const authorization = `Bearer ${(await token(["read", "edit"])).secret}`;
    const built = clientOf(await startBuiltServer(dataDir), { authorization });
    const path = "/matrices/blog/versions/1/export?format=sql";
    const [theirs, ours] = [await built.get(path), await get(path)];
    expect(theirs.text).toBe(ours.text);
    for (const name of ["content-type", "content-disposition", "etag", "cache-control", "x-content-type-options"])
      expect(theirs.headers.get(name), name).toBe(ours.headers.get(name));
    expect((await built.send("GET", path, undefined, { "if-none-match": ours.headers.get("etag") })).status).toBe(304);
    expect(await built.post("/matrices/blog/import", "{")).toMatchObject({
      status: 400,
      body: { problems: [{ place: "line 1, column 2" }] },
    });
  });

  it("edits, guards and publishes a matrix with many members across its workers", async () => {
    const { dataDir, token, get, post, draft, publish } = await blogServer();
    const people = Array.from({ length: 6000 }, (_, at) => `m${at},author\n`);
    await post("/matrices/blog/members/import", `id,roles\n${people.join("")}`);
    const server = await startBuiltServer(dataDir);
    const [editor, publisher] = await Promise.all(
      [["edit"], ["read", "publish"]].map(async (scopes) =>
        clientOf(server, { authorization: `Bearer ${(await token(scopes)).secret}` }),
      ),
    );
    const step = { id: "step-1", edits: [setCell("delete", "author", "deny")] };
    const edited = (await editor.post(`/matrices/blog/drafts/${(await draft()).id}/steps`, step)).body.draft;
    expect((await publish(edited, {}, editor)).status).toBe(403);
    expect((await publish(edited, {}, publisher)).body).toMatchObject({ number: 2, membersLosing: 6000 });
    expect((await publisher.get("/matrices/blog/versions/2")).text).toBe((await get("/matrices/blog/versions/2")).text);
  });

  it("takes an upload in many pieces, and publishes an edit to the huge matrix that it holds", async () => {
    const { dataDir, token, get } = await blogServer();
    const client = clientOf(await startBuiltServer(dataDir), {
      authorization: `Bearer ${(await token(["read", "edit", "publish"])).secret}`,
    });
    const resources = Array.from({ length: 12_000 }, (_, at) => ({ key: `row${at}`, cells: { user: "allow" } }));
    const file = JSON.stringify({ format: "rolegrid/1", name: "Huge", roles: [{ key: "user" }], resources });
    expect((await client.post("/import", file)).body).toMatchObject({ slug: "huge" });
    const draft = `/matrices/huge/drafts/${(await client.post("/matrices/huge/drafts", { title: "One" })).body.id}`;
    const edit = (id, row) => client.post(`${draft}/steps`, { id, edits: [setCell(row, "user", "deny")] });
    expect([(await edit("step-1", "row12000")).status, (await edit("step-2", "row11999")).status]).toEqual([400, 200]);
    await client.post(`${draft}/publish`, { reason: "Test", revision: 1 });
    expect((await get("/matrices/huge/versions/2")).body.matrix.resources).toEqual(
      resources.with(-1, { key: "row11999", cells: { user: "deny" } }),
    );
  });

  it.each([
    ["an import", "/import", "Permission,user\nread,yes\n", "/matrices/blog"],
    ["a write to a matrix", "/matrices/blog/drafts", { title: "One" }, "/health"],
  ])("keeps answering while %s blocks its worker", async (_, path, body, probe) => {
    const { dataDir, db, cookies } = await blogServer();
    const client = clientOf(await startBuiltServer(dataDir), { cookie: [...cookies.values()].join("; ") });
    await client.get(probe);
    // Waiting for the write lock blocks a thread. If the probes shared that thread, the write would time out first.
    db.$client.exec("begin immediate");
    const blocked = client.post(path, body);
    for (let round = 0; round < 30; round++) expect((await client.get(probe)).status).toBe(200);
    db.$client.exec("rollback");
    expect((await blocked).status).toBe(200);
  });

  it("outlives an import that runs out of memory", async () => {
    const { dataDir, token } = await blogServer();
    vi.stubEnv("NODE_OPTIONS", "--max-old-space-size=150");
    onTestFinished(() => vi.unstubAllEnvs());
    const authorization = `Bearer ${(await token(["edit"])).secret}`;
    const built = clientOf(await startBuiltServer(dataDir), { authorization });
    const load = (count) =>
      built.post(
        "/matrices/blog/members/import",
        `id,roles\n${Array.from({ length: count }, (_, at) => `m${at},author\n`).join("")}`,
      );
    expect((await load(900_000)).body.message).toContain("ran out of memory");
    expect((await load(1)).body).toMatchObject({ added: 1, removed: 0 });
  });

  it("says in a sentence that its port is in use", async () => {
    const port = await listen(createServer());
    expect(await rolegrid(`serve --port ${port} --data ${emptyServer().dataDir}`)).toMatchObject({
      status: 2,
      stderr: `error: Port ${port} is in use. Stop what is using it, or choose another with --port.\n`,
    });
  });
});
