import { expect, it } from "vitest";
import { signedInServer } from "../../testing/test-server";

const SHEET = "Task,A,B\nread,yes,team\n";
const mapping = { marks: [{ mark: "team", means: "deny" }] };

async function postForm({ send }, path, fields) {
  const body = new FormData();
  for (const [name, text] of Object.entries(fields)) body.set(name, new Blob([text]));
  const encoded = new Response(body);
  return send("POST", path, new Uint8Array(await encoded.arrayBuffer()), {
    "content-type": encoded.headers.get("content-type"),
  });
}

it("remembers corrections for the next import, until an empty mapping drops them", async () => {
  const server = await signedInServer();
  await postForm(server, "/import?name=Shop", { file: SHEET, mapping: JSON.stringify(mapping) });
  expect((await server.get("/matrices/shop/import")).body).toEqual({ mapping });
  expect((await server.post("/matrices/shop/import", SHEET)).body).toMatchObject({
    outcome: "unchanged",
    warnings: [{ message: expect.stringContaining("last import") }],
  });
  expect((await postForm(server, "/matrices/shop/import", { file: SHEET, mapping: "{}" })).body.outcome).toBe(
    "drafted",
  );
  expect((await server.get("/matrices/shop/import")).body).toEqual({ mapping: {} });
});

it("creates a matrix under the slug that is asked for, and never touches one that has it", async () => {
  const { post, get } = await signedInServer();
  expect((await post("/import?slug=till", SHEET)).body).toMatchObject({ slug: "till", outcome: "created" });
  expect((await post("/import?slug=till", "Task,A,B\nread,no,yes\n")).status).toBe(409);
  expect((await get("/matrices/till")).body.drafts).toEqual([]);
});

it.each([{ mapping: "{}" }, { file: SHEET, mapping: '{"marks": 1}' }])("refuses the form %j", async (fields) => {
  expect((await postForm(await signedInServer(), "/import", fields)).status).toBe(400);
});

it("declares the scope that a form names", async () => {
  const server = await signedInServer();
  await postForm(server, "/import?name=Teams", { file: "Task,A,B\nread,yes,no\n", scope: "team" });
  expect((await server.get("/matrices/teams/versions/1")).body.matrix).toMatchObject({
    scopes: [{ key: "team" }],
    resources: [{ scope: "team" }],
  });
});
