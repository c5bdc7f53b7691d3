import { createHash } from "node:crypto";
import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { describe, expect, it } from "vitest";
import { blogServer, signedInServer } from "../../testing/test-server";

describe("importing", () => {
  it.each([
    ["", /empty/i],
    ['{"format": "rolegrid/1",', /line 1/],
    ["Just some words.", /table/i],
    [
      JSON.stringify({ format: "rolegrid/1", name: "A", roles: [{ key: "a", inherits: ["a"] }], resources: [] }),
      /cycle/,
    ],
  ])("refuses %j and stores nothing", async (file, message) => {
    const { post, get } = await signedInServer();
    expect(await post("/import", file)).toMatchObject({
      status: 400,
      body: { message: expect.stringMatching(message) },
    });
    expect((await get("/matrices")).body.matrices).toEqual([]);
  });

  it("gives matrices of one name their own slugs", async () => {
    const { post } = await signedInServer();
    const slugs = [];
    for (const name of ["Café Ops", "Café Ops", "管理"]) slugs.push((await post("/matrices", { name })).body.slug);
    expect(slugs).toEqual(["cafe-ops", "cafe-ops-2", "matrix"]);
  });

  it("into a matrix opens a draft and publishes nothing", async () => {
    const { post, get } = await blogServer();
    const { body } = await post("/matrices/blog/import", "Permission,reader,author\nread,no,yes\n");
    expect((await get("/matrices/blog")).body).toMatchObject({ newest: { number: 1 }, drafts: [{ id: body.draftId }] });
  });

  it("the example has members, a history and an open draft", async () => {
    const { body } = await (await signedInServer()).post("/example");
    expect(body).toMatchObject({ memberCount: 300, newest: { number: 3 }, drafts: [{ title: "Tighten publishing" }] });
  });
});

describe("versions", () => {
  it("each open as they were published, across snapshots and with awkward keys", async () => {
    const { draft, publish, get } = await blogServer();
    const hashes = [(await publish(await draft(addItem("roles", { key: "__proto__" })))).body.contentHash];
    for (let step = 0; step < 55; step++) {
      const edits = [addItem("resources", { key: `r${step}` }), setCell(`r${step}`, "__proto__", "allow")];
      hashes.push((await publish(await draft(...edits))).body.contentHash);
    }
    for (const [position, hash] of hashes.entries()) {
      const { text } = await get(`/matrices/blog/versions/${position + 2}/export?format=json`);
      expect(createHash("sha256").update(text).digest("hex")).toBe(hash);
    }
    expect((await get("/matrices/blog/versions/99")).status).toBe(404);
  });

  it("are restored by a new version, never by rewriting", async () => {
    const { draft, publish, post, version } = await blogServer();
    await publish(await draft(setCell("read", "reader", "deny")));
    const second = await version(2);
    await publish((await post("/matrices/blog/versions/1/restore")).body);
    expect((await version(3)).version.contentHash).toBe((await version(1)).version.contentHash);
    expect(await version(2)).toEqual(second);
  });

  it("tell the history of a resource and of one cell, with what arrived through inheritance", async () => {
    const { draft, publish, get } = await blogServer();
    await publish(await draft(setCell("read", "reader", ["own"])));
    await publish(await draft(setCell("delete", "reader", "allow")));
    await publish(await draft(updateItem("roles", "author", { inherits: null })));
    const history = async (query) =>
      (await get(`/matrices/blog/resource-history?${query}`)).body.history.map(
        ({ version, cells }) => `v${version.number} ${cells.map(({ role, access }) => `${role}:${access}`).join(" ")}`,
      );
    expect(await history("resource=read&role=editor")).toEqual(["v4 editor:deny", "v2 editor:own", "v1 editor:allow"]);
    expect(await history("resource=read")).toEqual([
      "v4 author:deny editor:deny",
      "v2 reader:own author:own editor:own",
      "v1 reader:allow author:allow editor:allow",
    ]);
    expect(await history("resource=none")).toEqual([]);
  });

  it("download under a plain file name", async () => {
    const { headers, text } = await (await blogServer()).get("/matrices/blog/versions/1/export?format=typescript");
    expect(headers.get("content-disposition")).toBe('attachment; filename="blog-v1.ts"');
    expect(text).toContain("export function can");
  });
});
