import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { blogServer } from "../../testing/test-server";

async function withMembers() {
  const server = await blogServer();
  const load = async (file, mode = "replace") =>
    (await server.post(`/matrices/blog/members/import?mode=${mode}`, file)).body;
  const search = async (filter = {}) => (await server.post("/matrices/blog/members/search", filter)).body;
  const loaded = await load("id,name,roles\nm1,Ölaf 100%,Author\nm2,Bea,author;ghost\n");
  return { ...server, load, search, loaded };
}

const MANY = `id,roles\n${Array.from({ length: 20_000 }, (_, at) => `m${at},editor\n`).join("")}`;
const rowsIn = (db) => db.$client.prepare("select count(*) from members").pluck().get();

describe("members", () => {
  it("keep a role that the matrix lacks, and it is reported", async () => {
    const { loaded, search } = await withMembers();
    expect(JSON.stringify(loaded.warnings)).toContain("ghost");
    expect((await search()).members.map(({ roles }) => roles)).toEqual([["author", "ghost"], ["author"]]);
  });

  it("are found by any part of a name, taken literally", async () => {
    const { search } = await withMembers();
    expect((await search({ text: "öLAF" })).total).toBe(1);
    expect((await search({ text: "%" })).members).toMatchObject([{ id: "m1" }]);
  });

  it("are removed by a replacing file and left by a merging one", async () => {
    const { load, search } = await withMembers();
    expect(await load("id,roles\nm1,reader\nm3,editor\n", "merge")).toMatchObject({ added: 1, changed: 1, removed: 0 });
    expect(await load("id,roles\nm1,reader\n")).toMatchObject({ added: 0, changed: 0, removed: 2 });
    expect((await search()).members).toEqual([{ id: "m1", name: "Ölaf 100%", roles: ["reader"] }]);
  });

  it("of a large load stay invisible until it completes, even to a later query about that time", async () => {
    const { load, search, db, get } = await withMembers();
    const loading = load(MANY);
    await expect.poll(() => rowsIn(db), { interval: 1 }).toBeGreaterThan(2);
    const at = Date.now() - 1;
    expect((await search()).members.map(({ roles }) => roles[0])).toEqual(["author", "author"]);
    expect((await get("/matrices/blog/member/assignments?id=m1")).body.assignments).toMatchObject([
      { role: "author", removedAt: null },
    ]);
    expect(await loading).toMatchObject({ changed: 2, added: 19_998 });
    expect([(await search()).total, (await search({ at })).total]).toEqual([20_000, 2]);
  });

  it("are not changed by a load that a concurrent edit cancels", async () => {
    const { load, search, db, put } = await withMembers();
    const loading = load(MANY);
    await expect.poll(() => rowsIn(db), { interval: 1 }).toBeGreaterThan(2);
    await put("/matrices/blog/member", { id: "m3", roles: ["reader"] });
    expect((await loading).message).toContain("none were loaded");
    expect((await search()).members.map(({ id, roles }) => `${id} ${roles[0]}`)).toEqual([
      "m2 author",
      "m3 reader",
      "m1 author",
    ]);
    expect(rowsIn(db)).toBe(3);
  });

  it("are previewed without being stored, with who loses and gains", async () => {
    const { post, search } = await withMembers();
    const { body } = await post("/matrices/blog/members/import?preview=true", "id,roles\nm1,editor\n");
    expect(body).toMatchObject({ removed: 1, losing: { names: ["Bea"] }, gaining: { names: ["Ölaf 100%"] } });
    expect((await search()).total).toBe(2);
  });

  it("keep when each role was added and removed, and who-can answers for that moment", async () => {
    const { send, get, dataDir } = await withMembers();
    const at = new Date((await get("/matrices/blog")).body.membersChangedAt).toISOString();
    const save = (fields) => send("PUT", "/matrices/blog/member", { id: "m1", ...fields });
    expect((await save({ roles: [], isNew: true })).status).toBe(409);
    await save({ roles: ["author", "reader"] });
    await save({ roles: ["reader"] });
    expect((await get("/matrices/blog/member/assignments?id=m1")).body.assignments).toMatchObject([
      { role: "author", removedAt: expect.any(Number) },
      { role: "reader", removedAt: null },
    ]);
    const whoCan = (...flags) =>
      JSON.parse(
        execFileSync(process.execPath, [
          "dist/cli.js",
          "who-can",
          "blog",
          "--permission",
          "delete",
          "--json",
          "--data",
          dataDir,
          ...flags,
        ]),
      )
        .members.map(({ id }) => id)
        .sort();
    expect([whoCan("--at", at), whoCan()]).toEqual([["m1", "m2"], ["m2"]]);
  });

  it("can be listed by role set, as they were at a past moment", async () => {
    const { load, search, get } = await withMembers();
    const at = (await get("/matrices/blog")).body.membersChangedAt;
    await load("id,roles\nm9,editor\n");
    const { roleSets } = (await get(`/matrices/blog/role-sets?at=${at}`)).body;
    const authors = roleSets.find(({ roles }) => roles.join() === "author");
    expect((await search({ at, roleSets: [authors.id] })).members).toMatchObject([{ id: "m1" }]);
    expect((await search({ roleSets: [authors.id] })).total).toBe(0);
  });
});
