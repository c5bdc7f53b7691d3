import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { setCell } from "@rolegrid/shared/edits/edit";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { databaseIn } from "../../platform/db/copy";
import { clientOf } from "../../testing/client";
import { blogServer, serverOn } from "../../testing/test-server";
import { newPseudonym } from "./pseudonym";

function membersApi({ get, post, put, send }, path) {
  const undoPath = (id) => `${path}/member-loads/${id}/undo`;
  const loads = async () => (await get(`${path}/member-loads`)).body.loads;
  const preview = async (id) => (await get(undoPath(id))).body;
  return {
    loads,
    preview,
    upload: (file, query = "") => post(`${path}/members/import?${query}`, file),
    /** Returns the load's id. */
    async load(lines, mode = "replace") {
      await post(`${path}/members/import?mode=${mode}&fileName=people.csv`, `id,roles\n${lines.join("\n")}\n`);
      return (await loads())[0].id;
    },
    undo: async (id, digest) => post(undoPath(id), { digest: digest ?? (await preview(id)).digest }),
    save: (id, ...roles) => put(`${path}/member`, { id, roles }),
    remove: (id) => send("DELETE", `${path}/member?id=${id}`),
    list: async () =>
      (await post(`${path}/members/search`, {})).body.members.map(({ id, roles }) => `${id},${roles.join(";")}`).sort(),
  };
}

const FIRST = ["a,editor", "b,author", "c,reader"];

async function withMembers() {
  const server = await blogServer();
  const api = membersApi(server, "/matrices/blog");
  return { ...server, ...api, first: await api.load(FIRST) };
}

describe("a load", () => {
  it("of one page of a longer list is refused, unless it is merged", async () => {
    const { upload, list } = await withMembers();
    const page = JSON.stringify({ totalResults: 200, Resources: [{ id: "d", userName: "d", roles: ["reader"] }] });
    for (const query of ["", "preview=true"])
      expect(await upload(page, query)).toMatchObject({
        status: 400,
        body: { message: expect.stringMatching(/1 of 200.*Merge/) },
      });
    expect(await list()).toEqual(FIRST);
    expect((await upload(page, "mode=merge")).body).toMatchObject({ added: 1, removed: 0 });
  });

  it("lists its removals, and removes nobody whom its preview did not list", async () => {
    const { upload, save, list } = await withMembers();
    const file = "id,roles\na,editor\nb,author\n";
    const { removals, digest } = (await upload(file, "preview=true")).body;
    expect(removals).toEqual([{ id: "c", roles: ["reader"] }]);
    await save("d", "reader");
    expect((await upload(file, `digest=${digest}`)).status).toBe(409);
    expect(await list()).toEqual([...FIRST, "d,reader"]);
  });
});

describe("undoing a load", () => {
  it("puts back who was added, changed and removed, is logged, and can be undone", async () => {
    const { load, preview, undo, list, loads, activity } = await withMembers();
    const id = await load(["b,editor", "c,reader", "d,reader"]);
    expect(await preview(id)).toMatchObject({
      gaining: { names: ["a"] },
      losing: { total: 2 },
      removals: [{ id: "d" }],
      restored: [{ after: { id: "a", roles: ["editor"] } }, { before: { roles: ["editor"] }, after: { id: "b" } }],
    });
    expect((await undo(id)).body).toEqual({ added: 1, changed: 1, removed: 1 });
    expect(await list()).toEqual(FIRST);
    expect(await activity("members.undo")).toMatchObject([{ details: { load: id, source: "people.csv", added: 1 } }]);
    expect((await undo(id)).status).toBe(409);

    const undone = async () => (await loads()).map(({ kind, isUndone }) => `${kind} ${isUndone}`);
    expect(await undone()).toEqual(["undo false", "replace true", "replace false"]);
    await undo((await loads())[0].id);
    expect(await list()).toEqual(["b,editor", "c,reader", "d,reader"]);
    expect(await undone()).toEqual(["undo false", "undo true", "replace false", "replace false"]);
  });

  it("keeps later loads and edits, even one that leads back to the loaded state, and lists them", async () => {
    const { load, save, remove, preview, undo, list } = await withMembers();
    const id = await load(["d,reader"]);
    await load(["b,reader", "e,author"], "merge");
    await save("a", "reader");
    await remove("a");
    const { total, changes } = (await preview(id)).skipped;
    expect([total, changes.map(({ after }) => after.id)]).toEqual([2, ["a", "b"]]);
    await undo(id);
    expect(await list()).toEqual(["b,reader", "c,reader", "e,author"]);
  });

  it("goes back one load after another, to no members", async () => {
    const { load, undo, list, first } = await withMembers();
    const second = await load(["a,author"]);
    await undo(await load(["a,reader", "b,reader"]));
    await undo(second);
    expect(await list()).toEqual(FIRST);
    await undo(first);
    expect(await list()).toEqual([]);
  });

  it("is refused if the members or the matrix have changed since the preview", async () => {
    const { load, preview, undo, list, save, draft, publish } = await withMembers();
    const id = await load(["a,editor"]);
    for (const change of [
      () => save("b", "reader"),
      async () => publish(await draft(setCell("delete", "reader", "allow"))),
    ]) {
      const { digest } = await preview(id);
      await change();
      expect((await undo(id, digest)).status).toBe(409);
    }
    expect(await list()).toEqual(["a,editor", "b,reader"]);
  });

  it("does not bring back someone who was erased", async () => {
    const { load, undo, list, db } = await withMembers();
    const id = await load(["a,editor"]);
    db.$client.prepare("update members set member_id = ? where member_id = 'b'").run(newPseudonym());
    await undo(id);
    expect(await list()).toEqual(["a,editor", "c,reader"]);
  });

  it("does not reach the load of another matrix", async () => {
    const { post, get, first } = await withMembers();
    await post(
      "/import",
      JSON.stringify({ format: "rolegrid/1", name: "Other", roles: [{ key: "a" }], resources: [] }),
    );
    expect((await get("/matrices/other/member-loads")).body.loads).toEqual([]);
    expect((await get(`/matrices/other/member-loads/${first}/undo`)).status).toBe(404);
  });

  it("works for one that release 0.1.0 made, and keeps the edit that followed it", async () => {
    const read = (name) => readFileSync(new URL(`../../platform/db/releases/0.1.0/${name}`, import.meta.url));
    const { madeAt, cookie } = JSON.parse(read("facts.json"));
    vi.useFakeTimers({ toFake: ["Date"], now: madeAt });
    onTestFinished(() => vi.useRealTimers());
    const dataDir = mkdtempSync(join(tmpdir(), "rolegrid-test-"));
    writeFileSync(databaseIn(dataDir), gunzipSync(read("rolegrid.db.gz")));
    const { loads, undo, list } = membersApi(clientOf(serverOn(dataDir).app, { cookie }), "/matrices/shop");
    const [{ id, added }] = await loads();
    expect((await undo(id)).body).toEqual({ added: 0, changed: 0, removed: added - 1 });
    expect(await list()).toEqual(["m3,user"]);
  });
});
